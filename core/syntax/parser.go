package syntax

import (
	"strings"

	"clausal/core/formula"
	"clausal/core/internal/grow"
	"clausal/core/message"
)

// A parser reads formulas by operator precedence, with stacks of its own (Dijkstra's shunting
// yard), so that any depth is safe. It hands them to the expander in postfix order.
type parser struct {
	*reader
	scope
	habits
	lexicon  lexicon
	atoms    atoms
	expander *expander

	pending  []token // open brackets, and operators that wait for their last operand
	operands []operand
	brackets int    // how many of pending are brackets
	closer   string // the bracket that closes the list that is being read, if any
	previous token  // the last token that was part of the formula

	code     []instruction // what is held back until a big operator or a definition is whole
	loops    []int         // where in code each open big operator starts
	defining bool
}

// An operand is a formula that has been read and is not yet part of a larger one.
type operand struct {
	at  formula.Span // with its brackets
	top token        // its binary connective, if no bracket encloses it
}

func newParser(r *reader) *parser {
	p := &parser{reader: r, lexicon: lexicon{table: spellings[:]}}
	p.expander = &expander{builder: builder{reader: r}, lexicon: &p.lexicon}
	p.readParams()
	return p
}

// formula reads one formula from its first token, and returns the token that ends it.
func (p *parser) formula(next token) token {
	p.previous, p.doubtedGrouping = next, false
	p.startFormula()
	for {
		p.operand(next)
		for next = p.scanAfterOperand(); next.kind == closeToken && p.brackets > 0; next = p.scanAfterOperand() {
			p.closeBracket(next)
		}
		if !next.isBinary() {
			p.endFormula(next)
			return next
		}
		power := next.power()
		if binding[next.op].toTheRight {
			power++
		}
		p.reduce(power)
		p.hold(next)
		next = p.scan(beforeOperand)
	}
}

// operand reads prefixes and opening brackets up to a leaf.
func (p *parser) operand(next token) {
	for ; next.kind != nameToken && next.kind != constantToken; next = p.scan(beforeOperand) {
		switch {
		case next.kind == lineEndToken:
		case next.kind == endToken:
			p.fail(p.previous.at, message.MissingLastOperand, p.quote(p.previous.at))
		case !next.startsFormula():
			p.fail(next.at, message.MissingOperand, p.quote(next.at))
		case next.isLoop():
			p.openLoop(next)
			p.hold(next)
		case next.kind == openToken:
			p.brackets++
			p.hold(next)
		default:
			p.hold(next)
		}
	}
	if next.kind == nameToken {
		next.at = p.variable(next)
	} else {
		p.emit(instruction{code: pushConstant, op: next.op, at: next.at})
	}
	p.operands, p.previous = grow.Append(p.operands, operand{at: next.at}), next
}

func (p *parser) variable(first token) formula.Span {
	n := p.name(first)
	p.emit(instruction{code: pushName, at: n.at, name: n})
	for range n.bars {
		p.emit(instruction{code: apply, op: formula.Not, at: n.at})
	}
	return n.at
}

func (p *parser) emit(i instruction) {
	if p.code = append(p.code, i); len(p.loops) == 0 && !p.defining {
		p.expander.run(p.code)
		p.code = p.code[:0]
	}
}

func (p *parser) hold(t token) {
	p.noteSpelling(t)
	p.pending, p.previous = grow.Append(p.pending, t), t
	p.within(len(p.pending), p.options.Limits.Nesting, message.TooDeep)
}

// scanAfterOperand skips a line end that stands inside brackets or before a binary connective.
func (p *parser) scanAfterOperand() token {
	next := p.scan(afterOperand)
	if next.kind == lineEndToken && (p.brackets > 0 || p.lineGoesOn()) {
		return p.scan(afterOperand)
	}
	return next
}

func closerOf(opener string) string { return string(")]}"[strings.Index("([{", opener)]) }

func (p *parser) closeBracket(closer token) {
	p.reduce(0)
	opener := p.pending[len(p.pending)-1]
	if wanted := closerOf(p.slice(opener.at)); p.slice(closer.at) != wanted {
		p.fail(closer.at, message.Mismatched, p.quote(closer.at), p.quote(opener.at), wanted)
	}
	p.pending, p.previous = p.pending[:len(p.pending)-1], closer
	p.brackets--
	p.operands[len(p.operands)-1] = operand{at: formula.Span{Start: opener.at.Start, End: closer.at.End}}
}

// endFormula finishes the formula, if the token may end one.
func (p *parser) endFormula(next token) {
	switch {
	case next.kind == nameToken && looksLikeSymbolFont(p.slice(next.at)):
		p.fail(next.at, message.SymbolFont, p.quote(next.at))
	case next.startsFormula() || next.kind == emptySetToken:
		following := p.quote(next.at)
		if next.kind != nameToken && next.kind != constantToken {
			following += "…"
		}
		p.fail(next.at, message.MissingConnective, following, p.quote(p.operands[len(p.operands)-1].at))
	case next.kind == closeToken && p.slice(next.at) != p.closer:
		p.fail(next.at, message.Unopened, p.quote(next.at))
	}
	if p.reduce(0); p.brackets == 0 {
		return
	}
	opener := p.pending[len(p.pending)-1]
	switch next.kind {
	case separatorToken:
		p.fail(next.at, message.SeparatorInBrackets, p.quote(next.at), p.quote(opener.at))
	case turnstileToken:
		p.fail(next.at, message.TurnstileInBrackets, p.quote(next.at))
	}
	p.fail(opener.at, message.Unclosed, p.quote(opener.at), closerOf(p.slice(opener.at)))
}

func (p *parser) popOperand() operand {
	last := p.operands[len(p.operands)-1]
	p.operands = p.operands[:len(p.operands)-1]
	return last
}

// reduce applies the pending operators, back to a bracket, that bind with at least that power.
func (p *parser) reduce(power int8) {
	for len(p.pending) > 0 {
		t := p.pending[len(p.pending)-1]
		if t.kind == openToken || t.power() < power {
			return
		}
		p.pending = p.pending[:len(p.pending)-1]
		last := p.popOperand()
		whole := operand{at: formula.Span{Start: t.at.Start, End: last.at.End}}
		if t.isBinary() {
			first := p.popOperand()
			p.checkGrouping(first.top, t)
			p.checkGrouping(t, last.top)
			whole.at.Start, whole.top = first.at.Start, t
		}
		if t.isLoop() {
			p.closeLoop(whole.at)
		} else {
			p.emit(instruction{code: apply, op: t.op, reversed: t.kind == reversedToken, at: whole.at})
		}
		p.operands = append(p.operands, whole)
	}
}
