package syntax

import (
	"slices"
	"strings"

	"clausal/core/formula"
	"clausal/core/internal/grow"
	"clausal/core/message"
)

// readFormulas reads a list, or two lists around a turnstile, with any definitions among them.
func (p *parser) readFormulas() {
	var braces formula.Span // of a list that says where it starts and ends
	mayDefine := strings.Contains(p.text, ":=")
	for next := p.scan(beforeOperand); next.kind != endToken; {
		switch {
		case next.kind == lineEndToken:
		case next.kind == turnstileToken:
			p.turnstile(next)
		case next.kind == emptySetToken && p.sideIsEmpty() && p.sideEnds(p.cursor):
			braces = next.at
		case p.slice(next.at) == "{" && p.sideIsEmpty() && p.closer == "" && p.bracesEncloseSide():
			braces, p.closer = next.at, "}"
		case next.kind == closeToken && p.slice(next.at) == p.closer:
			braces.End, p.closer = next.at.End, ""
		case next.kind == nameToken && p.letFollows(next):
			p.readLet()
		default:
			if next = p.statement(next, mayDefine); next.kind != separatorToken {
				continue
			}
		}
		next = p.scan(beforeOperand)
	}
	p.finishList(braces)
}

// statement reads a formula or an abbreviation, and returns the token that ends it.
func (p *parser) statement(first token, mayDefine bool) token {
	if mayDefine && first.kind == nameToken {
		mark := p.at
		p.startFormula()
		n := p.name(first)
		if p.skipBlanks(); p.take(":=") {
			return p.readAbbreviation(n)
		}
		p.at = mark
	}
	p.noteBullet(first)
	end := p.formula(first)
	p.list(p.IsSequent)
	return end
}

// list adds the formula that was just read to a side.
func (p *parser) list(right bool) {
	built := p.expander.pop()
	if right {
		p.right = grow.Append(p.right, built.id)
	} else {
		p.left = grow.Append(p.left, built.id)
	}
	p.written, p.Spans = grow.Append(p.written, built.occurrence), grow.Append(p.Spans, p.popOperand().at)
}

func (p *parser) turnstile(t token) {
	switch {
	case p.IsSequent:
		p.fail(t.at, message.SecondTurnstile)
	case p.closer != "":
		p.fail(t.at, message.TurnstileInBrackets, p.quote(t.at))
	case p.options.Format == Formulas:
		p.fail(t.at, message.NotAFormula, p.quote(t.at))
	}
	if strings.HasPrefix(p.slice(t.at), "|-") && len(p.left) > 0 && !isBlank(p.peek()) && !isLineEnd(p.peek()) {
		p.warn(message.Notation, t.at, message.TightTurnstile, p.quote(t.at))
	}
	p.Format, p.IsSequent = Sequent, true
}

func (p *parser) sideIsEmpty() bool {
	return len(p.right) == 0 && (p.IsSequent || len(p.left) == 0)
}

func (p *parser) sideEnds(ahead cursor) bool {
	more := ahead.skipLines()
	next, _ := p.lexicon.symbol(ahead.rest())
	return !more || next.kind == turnstileToken
}

// bracesEncloseSide tells the braces of a list from those that group, as LaTeX's do.
func (p *parser) bracesEncloseSide() bool {
	ahead := p.cursor
	return ahead.skipGroup() && p.sideEnds(ahead)
}

func (p *parser) finishList(braces formula.Span) {
	switch {
	case p.IsSequent:
	case len(p.left) == 0 && braces.End == 0:
		p.fail(span(0, 0), message.NothingToRead)
	case p.options.Format == Sequent:
		p.fail(span(0, 0), message.NotASequent)
	case braces.End > 0 && len(p.left) > 1:
		if !slices.ContainsFunc(p.left, func(id formula.ID) bool { return p.Store.AsLiteral(id) == 0 }) {
			p.warn(message.Notation, braces, message.ListOrClause)
		}
	}
	p.doubtBullets()
	p.doubtNames()
}
