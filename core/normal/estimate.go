package normal

import (
	"math/big"

	"clausal/core/formula"
	"clausal/core/message"
)

// ceilingDigits caps an estimate, which nested ↔ could otherwise square at every level.
const ceilingDigits = 100

// Size is a number of clauses, known exactly up to 10^100.
type Size struct {
	clauses *big.Int
	// Beyond says that the number is 10^100 or more.
	Beyond bool
}

// String returns the number in decimal.
func (s Size) String() string { return s.clauses.String() }

// Phrase returns the number as an argument of a message.
func (s Size) Phrase() any {
	if s.Beyond {
		return message.New(message.MoreThan, "10^100")
	}
	return s.String()
}

// Estimate returns the clauses that distributing f makes, before any is removed.
func Estimate(store *formula.Store, f formula.Signed) Size {
	zero, one := big.NewInt(0), big.NewInt(1)
	ceiling := one
	for range ceilingDigits {
		ceiling = new(big.Int).Mul(ceiling, big.NewInt(10))
	}
	sizes := make([][2]*big.Int, store.Len())
	at := func(f formula.Signed) **big.Int {
		if f = store.Bare(f); f.Negated {
			return &sizes[f.ID][1]
		}
		return &sizes[f.ID][0]
	}
	times := func(a, b formula.Signed) *big.Int { return new(big.Int).Mul(*at(a), *at(b)) }
	for _, id := range store.Subformulas(f.ID) {
		if store.Node(id).Op == formula.Not {
			continue
		}
		for _, g := range []formula.Signed{{ID: id}, {ID: id, Negated: true}} {
			size := one
			switch op, a, b := store.Split(g); {
			case id == formula.Constant(!g.Negated):
				size = zero
			case op == formula.And:
				size = new(big.Int).Add(*at(a), *at(b))
			case op == formula.Or:
				size = times(a, b)
			case op == formula.Iff:
				size = new(big.Int).Add(times(a.Not(), b), times(a, b.Not()))
			}
			if size.Cmp(ceiling) > 0 {
				size = ceiling
			}
			*at(g) = size
		}
	}
	return Size{*at(f), (*at(f)).Cmp(ceiling) == 0}
}
