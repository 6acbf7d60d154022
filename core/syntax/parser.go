package syntax

import (
	"strings"

	"clausal/core/formula"
	"clausal/core/internal/grow"
	"clausal/core/message"
)

// A parser reads formulas by operator precedence, with stacks of its own (Dijkstra's shunting
// yard), so that any depth is safe. It hands them to the builder in postfix order.
type parser struct {
	*reader
	builder  *builder
	pending  []token // open brackets, and connectives that wait for their last operand
	operands []operand
	brackets int   // how many of pending are brackets
	previous token // the last token that was part of the formula
	doubted  bool  // this formula has had a warning on precedence
}

// An operand is a formula that has been read and is not yet part of a larger one.
type operand struct {
	at  formula.Span // with its brackets
	top token        // its binary connective, if no bracket encloses it
}

func newParser(r *reader) *parser { return &parser{reader: r, builder: &builder{reader: r}} }

// readFormulas reads a list, or two lists around a turnstile.
func (p *parser) readFormulas() {
	for next := p.scan(); next.kind != endToken; {
		switch next.kind {
		case lineEndToken:
			next = p.scan()
		case turnstileToken:
			p.turnstile(next)
			next = p.scan()
		default:
			next = p.formula(next)
			p.list()
			if next.kind == separatorToken {
				next = p.scan()
			}
		}
	}
	if !p.IsSequent && len(p.left) == 0 {
		p.fail(span(0, 0), message.NothingToRead)
	}
	if !p.IsSequent && p.options.Format == Sequent {
		p.fail(p.Spans[0], message.NotASequent)
	}
}

func (p *parser) turnstile(t token) {
	if p.IsSequent {
		p.fail(t.at, message.SecondTurnstile)
	}
	if p.options.Format == Formulas {
		p.fail(t.at, message.NotAFormula, p.quote(t.at))
	}
	p.Format, p.IsSequent = Sequent, true
}

// list adds the formula that was just read to the side that is being read.
func (p *parser) list() {
	built := p.builder.pop()
	if p.IsSequent {
		p.right = append(p.right, built.id)
	} else {
		p.left = append(p.left, built.id)
	}
	p.written, p.Spans = grow.Append(p.written, built.occurrence), grow.Append(p.Spans, p.popOperand().at)
}

// formula reads one formula from its first token, and returns the token that ends it.
func (p *parser) formula(next token) token {
	p.previous, p.doubted = token{}, false
	for {
		p.operand(next)
		for next = p.scanAfterOperand(); next.kind == closeToken && p.brackets > 0; next = p.scanAfterOperand() {
			p.closeBracket(next)
		}
		if !next.isBinary() {
			p.endFormula(next)
			return next
		}
		power := binding[next.op].power
		if binding[next.op].toTheRight {
			power++
		}
		p.reduce(power)
		p.hold(next)
		next = p.scan()
	}
}

// operand reads negations and opening brackets up to a leaf.
func (p *parser) operand(next token) {
	for ; next.kind != nameToken && next.kind != constantToken; next = p.scan() {
		switch next.kind {
		case lineEndToken:
		case notToken:
			p.hold(next)
		case openToken:
			p.brackets++
			p.hold(next)
		case endToken:
			p.fail(p.previous.at, message.MissingLastOperand, p.quote(p.previous.at))
		default:
			p.fail(next.at, message.MissingOperand, p.quote(next.at))
		}
	}
	if next.kind == nameToken {
		p.builder.variable(p.text[next.at.Start:next.at.End], next.at)
	} else {
		p.builder.constant(next.op, next.at)
	}
	p.operands, p.previous = grow.Append(p.operands, operand{at: next.at}), next
}

func (p *parser) hold(t token) {
	p.pending, p.previous = grow.Append(p.pending, t), t
	p.within(len(p.pending), p.options.Limits.Nesting, message.TooDeep)
}

// scanAfterOperand skips a line end that stands inside brackets or before a binary connective.
func (p *parser) scanAfterOperand() token {
	next := p.scan()
	if next.kind != lineEndToken {
		return next
	}
	lineStart := p.at
	if first := p.scan(); p.brackets > 0 || first.isBinary() {
		return first
	}
	p.at = lineStart
	return next
}

func closerOf(opener string) string { return string(")]}"[strings.Index("([{", opener)]) }

func (p *parser) closeBracket(closer token) {
	p.reduce(0)
	opener := p.pending[len(p.pending)-1]
	if wanted := closerOf(p.quote(opener.at)); p.quote(closer.at) != wanted {
		p.fail(closer.at, message.Mismatched, p.quote(closer.at), p.quote(opener.at), wanted)
	}
	p.pending, p.previous = p.pending[:len(p.pending)-1], closer
	p.brackets--
	p.operands[len(p.operands)-1] = operand{at: formula.Span{Start: opener.at.Start, End: closer.at.End}}
}

// endFormula finishes the formula, if the token may end one.
func (p *parser) endFormula(next token) {
	switch next.kind {
	case nameToken, constantToken, notToken, openToken:
		p.fail(next.at, message.MissingConnective, p.quote(next.at), p.quote(p.previous.at))
	case closeToken:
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
	p.fail(opener.at, message.Unclosed, p.quote(opener.at), closerOf(p.quote(opener.at)))
}

func (p *parser) popOperand() operand {
	last := p.operands[len(p.operands)-1]
	p.operands = p.operands[:len(p.operands)-1]
	return last
}

// reduce applies the pending connectives, back to a bracket, that bind with at least that power.
func (p *parser) reduce(power int8) {
	for len(p.pending) > 0 {
		t := p.pending[len(p.pending)-1]
		if t.kind == openToken || binding[t.op].power < power {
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
		p.builder.apply(t.op, t.kind == reversedToken, whole.at)
		p.operands = append(p.operands, whole)
	}
}

// checkGrouping speaks up where two connectives meet without brackets and conventions differ.
func (p *parser) checkGrouping(first, second token) {
	if !first.isBinary() || !second.isBinary() {
		return
	}
	a, b := first.op, second.op
	_, aNegated := a.Positive()
	_, bNegated := b.Positive()
	switch {
	case a == b && (a == formula.Nand || a == formula.Nor):
		p.fail(second.at, message.NotAssociative, a.String())
	case p.doubted:
	case a == b && binding[a].toTheRight:
		p.doubted = true
		p.warn(message.Precedence, second.at, message.ChainToTheRight, p.quote(second.at))
	case a != b && (aNegated || bNegated) && !binding[a].toTheRight && !binding[b].toTheRight:
		p.doubted = true
		p.warn(message.Precedence, second.at, message.MixedConnectives, a.String(), b.String())
	}
}
