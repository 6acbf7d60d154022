package syntax

import (
	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/message"
)

// A clauseSetReader reads {{p, ¬q}, {q}} and its kin. Formulas start in the same way, so it may be
// given text that turns out to be one.
type clauseSetReader struct {
	*parser
	numbered, named bool
	literals        int
	// mayBeFormula says that a word such as v stood between two literals, or that nothing but a
	// single pair of braces was read.
	mayBeFormula bool
}

// looksLikeClauseSet tells whether the text is worth trying as one.
func looksLikeClauseSet(text string) bool {
	c := cursor{text: text}
	c.skipLines()
	return c.takeSpelling("{ [ □ ◻")
}

func (r *clauseSetReader) read() {
	r.Format, r.Clauses = ClauseSet, &cnf.Set{}
	if !r.skipLines() {
		r.fail(span(0, 0), message.NothingToRead)
	}
	closer := r.openSet()
	for r.skipLines() && (closer == "" || r.peek() != closer[0]) {
		r.clause()
		r.skipLines()
		r.takeSpelling(", ;")
	}
	if closer != "" {
		r.expect(closer)
		if r.skipLines() {
			r.fail(r.here(), message.ExpectedLineEnd)
		}
	}
	isOneList := closer == "" && r.Clauses.Len() == 1 && r.literals > 0 || closer == "}" && r.Clauses.Len() == 0
	if r.options.Format == Detect && isOneList {
		r.fail(span(0, 0), message.ExpectedClause)
	}
	if r.numbered {
		r.Store.Names.SetNumbered(r.Clauses.Variables)
	} else {
		r.doubtNames()
	}
}

// openSet reads the bracket around all clauses, if there is one, and returns its closer.
func (r *clauseSetReader) openSet() string {
	ahead := r.cursor
	if !ahead.takeSpelling("{ [") {
		return ""
	}
	closer := closerOf(r.rest()[:1])
	ahead.skipLines()
	inside := ahead.at
	if !ahead.takeSpelling("{ [ ( □ ◻ ∅") && (!ahead.take(closer) || ahead.skipLines()) {
		return ""
	}
	r.at = inside
	return closer
}

func (r *clauseSetReader) clause() {
	start := r.at
	var clause cnf.Clause
	switch {
	case r.takeSpelling("□ ◻ ∅ ⊥"):
	case r.takeSpelling("{ [ ("):
		closer := closerOf(r.text[start:r.at])
		for r.skipLines(); !r.take(closer); r.skipLines() {
			if len(clause) > 0 && !r.takeSpelling(", ;") && !r.takeOr() {
				word, _ := (&cursor{r.text, r.at}).word()
				r.mayBeFormula = r.mayBeFormula || r.lexicon.word(word).isBinary()
			}
			r.skipLines()
			clause = append(clause, r.literal(closer))
		}
	case r.options.Format == ClauseSet: // one clause to a line
		for ; !isLineEnd(r.peek()) && r.peek() != ',' && r.peek() != ';'; r.skipSpace() {
			if len(clause) > 0 {
				r.takeOr()
				r.skipSpace()
			}
			clause = append(clause, r.literal(";"))
		}
		if len(clause) == 0 {
			r.fail(r.here(), message.ExpectedClause)
		}
	default:
		r.fail(r.here(), message.ExpectedClause)
	}
	r.addClause(clause, span(start, r.at))
}

// takeOr allows ∨ between literals once it is certain that the text is clauses.
func (r *clauseSetReader) takeOr() bool {
	t, length := r.lexicon.symbol(r.rest())
	found := r.options.Format == ClauseSet && t.kind == binaryToken && t.op == formula.Or
	if found {
		r.at += length
	}
	return found
}

func (r *clauseSetReader) literal(closer string) cnf.Lit {
	r.literals++
	r.within(r.literals, r.options.Limits.Literals, message.TooManyLiterals)
	sign, groups := cnf.Lit(1), 0
	for r.skipBlanks(); !isDigit(r.peek()); r.skipBlanks() {
		switch t := r.scan(beforeOperand); t.kind {
		case notToken:
			sign = -sign
			if r.take("{") { // \bar{p}
				groups++
			}
		case nameToken:
			return sign * r.endLiteral(r.namedLiteral(t), groups)
		default:
			r.fail(t.at, message.ExpectedLiteral, closer)
		}
	}
	word, at := r.word()
	n, ok := integer(word)
	if r.numbered = true; !ok || n == 0 || r.named {
		r.fail(at, message.MixedVariables)
	}
	r.within(n, r.options.Limits.Literals, message.TooManyVariables)
	return sign * r.endLiteral(cnf.Lit(n), groups)
}

func (r *clauseSetReader) endLiteral(l cnf.Lit, groups int) cnf.Lit {
	for range groups {
		r.expect("}")
	}
	return l
}

func (r *clauseSetReader) namedLiteral(t token) cnf.Lit {
	n := r.name(t)
	if r.named = true; r.numbered {
		r.fail(n.at, message.MixedVariables)
	}
	r.Store.Place = n.at
	return r.Store.Node(r.Store.Named(n.text)).Var().Lit(n.bars%2 == 0)
}
