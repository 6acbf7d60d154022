package main

import "slices"

// A piece is one segment, or a loop of pieces that starts with that segment. Within a list of pieces every jump
// goes forward, or to the start of a loop that it is in, which is all that WebAssembly can say. It is a weak
// topological order (Bourdoncle, "Efficient Chaotic Iteration Strategies with Widenings", 1993).
type piece struct {
	head    int
	members []int
	body    []piece // nil unless it is a loop
}

// order arranges the segments that can be reached. It fails if a loop has two ways in.
func (f *flow) order() ([]piece, bool) {
	successors := make([][]int, len(f.segments))
	for i, s := range f.segments {
		successors[i] = s.successors()
	}
	return arrange(0, successors)
}

// arrange orders what head reaches.
func arrange(head int, successors [][]int) (pieces []piece, ok bool) {
	components := stronglyConnected(head, successors)
	owner, entries := map[int]int{}, make([][]int, len(components))
	for i, members := range components {
		for _, member := range members {
			owner[member] = i
		}
	}
	entries[owner[head]] = []int{head}
	for i, members := range components {
		for _, member := range members {
			for _, next := range successors[member] {
				if owner[next] != i {
					entries[owner[next]] = append(entries[owner[next]], next)
				}
			}
		}
	}

	// Of the pieces that wait for no other, the next is the one that Go put first, as Go knows the likely paths.
	waiting := make([]int, len(components))
	for i := range entries {
		waiting[i] = len(entries[i])
	}
	for ready := []int{head}; len(ready) > 0; {
		slices.Sort(ready)
		i := owner[ready[0]]
		p := piece{head: ready[0], members: components[i]}
		ready = ready[1:]
		if slices.Min(entries[i]) != slices.Max(entries[i]) {
			return nil, false
		}
		if len(p.members) > 1 || slices.Contains(successors[p.head], p.head) {
			inLoop := func(next int) bool { return owner[next] == i && next != p.head }
			if p.body, ok = arrange(p.head, restricted(successors, p.members, inLoop)); !ok {
				return nil, false
			}
		}
		pieces = append(pieces, p)
		for _, member := range p.members {
			for _, next := range successors[member] {
				if to := owner[next]; to != i {
					if waiting[to]--; waiting[to] == 0 {
						ready = append(ready, next)
					}
				}
			}
		}
	}
	return pieces, true
}

// restricted returns the graph of the members' edges to the segments that are kept.
func restricted(successors [][]int, members []int, keep func(int) bool) [][]int {
	graph := make([][]int, len(successors))
	for _, member := range members {
		graph[member] = slices.DeleteFunc(slices.Clone(successors[member]), func(next int) bool { return !keep(next) })
	}
	return graph
}

// stronglyConnected returns the components that root reaches (Tarjan, 1972).
func stronglyConnected(root int, successors [][]int) (components [][]int) {
	var stack []int
	lowest := make([]int, len(successors)) // the lowest height on the stack that each reaches; 0 before its visit
	var visit func(v int)
	visit = func(v int) {
		stack = append(stack, v)
		height := len(stack)
		lowest[v] = height
		for _, next := range successors[v] {
			if lowest[next] == 0 {
				visit(next)
			}
			lowest[v] = min(lowest[v], lowest[next])
		}
		if lowest[v] == height {
			members := slices.Clone(stack[height-1:])
			for _, member := range members {
				lowest[member] = len(successors) + 1
			}
			components, stack = append(components, members), stack[:height-1]
		}
	}
	visit(root)
	return components
}
