package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"clausal/core/formula"
	"clausal/core/message"
)

// A place is what the grammar expects next. A binary word, such as v, is a connective only after
// an operand.
type place bool

const (
	beforeOperand place = false
	afterOperand  place = true
)

// scan reads the next token. Line ends that follow each other are one token. Of a name it reads
// only the first word.
func (p *parser) scan(where place) token {
	if p.Format == TPTP {
		return p.scanTPTP()
	}
	p.skipSpace()
	start := p.at
	if isLineEnd(p.peek()) {
		if p.skipLines() {
			return token{kind: lineEndToken, at: span(start, start)}
		}
		return token{kind: endToken, at: span(start, start)}
	}
	if p.peek() == '$' || wordEnd(p.text, start) > start && !strings.HasPrefix(p.rest(), "_|_") {
		p.take("$")
		p.word()
		p.refuseGarbledEnd()
		return p.classify(span(start, p.at), where)
	}
	t := p.symbol()
	if where == beforeOperand && t.kind == binaryToken && t.op <= formula.Or && strings.HasPrefix(p.rest(), "_{") {
		t.kind = bigToken // as PDFs and hurried hands write it
	}
	return t
}

// refuseGarbledEnd recognises the â† that is left of an arrow whose last byte was lost.
func (p *parser) refuseGarbledEnd() {
	if isPlain(p.text[p.at-1]) {
		return
	}
	for back, start := 0, p.at; back < 2 && start > 0; back++ {
		lead, size := utf8.DecodeLastRuneInString(p.text[:start])
		next, width := utf8.DecodeRuneInString(p.text[start:])
		_, continues := shownFor(next)
		if at := span(start-size, start+width); lead == 'â' && continues && next > 0xFF {
			p.fail(at, message.WrongEncoding, p.quote(at))
		}
		start -= size
	}
}

func (p *parser) classify(at formula.Span, where place) token {
	text := p.slice(at)
	t := p.lexicon.word(text)
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case t.kind == nameToken && unicode.IsDigit(first):
		p.fail(at, message.NumberAsName, p.quote(at))
	case unicode.IsMark(first):
		p.fail(at, message.UnknownCharacter, p.quote(at))
	case t.isBinary() && (where == beforeOperand || p.peek() == '\''), t.isLoop() && !p.rangeFollows():
		t = token{kind: nameToken}
	}
	t.at = at
	return t
}

// rangeFollows tells the keyword forall from a variable of that name.
func (p *parser) rangeFollows() bool {
	ahead := p.cursor
	ahead.skipBlanks()
	return wordEnd(ahead.text, ahead.at) > ahead.at || ahead.peek() == '(' || ahead.peek() == '{'
}

func (p *parser) symbol() token {
	t, length := p.lexicon.symbol(p.rest())
	if length == 0 {
		p.refuseCharacter()
	}
	t.at = span(p.at, p.at+length)
	p.at += length
	return t
}

// refuseCharacter names the likeliest cause of a character that starts no token.
func (p *parser) refuseCharacter() {
	at := p.here()
	r, _ := utf8.DecodeRuneInString(p.rest())
	key := message.UnknownCharacter
	switch {
	case r == '\\':
		at, key = span(p.at, p.at+len(commandName(p.rest()))), message.UnknownCommand
	case r == '…' || strings.HasPrefix(p.rest(), "..."):
		at.End, key = at.Start+int32(len("...")), message.Ellipsis
	case r == '®' || r == '«':
		key = message.SymbolFont
	}
	p.fail(at, key, p.quote(at))
}

// lineGoesOn tells whether the line at the cursor starts with a binary connective. Binary words
// alternate between connective and variable, so what ends a run of them decides what its first is.
func (p *parser) lineGoesOn() bool {
	ahead := p.cursor
	words, longest := 0, 0
	for {
		mark := ahead
		word, _ := ahead.word()
		isIndexed := ahead.peek() == '\'' || ahead.peek() == '[' && len(word) == 1 || ahead.take("(") && isDigit(ahead.peek())
		if word == "" || isIndexed || !p.lexicon.word(word).isBinary() {
			ahead = mark
			break
		}
		ahead.at = mark.at + len(word)
		words, longest = words+1, max(longest, len(word))
		ahead.skipSpace()
	}
	next, _ := p.lexicon.symbol(ahead.rest())
	if words == 0 {
		return next.isBinary() && !strings.HasPrefix(ahead.rest(), "∧_{") && !strings.HasPrefix(ahead.rest(), "∨_{")
	}
	if isLineEnd(ahead.peek()) && words == 1 && longest > 1 { // "and" alone on a line
		return true
	}
	operandFollows := next.startsFormula() || ahead.peek() == '$' || wordEnd(ahead.text, ahead.at) > ahead.at
	return operandFollows == (words%2 == 1)
}
