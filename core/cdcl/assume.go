package cdcl

import (
	"slices"

	"clausal/core/cnf"
)

// Assumptions are the first decisions of a search, one to a level. What is learned under them
// follows from the clauses alone, and so serves every later search (Eén and Sörensson, "An
// Extensible SAT-solver", 2003).

// Failed returns the assumptions that the last refutation used: the clauses have no model in
// which all of these hold. It is empty if the refutation needed none, or there was a model.
func (s *Solver) Failed() []cnf.Lit { return s.failed }

func (s *Solver) setAssumptions(assumptions []cnf.Lit) {
	s.cover(assumptions)
	s.failed = nil
	s.assumptions = s.assumptions[:0]
	for _, l := range assumptions {
		s.assumptions = append(s.assumptions, litOf(l))
	}
}

// assume opens the level of an assumption, unless it is already false.
func (s *Solver) assume(l lit) (possible bool) {
	s.work++
	if s.values[l] == isFalse {
		s.failed = s.blame(l)
		return false
	}
	s.openLevel()
	if s.values[l] == unassigned {
		s.assign(l, noClause)
	}
	return true
}

// blame returns a false assumption after the earlier ones that made it false.
func (s *Solver) blame(assumption lit) []cnf.Lit {
	failed := []cnf.Lit{assumption.external()}
	if s.origins[assumption.variable()].level == 0 {
		return failed
	}
	marks, decided := s.analysis.marks, s.trail[s.levels[1].start:]
	marks[assumption.variable()] = seen
	for _, l := range slices.Backward(decided) {
		if marks[l.variable()] == unmarked {
			continue
		}
		if reason := s.origins[l.variable()].reason; reason == noClause {
			failed = append(failed, l.external())
		} else {
			for _, cause := range s.arena.literals(reason) {
				if s.origins[cause.variable()].level > 0 {
					marks[cause.variable()] = seen
				}
			}
		}
		marks[l.variable()] = unmarked
	}
	s.work += int64(len(decided))
	slices.Reverse(failed)
	return failed
}
