package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"clausal/core/formula"
	"clausal/core/message"
)

// A name is a variable as it is written: finished text, or a pattern for the expander to fill in.
type name struct {
	text    string
	pattern *namePattern
	bars    int // each negates the variable
	at      formula.Span
}

// A namePattern is head_stem_stem_{index,index}”. With no head, it is an index whose value is the name.
type namePattern struct {
	head          string
	stem, indexes []expression
	primes        int
}

// name reads the rest of a name after its first word.
func (p *parser) name(first token) name {
	if p.Format == TPTP {
		return p.tptpAtom(first)
	}
	word, bars := p.withoutBars(p.slice(first.at), first.at)
	word = p.composed(word)
	_, isIndex := p.slots[word]
	if !isIndex && !strings.Contains(word, "_") && !strings.ContainsRune("[(^'", rune(p.peek())) {
		p.checkNotClosed(word, first.at)
		return name{text: word, bars: bars, at: first.at}
	}
	if looksLikeSymbolFont(word) && p.peek() == '(' {
		p.fail(first.at, message.SymbolFont, p.quote(first.at))
	}
	pattern := p.namePattern(word, first.at)
	n := name{pattern: pattern, bars: bars, at: span(int(first.at.Start), p.at)}
	if slot, bound := p.slots[word+strings.Repeat("'", pattern.primes)]; bound && p.at == int(first.at.End)+pattern.primes {
		n.pattern = &namePattern{indexes: []expression{{{op: loadSlot, count: slot, at: n.at}}}}
	} else if len(p.slots) == 0 {
		n.text, n.pattern = string(p.expander.spell(pattern)), nil
	}
	return n
}

func (p *parser) namePattern(word string, at formula.Span) *namePattern {
	_, firstSize := utf8.DecodeRuneInString(word)
	parts := strings.Split(word[firstSize:], "_")
	pattern := &namePattern{head: word[:firstSize] + parts[0]}
	if parts = parts[1:]; len(parts) > 0 {
		last := parts[len(parts)-1]
		for _, part := range parts[:len(parts)-1] {
			pattern.stem = append(pattern.stem, p.indexWord(part, at, false)...)
		}
		switch opensIndexes := strings.ContainsRune("{[(", rune(p.peek())); {
		case opensIndexes && last == "":
			pattern.indexes = p.indexList()
		case opensIndexes:
			pattern.stem = append(pattern.stem, p.indexWord(last, at, false)...)
		default:
			pattern.indexes = p.indexWord(last, at, true)
		}
	}
	var upper []expression
	for {
		switch {
		case p.take("'"):
			pattern.primes++
		case p.peek() == '[' || p.peek() == '(' && len(pattern.indexes) == 0:
			pattern.indexes = append(pattern.indexes, p.indexList()...)
		case p.peek() == '_' && !strings.HasPrefix(p.rest(), "_|_"):
			pattern.indexes = append(pattern.indexes, p.script()...)
		case p.peek() == '^' && p.caretRaises(len(pattern.indexes) > 0):
			upper = append(upper, p.script()...)
		default:
			pattern.indexes = append(pattern.indexes, upper...)
			return pattern
		}
	}
}

// script reads a lower or an upper index, from its _ or ^.
func (p *parser) script() []expression {
	if p.at++; p.peek() == '{' {
		return p.indexList()
	}
	word := p.wordBeforeScript()
	if word == "" {
		p.fail(p.here(), message.ExpectedValue)
	}
	p.at += len(word)
	return p.indexWord(p.composed(word), span(p.at-len(word), p.at), true)
}

func (c cursor) wordBeforeScript() string {
	end := strings.IndexFunc(c.rest(), func(r rune) bool { return r == '_' || !isNameRune(r) })
	if end < 0 {
		return c.rest()
	}
	return c.rest()[:end]
}

// caretRaises tells the ^ of x_a^1 from the ^ of p^q.
func (p *parser) caretRaises(hasIndex bool) bool {
	after := cursor{p.text, p.at + 1}
	word := after.wordBeforeScript()
	if word == "" {
		return after.peek() == '{'
	}
	after.at += len(word)
	_, isIndex := p.slots[word]
	isNumber, hasOwnIndex := isDigit(word[0]), strings.ContainsRune("_[(", rune(after.peek()))
	isShort := isNumber || utf8.RuneCountInString(word) == 1 && !hasOwnIndex
	if isIndex && (!hasIndex || !hasOwnIndex) || isNumber && (hasIndex || hasOwnIndex || p.isLaTeX) || isShort && hasIndex && p.isLaTeX {
		return true
	}
	if isNumber || isShort && hasIndex {
		p.warn(message.Notation, span(p.at, p.at+1), message.CaretAsAnd)
	}
	return false
}

// indexList reads indexes from an opening bracket to its closing one.
func (p *parser) indexList() (indexes []expression) {
	closer := closerOf(p.rest()[:1])
	for p.at++; ; {
		p.skipBlanks()
		mark := p.at
		p.word()
		p.primes()
		at := span(mark, p.at)
		p.skipBlanks()
		next, _ := (&cursor{p.text, p.at}).word()
		spaced := next != "" && next != "mod" && closer == "}" // x_{i j}
		if at.End > at.Start && p.text[mark] != '\'' && !p.isMultiple(p.slice(at)) && (spaced || p.peek() == ',' || p.peek() == closer[0]) {
			indexes = append(indexes, p.indexWord(p.composed(p.slice(at)), at, true)...)
		} else {
			p.at = mark
			e := p.expression(sumLevel)
			if p.skipBlanks(); p.peek() != ',' && p.peek() != closer[0] {
				p.fail(p.here(), message.ExpectedIndexEnd, closer)
			}
			indexes = append(indexes, p.resolved(e, valuesOnly))
		}
		if p.take(closer) {
			return indexes
		}
		p.take(",")
	}
}

// isMultiple recognises an index such as 2i.
func (p *parser) isMultiple(word string) bool {
	factor := strings.TrimLeft(word, "0123456789")
	_, isIndex := p.slots[factor]
	_, isConstant := p.constants[factor]
	return factor != word && (isIndex || isConstant)
}

// composed returns a word in Unicode's normal form C.
func (r *reader) composed(word string) string {
	const firstThatMayChange = 0x1100 // apart from marks
	if r.options.Compose != nil && strings.ContainsFunc(word, func(c rune) bool { return c >= firstThatMayChange || c >= 0x300 && unicode.IsMark(c) }) {
		return r.options.Compose(word)
	}
	return word
}

func isBar(r rune) bool { return r == '\u0304' || r == '\u0305' }

// splitBars reads p̄ as ¬p. A word with a bar over only some of its letters, such as māja, is left alone.
func splitBars(word string) (plain string, bars, letters int) {
	var out []rune
	barred, inHead := 0, true
	for _, r := range word {
		base, isBarred := barredLetters.of(r)
		if inHead = inHead && r != '_'; inHead && unicode.IsLetter(r) {
			letters++
		}
		if isBarred || isBar(r) {
			barred++
			if len(out) == 0 || len(out) == 1 && !isBarred {
				bars++
			}
		}
		if !isBar(r) {
			out = append(out, base)
		}
	}
	if bars == 0 || barred < letters {
		return word, 0, letters
	}
	return string(out), bars, letters
}

func (p *parser) withoutBars(word string, at formula.Span) (string, int) {
	if isPlainASCII(word) {
		return word, 0
	}
	plain, bars, letters := splitBars(word)
	if bars > 0 && letters > 1 {
		p.warn(message.Notation, at, message.BarOverName, p.quote(at))
	}
	if bars > 0 && !p.lexicon.isVariable(plain) {
		p.fail(at, message.UnknownCharacter, p.quote(at))
	}
	return plain, bars
}

// isVariable tells whether a word would be read back as the variable of that name.
func (l *lexicon) isVariable(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	_, bars, _ := splitBars(word)
	spelled := l.word(word).kind
	return (first == '_' || unicode.IsLetter(first)) && wordEnd(word, 0) == len(word) && bars == 0 &&
		spelled != notToken && spelled != constantToken
}
