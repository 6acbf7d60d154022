package practice

import (
	"slices"

	"clausal/core/cdcl"
	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/message"
)

// A naming marks clauses with fresh variables, by their meaning alone: restricted to the input's
// variables, their models must be the input's.
type naming struct {
	*Exercise
	goal    formula.ID
	inputs  int // the variables up to this one are the input's
	clauses []cnf.Clause
	ends    []int // by line: how many clauses there are up to it
}

const notEquisatisfiable = "not-equisatisfiable"

func (e *Exercise) newNaming() *naming {
	return &naming{Exercise: e, goal: e.Formula(), inputs: e.Store.Names.Len()}
}

func (n *naming) isFresh(l cnf.Lit) bool { return int(l.Var()) > n.inputs }

func (n *naming) take(line string) (string, error) {
	set, err := n.readClauses(line)
	if err != nil {
		return "", err
	}
	if set == nil {
		return "", finding("not-in-form", message.NotAClause)
	}
	n.clauses = append(n.clauses, clausesIn(set)...)
	n.ends = append(n.ends, len(n.clauses))
	return n.clausesText(set), nil
}

func (n *naming) finish(m *Marking) error {
	if err := n.cutAtTooStrong(m); err != nil || m.Mistake != nil || len(m.Lines) == 0 {
		return err
	}
	gap, err := n.gap()
	if err != nil {
		return err
	}
	model, err := gap.Search()
	if m.Complete = model == nil; m.Complete {
		return err
	}
	tooWeak := finding(notEquisatisfiable, message.ClausesTooWeak)
	tooWeak.Witness = literalsOf(model, n.inputs)
	root, err := n.forgottenRoot(gap, model)
	if root != 0 {
		tooWeak.Classic, tooWeak.Message.Key = "forgotten-root", message.ForgottenRoot
	}
	if root == 0 && n.Draft {
		m.Remark = tooWeak
	} else {
		m.Mistake = tooWeak
	}
	return err
}

// cutAtTooStrong finds the first line that loses a model of the input, and goes back to before it.
func (n *naming) cutAtTooStrong(m *Marking) error {
	for {
		lost, err := n.lostModel(n.clauses)
		if lost == nil || err != nil {
			return err
		}
		solver, line := cdcl.New(&cnf.Set{}, n.Meter), 0
		for start := 0; ; start, line = n.ends[line], line+1 {
			for _, clause := range n.clauses[start:n.ends[line]] {
				solver.Add(clause...)
			}
			if model, err := solver.Search(lost...); err != nil {
				return err
			} else if model == nil {
				n.clauses, n.ends = n.clauses[:start], n.ends[:line]
				break
			}
		}
		m.Mistake = finding(notEquisatisfiable, message.ClausesTooStrong)
		m.Mistake.Line, m.Mistake.Witness, m.Lines = m.Lines[line].Number, lost, m.Lines[:line]
	}
}

// gap returns a solver for the assignments that the clauses allow and the input does not.
func (n *naming) gap() (*cdcl.Solver, error) {
	solver, _, err := n.solverFor(n.Store.Not(n.goal))
	for i := 0; i < len(n.clauses) && err == nil; i++ {
		solver.Add(n.clauses[i]...)
	}
	return solver, err
}

// forgottenRoot returns the fresh literal that would complete the clauses, if they assert none. It
// must be false in the given model of the gap.
func (n *naming) forgottenRoot(gap *cdcl.Solver, model cnf.Model) (cnf.Lit, error) {
	if slices.ContainsFunc(n.clauses, func(c cnf.Clause) bool { return len(c) == 1 && n.isFresh(c[0]) }) {
		return 0, nil
	}
	for v := cnf.Var(n.Store.Names.Len()); int(v) > n.inputs; v-- {
		root := v.Lit(!model[v])
		if still, err := gap.Search(root); err != nil {
			return 0, err
		} else if still != nil {
			continue
		}
		if lost, err := n.lostModel(append(slices.Clip(n.clauses), cnf.Clause{root})); lost == nil || err != nil {
			return root, err
		}
	}
	return 0, nil
}
