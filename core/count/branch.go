package count

import (
	"clausal/core/budget"
	"clausal/core/cnf"
)

const (
	// binaryWeight is what a clause with two open literals adds to their degrees. Others add 1.
	binaryWeight = 2
	// blameWeight is what a conflict adds to the activity of its variables.
	blameWeight = 4
	// halfLife is the number of conflicts after which activities are halved.
	halfLife = 256
)

func clauseWeight(open int32) int32 {
	if open == 2 {
		return binaryWeight
	}
	return 1
}

// brancher holds what the choice of a variable goes by.
type brancher struct {
	rank      []int32 // by variable, if the clauses have a dissection
	inputs    cnf.Var
	inOrder   bool
	activity  []int32
	conflicts int
}

func newBrancher(set *cnf.Set, inputs int, meter *budget.Meter) brancher {
	return brancher{
		rank:     dissect(set, meter),
		inputs:   cnf.Var(inputs),
		inOrder:  isChoices(set),
		activity: make([]int32, set.Variables+1),
	}
}

// isChoices tells whether most clauses forbid a pair, as in puzzles and colourings.
func isChoices(set *cnf.Set) bool {
	exclusions := 0
	for _, clause := range set.All() {
		if len(clause) == 2 && clause[0] < 0 && clause[1] < 0 {
			exclusions++
		}
	}
	return 2*exclusions > set.Len()
}

// choose picks the variable to split a component on, from its variables in rising order.
//
// Puzzles and circuits are swept in the order in which they were written: the border between the
// assigned and the open stays short, so the same components keep coming back. Elsewhere the
// variable in most clauses and recent conflicts is best.
func (s *search) choose(variables []cnf.Var) cnf.Var {
	best := variables[0]
	if s.rank == nil && (s.inOrder || variables[len(variables)-1] > s.inputs) {
		return best
	}
	for _, v := range variables {
		if s.score(v) > s.score(best) {
			best = v
		}
	}
	return best
}

func (s *search) score(v cnf.Var) int32 {
	if s.rank != nil {
		return s.rank[v]
	}
	return s.degree[v] + s.activity[v]
}

// blame notes that a decision led to a conflict at another variable.
func (b *brancher) blame(decision, conflict cnf.Var) {
	b.activity[decision] += blameWeight
	b.activity[conflict] += blameWeight
	if b.conflicts++; b.conflicts >= max(halfLife, len(b.activity)/halfLife) {
		b.conflicts = 0
		for v := range b.activity {
			b.activity[v] /= 2
		}
	}
}
