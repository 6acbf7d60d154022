package logictest

import (
	"math/rand/v2"

	"clausal/core/cnf"
)

// Pigeonhole returns the clauses that put holes+1 pigeons in that many holes, one to a hole.
func Pigeonhole(holes int) *cnf.Set {
	set := &cnf.Set{}
	sits := func(pigeon, hole int) cnf.Lit { return cnf.Lit(pigeon*holes + hole + 1) }
	for pigeon := range holes + 1 {
		var somewhere cnf.Clause
		for hole := range holes {
			somewhere = append(somewhere, sits(pigeon, hole))
			for other := range pigeon {
				set.Add(-sits(other, hole), -sits(pigeon, hole))
			}
		}
		set.Add(somewhere...)
	}
	return set
}

// Uniform returns random clauses that each have width distinct variables.
func Uniform(seed uint64, variables, clauses, width int) *cnf.Set {
	random := rand.New(rand.NewPCG(seed, 0))
	set := &cnf.Set{Variables: variables}
	for range clauses {
		clause := make(cnf.Clause, width)
		for i, v := range random.Perm(variables)[:width] {
			clause[i] = cnf.Var(v + 1).Lit(random.IntN(2) == 0)
		}
		set.Add(clause...)
	}
	return set
}
