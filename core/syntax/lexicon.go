package syntax

import (
	"strings"
	"unicode/utf8"

	"clausal/core/formula"
)

type token struct {
	kind kind
	op   formula.Op
	at   formula.Span
}

func (t token) isBinary() bool { return t.kind == binaryToken || t.kind == reversedToken }

// isLoop tells whether the token opens a big operator.
func (t token) isLoop() bool { return t.kind >= bigToken }

func (t token) startsFormula() bool {
	return t.kind == nameToken || t.kind == constantToken || t.kind == notToken || t.kind == openToken || t.isLoop()
}

func (t token) power() int8 {
	switch t.kind {
	case bigToken:
		return binding[formula.Not].power
	case quantifierToken, cardinalityToken:
		return 0
	}
	return binding[t.op].power
}

// A lexicon finds spellings quickly. It indexes the table only as far as an input needs, so that
// the module has nothing to set up when it starts.
type lexicon struct {
	table   []spelling
	symbols map[rune][]lexeme // by first character
	words   map[string]token
}

type lexeme struct {
	text string
	token
}

// symbol returns the longest symbol that the text starts with, and its length, which may be 0.
func (l *lexicon) symbol(text string) (found token, length int) {
	first, size := utf8.DecodeRuneInString(text)
	candidates, indexed := l.symbols[first]
	if !indexed {
		for _, s := range l.table {
			if strings.Contains(s.symbols, text[:size]) {
				for symbol := range strings.SplitSeq(s.symbols, " ") {
					if strings.HasPrefix(symbol, text[:size]) {
						candidates = append(candidates, lexeme{symbol, token{kind: s.kind, op: s.op}})
					}
				}
			}
		}
		if l.symbols == nil {
			l.symbols = map[rune][]lexeme{}
		}
		l.symbols[first] = candidates
	}
	for _, candidate := range candidates {
		if len(candidate.text) > length && strings.HasPrefix(text, candidate.text) {
			found, length = candidate.token, len(candidate.text)
		}
	}
	return found, length
}

// word returns the token that a word spells, which is a name if it spells no other.
func (l *lexicon) word(text string) token {
	const longest = len("implikuje")
	if len(text) > longest || len(text) > 1 && isDigit(text[len(text)-1]) {
		return token{kind: nameToken}
	}
	if l.words == nil {
		l.words = make(map[string]token, 48)
		for _, s := range l.table {
			for word := range strings.FieldsSeq(s.words) {
				l.words[word] = token{kind: s.kind, op: s.op}
			}
		}
	}
	if t, found := l.words[strings.ToLower(text)]; found {
		return t
	}
	return token{kind: nameToken}
}
