package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"clausal/core/formula"
	"clausal/core/message"
)

type token struct {
	kind kind
	op   formula.Op
	at   formula.Span
}

func (t token) isBinary() bool { return t.kind == binaryToken || t.kind == reversedToken }

func isNameRune(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// wordEnd returns where the letters, digits and underscores that start at an offset end.
func wordEnd(text string, at int) int {
	for at < len(text) {
		r, size := utf8.DecodeRuneInString(text[at:])
		if !isNameRune(r) {
			break
		}
		at += size
	}
	return at
}

// skipSpace moves past blanks and a comment, up to the line's end.
func (r *reader) skipSpace() {
	r.skipBlanks()
	if c := r.peek(); c == '#' || c == '%' || c == '/' && strings.HasPrefix(r.text[r.at:], "//") {
		r.skipLine()
	}
}

// scan reads the next token. Line ends that follow each other are one token.
func (r *reader) scan() token {
	r.skipSpace()
	start := r.at
	if isLineEnd(r.peek()) {
		for r.nextLine() {
			if r.skipSpace(); !isLineEnd(r.peek()) {
				return token{kind: lineEndToken, at: span(start, start)}
			}
		}
		return token{kind: endToken, at: span(start, start)}
	}
	if end := wordEnd(r.text, start); end > start {
		for r.at = end; r.peek() == '\''; {
			r.at++
		}
		return r.word(span(start, r.at))
	}
	return r.symbol()
}

func (r *reader) word(at formula.Span) token {
	switch text := r.text[at.Start:at.End]; {
	case text == "1":
		return token{constantToken, formula.Top, at}
	case text == "0":
		return token{constantToken, formula.Bottom, at}
	case isDigit(text[0]):
		r.fail(at, message.NumberAsName, r.quote(at))
	}
	return token{kind: nameToken, at: at}
}

// symbol reads the longest symbol that the text goes on with.
func (r *reader) symbol() token {
	rest := r.text[r.at:]
	var found token
	longest := 0
	for i := range spellings {
		for _, symbol := range spellings[i].symbols {
			if symbol[0] == rest[0] && len(symbol) > longest && strings.HasPrefix(rest, symbol) {
				longest, found.kind, found.op = len(symbol), spellings[i].kind, spellings[i].op
			}
		}
	}
	if longest == 0 {
		_, size := utf8.DecodeRuneInString(rest)
		r.fail(span(r.at, r.at+size), message.UnknownCharacter, rest[:size])
	}
	found.at = span(r.at, r.at+longest)
	r.at += longest
	return found
}
