package syntax

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"clausal/core/formula"
)

// A cursor is a place in the cleaned text.
type cursor struct {
	text string
	at   int
}

func span(start, end int) formula.Span { return formula.Span{Start: int32(start), End: int32(end)} }

func isBlank(c byte) bool   { return c == ' ' || c == '\t' }
func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }
func isGap(c byte) bool     { return c <= ' ' && (isBlank(c) || isLineEnd(c)) }
func isDigit(c byte) bool   { return '0' <= c && c <= '9' }

func isNameRune(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || r == '_' || isDigit(byte(r))
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// wordEnd returns where the letters, digits and underscores that start at an offset end.
func wordEnd(text string, at int) int {
	for i, r := range text[at:] {
		if !isNameRune(r) {
			return at + i
		}
	}
	return len(text)
}

func (c *cursor) rest() string { return c.text[c.at:] }

func (c *cursor) slice(at formula.Span) string { return c.text[at.Start:at.End] }

// peek returns the byte at the cursor, or a line end past the text.
func (c *cursor) peek() byte {
	if c.at < len(c.text) {
		return c.text[c.at]
	}
	return '\n'
}

// here returns the span of the word or the character at the cursor.
func (c *cursor) here() formula.Span {
	_, size := utf8.DecodeRuneInString(c.rest())
	return span(c.at, max(c.at+size, wordEnd(c.text, c.at)))
}

// take moves past the text, if that is what comes next.
func (c *cursor) take(text string) bool {
	found := strings.HasPrefix(c.rest(), text)
	if found {
		c.at += len(text)
	}
	return found
}

// word reads letters, digits and underscores. There may be none.
func (c *cursor) word() (string, formula.Span) {
	at := span(c.at, wordEnd(c.text, c.at))
	c.at = int(at.End)
	return c.slice(at), at
}

func (c *cursor) primes() (count int) {
	for c.take("'") {
		count++
	}
	return count
}

func (c *cursor) skipBlanks() {
	for isBlank(c.peek()) {
		c.at++
	}
}

func (c *cursor) skipLine() {
	for !isLineEnd(c.peek()) {
		c.at++
	}
}

func (c *cursor) atComment() bool {
	b := c.peek()
	return b == '#' || b == '%' || b == '/' && strings.HasPrefix(c.rest(), "//")
}

// skipSpace moves past blanks, a comment, the dollar signs of LaTeX and a closing full stop, but
// not past the line's end.
func (c *cursor) skipSpace() {
	for {
		switch c.skipBlanks(); {
		case c.atComment():
			c.skipLine()
		case c.peek() == '$' && !c.atDollarConstant(), c.peek() == '.' && c.atFullStop():
			c.at++
		default:
			return
		}
	}
}

func (c *cursor) atDollarConstant() bool {
	word := c.text[c.at+1 : wordEnd(c.text, c.at+1)]
	return word == "true" || word == "false"
}

func (c *cursor) atFullStop() bool {
	after := cursor{text: strings.TrimLeft(c.rest()[1:], " \t$")}
	return isLineEnd(after.peek()) || after.atComment() || after.peek() == '}'
}

// skipLines is skipSpace across line ends. It tells whether any text is left.
func (c *cursor) skipLines() bool {
	for c.skipSpace(); c.at < len(c.text) && isLineEnd(c.peek()); c.skipSpace() {
		c.at++
	}
	return c.at < len(c.text)
}

// skipGroup moves past the brace that closes the one before the cursor, if there is one.
func (c *cursor) skipGroup() bool {
	for depth := 1; depth > 0; c.at++ {
		if !c.skipLines() {
			return false
		}
		switch c.peek() {
		case '{':
			depth++
		case '}':
			depth--
		}
	}
	return true
}

// nextField moves past blanks and line ends only. It tells whether any text is left.
func (c *cursor) nextField() bool {
	for c.at < len(c.text) && isGap(c.text[c.at]) {
		c.at++
	}
	return c.at < len(c.text)
}

// field reads the next run of visible characters on the line, which is empty at the line's end.
func (c *cursor) field() (string, formula.Span) {
	c.skipBlanks()
	start := c.at
	for !isGap(c.peek()) {
		c.at++
	}
	return c.text[start:c.at], span(start, c.at)
}

// integer reads a field as a whole number. It stops growing at 2^31, past every limit.
func integer(field string) (n int, ok bool) {
	digits := field
	if len(field) > 1 && (field[0] == '-' || field[0] == '+') {
		digits = field[1:]
	}
	for i := range len(digits) {
		if !isDigit(digits[i]) {
			return 0, false
		}
		n = min(10*n+int(digits[i]-'0'), math.MaxInt32)
	}
	if field != "" && field[0] == '-' {
		n = -n
	}
	return n, field != ""
}
