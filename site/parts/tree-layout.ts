export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** How far a node's drawing reaches to each side of its anchor. */
export interface Reach {
  left: number;
  right: number;
}

export interface PlacedNode extends Point, Reach {
  parent: number;
}

export interface TreeLayout {
  nodes: PlacedNode[];
  bounds: Box;
}

/** The outline of a subtree, deepest row first. Every entry is to be read with `shift` added. */
interface Contour {
  rows: Reach[];
  shift: number;
}

const SIBLING_GAP = 18;

/**
 * Reingold and Tilford's tidy layout of a forest given parents first, in linear time.
 * It is two loops because a tree can be as deep as it is large, and the libraries' versions recurse.
 * `reach` is asked about a node once its children are placed, with their `x` counted from it.
 */
export function layOutTree(
  parents: readonly number[],
  reach: (node: number, children: readonly PlacedNode[]) => Reach,
  rowHeight: number,
): TreeLayout {
  const nodes = parents.map((parent): PlacedNode => ({ parent, x: 0, y: 0, left: 0, right: 0 }));
  const families = new Map<number, { node: PlacedNode; contour: Contour }[]>();

  /** Sets the children side by side, centred on their parent, and returns their joint outline. */
  function placeChildren(parent: number): Contour {
    const children = families.get(parent)?.reverse() ?? [];
    let joint: Contour = { rows: [], shift: 0 };
    for (const { node, contour } of children) {
      node.x = clearance(joint, contour);
      contour.shift += node.x;
      joint = join(joint, contour);
    }
    const middle = (children.at(-1)?.node.x ?? 0) / 2;
    for (const { node } of children) node.x -= middle;
    joint.shift -= middle;
    return joint;
  }

  for (const [index, node] of [...nodes.entries()].reverse()) {
    const contour = placeChildren(index);
    Object.assign(node, reach(index, families.get(index)?.map((child) => child.node) ?? []));
    contour.rows.push({ left: -node.left - contour.shift, right: node.right - contour.shift });
    const siblings = families.get(node.parent) ?? [];
    siblings.push({ node, contour });
    families.set(node.parent, siblings);
  }
  placeChildren(-1);

  const bounds = { left: 0, right: 0, top: -rowHeight / 2, bottom: 0 };
  for (const node of nodes) {
    const parent = nodes[node.parent];
    node.x += parent?.x ?? 0;
    node.y = parent ? parent.y + rowHeight : 0;
    bounds.left = Math.min(bounds.left, node.x - node.left);
    bounds.right = Math.max(bounds.right, node.x + node.right);
    bounds.bottom = Math.max(bounds.bottom, node.y + rowHeight / 2);
  }
  return { nodes, bounds };
}

/** The rows that two outlines both have, from the top. */
function* sharedRows(a: Contour, b: Contour): Generator<[Reach, Reach]> {
  for (let depth = 1; ; depth++) {
    const [first, second] = [a.rows.at(-depth), b.rows.at(-depth)];
    if (!first || !second) return;
    yield [first, second];
  }
}

/** How far right `b` must move to stand clear of `a`. */
function clearance(a: Contour, b: Contour): number {
  let distance = 0;
  for (const [first, second] of sharedRows(a, b)) {
    distance = Math.max(distance, first.right + a.shift + SIBLING_GAP - second.left - b.shift);
  }
  return distance;
}

/** Joins two outlines into the deeper one, which costs only the shallower one's depth. */
function join(a: Contour, b: Contour): Contour {
  for (const [first, second] of sharedRows(a, b)) {
    first.right = second.right + b.shift - a.shift;
    second.left = first.left + a.shift - b.shift;
  }
  return a.rows.length > b.rows.length ? a : b;
}
