package syntax

import (
	"strings"
	"unicode"

	"clausal/core/formula"
	"clausal/core/message"
)

const (
	tptpLanguages = "fof cnf tff tcf thf"
	tptpPremises  = "axiom hypothesis definition assumption lemma theorem corollary plain negated_conjecture"
)

// skipTPTPSpace moves past blanks, line ends and comments. It tells whether any text is left.
func (c *cursor) skipTPTPSpace() bool {
	for c.nextField() {
		if c.take("/*") {
			_, after, _ := strings.Cut(c.rest(), "*/")
			c.at = len(c.text) - len(after)
		} else if c.atComment() {
			c.skipLine()
		} else {
			return true
		}
	}
	return false
}

func looksLikeTPTP(text string) bool {
	c := cursor{text: text}
	c.skipTPTPSpace()
	word, _ := c.word()
	c.skipTPTPSpace()
	return (word == "include" || lists(tptpLanguages, word)) && c.peek() == '('
}

// readTPTP reads the propositional part of TPTP. With a conjecture the problem is a sequent, and
// several conjectures must all follow.
func (p *parser) readTPTP() {
	p.Format, p.lexicon, p.closer = TPTP, lexicon{table: tptpSpellings[:]}, ")"
	p.atoms.canonical = lexicon{table: spellings[:]}
	var conjectures formula.Span
	for p.skipTPTPSpace() {
		role := p.tptpHeading()
		p.skipTPTPSpace()
		if end := p.formula(p.scan(beforeOperand)); end.kind == separatorToken {
			p.skipAnnotations()
		} else if end.kind != closeToken {
			p.fail(end.at, message.TptpFormula)
		}
		p.expectTPTP(".")
		if role != "conjecture" {
			p.list(false)
		} else if at := p.popOperand().at; conjectures.End == 0 {
			conjectures = at
		} else {
			conjectures.End = at.End
			p.expander.apply(formula.And, false, conjectures)
		}
	}
	if p.IsSequent = conjectures.End > 0; p.IsSequent {
		p.operands = append(p.operands, operand{at: conjectures})
		p.list(true)
	} else if len(p.left) == 0 {
		p.fail(span(0, 0), message.NothingToRead)
	}
}

// tptpHeading reads "fof(name, role," and returns the role.
func (p *parser) tptpHeading() string {
	language, at := p.word()
	if language == "include" {
		p.fail(at, message.TptpInclude)
	}
	if !lists(tptpLanguages, language) {
		p.fail(p.here(), message.TptpFormula)
	}
	p.expectTPTP("(")
	p.tptpWord()
	p.expectTPTP(",")
	role, at := p.tptpWord()
	if role == "type" {
		p.fail(at, message.FirstOrder, role)
	}
	if role != "conjecture" && !lists(tptpPremises, role) {
		p.fail(at, message.TptpRole, p.quote(at))
	}
	p.expectTPTP(",")
	return role
}

func (p *parser) expectTPTP(sign string) {
	if p.skipTPTPSpace(); !p.take(sign) {
		p.fail(p.here(), message.ExpectedToken, sign)
	}
}

// tptpWord reads a word, or any text in quotation marks.
func (p *parser) tptpWord() (string, formula.Span) {
	p.skipTPTPSpace()
	start, mark := p.at, p.peek()
	if mark != '\'' && mark != '"' {
		if wordEnd(p.text, start) == start {
			p.fail(p.here(), message.TptpFormula)
		}
		return p.word()
	}
	for p.at++; p.peek() != mark; p.at++ {
		if p.take(`\`); isLineEnd(p.peek()) {
			p.fail(span(start, start+1), message.Unclosed, string(mark), string(mark))
		}
	}
	p.at++
	return p.text[start+1 : p.at-1], span(start, p.at)
}

// skipAnnotations moves past the bracket that closes a formula's entry.
func (p *parser) skipAnnotations() {
	for depth := 1; depth > 0; {
		switch more := p.skipTPTPSpace(); {
		case !more:
			p.fail(p.here(), message.ExpectedToken, ")")
		case p.peek() == '\'' || p.peek() == '"':
			p.tptpWord()
		case p.take("("):
			depth++
		case p.take(")"):
			depth--
		default:
			p.at++
		}
	}
}

func (p *parser) scanTPTP() token {
	if !p.skipTPTPSpace() {
		return token{kind: endToken, at: p.here()}
	}
	if p.peek() == '\'' || wordEnd(p.text, p.at) > p.at {
		_, at := p.tptpWord()
		return token{kind: nameToken, at: at}
	}
	if _, length := p.lexicon.symbol(p.rest()); length == 0 && strings.ContainsRune(`!?="`, rune(p.peek())) {
		p.fail(p.here(), message.FirstOrder, p.quote(p.here()))
	} else if p.peek() == '.' {
		p.fail(p.here(), message.ExpectedToken, ")")
	}
	return p.symbol()
}

// atoms gives TPTP's atoms names that canonical notation can write.
type atoms struct {
	canonical lexicon
	names     map[string]string // of those that had to be renamed
	words     map[string]bool   // all words of the text that have an underscore; made when first needed
}

func (a *atoms) isWritten(text, name string) bool {
	if a.words == nil {
		a.words = map[string]bool{}
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isNameRune(r) }) {
			if strings.Contains(word, "_") {
				a.words[word] = true
			}
		}
	}
	return a.words[name]
}

// tptpAtom reads a proposition. Constants as arguments become indexes.
func (p *parser) tptpAtom(first token) name {
	text := p.groundWord(first.at)
	if ahead := p.cursor; ahead.skipTPTPSpace() && ahead.take("(") {
		var arguments []string
		for p.cursor = ahead; len(arguments) == 0 || p.take(","); p.skipTPTPSpace() {
			_, at := p.tptpWord()
			arguments = append(arguments, p.groundWord(at))
		}
		if !p.take(")") {
			p.fail(p.here(), message.FirstOrder, p.quote(span(int(first.at.Start), p.at)))
		}
		text += "(" + strings.Join(arguments, ",") + ")"
	}
	at := span(int(first.at.Start), p.at)
	return name{text: p.atomName(text, at), at: at}
}

func (p *parser) groundWord(at formula.Span) string {
	word := p.slice(at)
	if 'A' <= word[0] && word[0] <= 'Z' {
		p.fail(at, message.FirstOrder, p.quote(at))
	}
	if word[0] == '\'' {
		return word[1 : len(word)-1]
	}
	return word
}

// atomName keeps an atom that is a name already. Any other gets a name that no atom has.
func (p *parser) atomName(text string, at formula.Span) string {
	if isPlainASCII(text) && p.atoms.canonical.isVariable(text) {
		return text
	}
	if known := p.atoms.names[text]; known != "" {
		return known
	}
	plain := func(r rune) rune {
		if r < unicode.MaxASCII && isNameRune(r) {
			return r
		}
		return '_'
	}
	head, arguments, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
	indexes := strings.Split(arguments, ",")
	isRegular := strings.Map(plain, head) == head && p.atoms.canonical.isVariable(head)
	for _, index := range indexes {
		isRegular = isRegular && index != "" && strings.Map(plain, index) == index
	}
	chosen := head + "_{" + arguments + "}"
	if len(indexes) == 1 {
		if chosen = head + "_" + arguments; p.atoms.isWritten(p.text, chosen) {
			chosen += "'"
		}
	}
	if !isRegular {
		if chosen = strings.Map(plain, text); !p.atoms.canonical.isVariable(chosen) {
			chosen = "_" + chosen
		}
		chosen += "'"
	}
	for p.Store.Names.Find(chosen) != 0 {
		chosen += "'"
		p.expander.spend(len(chosen))
	}
	if !isRegular {
		p.warn(message.Notation, at, message.TptpRenamed, p.quote(at), message.Excerpt(chosen))
	}
	put(&p.atoms.names, text, chosen)
	return chosen
}
