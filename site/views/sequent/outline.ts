import type { SequentNode, SequentProof } from "../../../wasm/types.ts";

/** A proof with no more sequents than this opens whole. A larger one opens with about `FIRST_SHOWN`. */
const MOST_UNFOLDED = 120;
const FIRST_SHOWN = 40;

/** The shape of a derivation, finished or not, and which of its subproofs are folded away. */
export class Outline {
  readonly nodes: readonly SequentNode[];
  readonly parents: number[];
  /** How many sequents stand above each. */
  readonly above: number[];
  /** The sequents whose premises are hidden. */
  readonly folded = new Set<number>();

  /** `witness` is the open leaf that gives the model, or -1. The way to it is never folded at first. */
  constructor({ nodes }: SequentProof, witness: number) {
    this.nodes = nodes;
    this.parents = nodes.map(() => -1);
    this.above = nodes.map(() => 0);
    for (const [index, { premises }] of nodes.entries()) for (const premise of premises) this.parents[premise] = index;
    const order = this.shown();
    for (const index of [...order].reverse()) {
      this.above[index] = this.premises(index).reduce((sum, premise) => sum + 1 + (this.above[premise] ?? 0), 0);
    }
    if (nodes.length <= MOST_UNFOLDED) return;
    const unfolded = new Set([...order.slice(0, FIRST_SHOWN / 2), ...this.branch(witness)]);
    for (const index of order) {
      const atEdge = !unfolded.has(index) && unfolded.has(this.parents[index] ?? -1);
      if (atEdge && (this.above[index] ?? 0) > 1) this.folded.add(index);
    }
  }

  /** The premises that are not folded away. */
  premises(index: number): readonly number[] {
    return this.folded.has(index) ? [] : (this.nodes[index]?.premises ?? []);
  }

  /** The sequents on show, row by row from the root. */
  shown(): number[] {
    const order = [0];
    for (const index of order) order.push(...this.premises(index));
    return order;
  }

  /** A sequent and all below it. */
  branch(index: number): number[] {
    const branch = [];
    for (let at = index; at >= 0; at = this.parents[at] ?? -1) branch.push(at);
    return branch;
  }

  toggle(index: number): void {
    if (!this.folded.delete(index) && this.premises(index).length > 0) this.folded.add(index);
  }

  /** The sequent on show that stands `step` places to the right in the same row. */
  beside(index: number, step: number): number | undefined {
    let row: readonly number[] = [0];
    while (row.length > 0 && !row.includes(index)) row = row.flatMap((each) => this.premises(each));
    return row[row.indexOf(index) + step];
  }
}
