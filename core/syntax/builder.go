package syntax

import (
	"clausal/core/formula"
	"clausal/core/internal/grow"
	"clausal/core/message"
)

// A builder puts formulas in the store from their parts in postfix order, and counts the parts.
type builder struct {
	*reader
	stack               []built
	leaves, connectives int
}

type built struct {
	id         formula.ID
	occurrence int32
}

func (b *builder) pop() built {
	last := b.stack[len(b.stack)-1]
	b.stack = b.stack[:len(b.stack)-1]
	return last
}

func (b *builder) push(id formula.ID, at formula.Span, first, second int32) {
	b.stack = grow.Append(b.stack, built{id, b.record(formula.Occurrence{Formula: id, Span: at, Operands: [2]int32{first, second}})})
}

func (b *builder) leaf(id formula.ID, at formula.Span) {
	b.leaves++
	b.within(b.leaves, b.options.Limits.Literals, message.TooManyLiterals)
	b.push(id, at, -1, -1)
}

func (b *builder) variable(name string, at formula.Span) {
	b.Store.Place = at
	b.leaf(b.Store.Named(name), at)
}

func (b *builder) constant(op formula.Op, at formula.Span) {
	b.leaf(formula.Constant(op == formula.Top), at)
}

func (b *builder) apply(op formula.Op, reversed bool, at formula.Span) {
	b.connectives++
	b.within(b.connectives, 2*b.options.Limits.Literals, message.TooManyConnectives)
	first, second := b.pop(), built{occurrence: -1}
	if op != formula.Not {
		if second = b.pop(); !reversed {
			first, second = second, first
		}
	}
	b.Store.Place = at
	b.push(b.Store.Make(op, first.id, second.id), at, first.occurrence, second.occurrence)
}
