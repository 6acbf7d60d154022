package cdcl

import "clausal/core/cnf"

// variable is a variable's number, from 1. Zero stands for none.
type variable uint32

// lit is 2v for the variable v and 2v+1 for its negation, so that it indexes tables as it is.
type lit uint32

// noLit is the literal of no variable.
const noLit lit = 0

func litOf(l cnf.Lit) lit { return lit(l.Index()) }

func (v variable) positive() lit { return lit(v << 1) }

func (l lit) variable() variable { return variable(l >> 1) }

func (l lit) not() lit { return l ^ 1 }

func (l lit) external() cnf.Lit { return cnf.Var(l.variable()).Lit(l&1 == 0) }

// truth is the value of a literal under a partial assignment.
type truth uint8

const (
	unassigned truth = iota
	isTrue
	isFalse
)
