package syntax

import (
	"math"
	"strings"

	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/internal/grow"
	"clausal/core/message"
)

func isBlank(c byte) bool   { return c == ' ' || c == '\t' }
func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }
func isDigit(c byte) bool   { return '0' <= c && c <= '9' }

// peek returns the byte at the reader's place, or a line end past the text.
func (r *reader) peek() byte {
	if r.at < len(r.text) {
		return r.text[r.at]
	}
	return '\n'
}

func (r *reader) skipBlanks() {
	for isBlank(r.peek()) {
		r.at++
	}
}

func (r *reader) skipLine() {
	for !isLineEnd(r.peek()) {
		r.at++
	}
}

// field reads the next run of visible characters on the line, which is empty at the line's end.
func (r *reader) field() (string, formula.Span) {
	r.skipBlanks()
	start := r.at
	for c := r.peek(); !isBlank(c) && !isLineEnd(c); c = r.peek() {
		r.at++
	}
	return r.text[start:r.at], span(start, r.at)
}

// nextLine moves to the start of the next line that has something on it, and tells if there is one.
func (r *reader) nextLine() bool {
	for r.at < len(r.text) && (isBlank(r.text[r.at]) || isLineEnd(r.text[r.at])) {
		r.at++
	}
	return r.at < len(r.text)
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

// firstFields returns up to two fields, and the last, of the first line that is no DIMACS comment.
func firstFields(text string) (first, second, last string) {
	for r := (&reader{text: text}); r.nextLine(); r.skipLine() {
		if c := r.peek(); c == 'c' || c == '%' || c == '#' || strings.HasPrefix(text[r.at:], "//") {
			continue
		}
		first, _ = r.field()
		second, _ = r.field()
		r.skipLine()
		line := strings.TrimRight(text[:r.at], " \t")
		return first, second, line[strings.LastIndexAny(line, " \t\r\n")+1:]
	}
	return "", "", ""
}

func looksLikeDIMACS(text string) bool {
	first, second, last := firstFields(text)
	_, startsWithNumber := integer(first)
	_, goesOnWithNumber := integer(second)
	return strings.EqualFold(first, "p") && strings.EqualFold(second, "cnf") || startsWithNumber && goesOnWithNumber && last == "0"
}

type dimacsHeader struct {
	at                 formula.Span
	variables, clauses int
	found              bool
}

// readDIMACS reads the format as it is published, quirks included.
func (r *reader) readDIMACS() {
	r.Format, r.Clauses = DIMACS, &cnf.Set{}
	var header dimacsHeader
	var clause cnf.Clause
	var clauseStart, literals int
	for r.nextLine() {
		switch c := r.peek(); {
		case c == '%' && r.endsDIMACS(header):
			r.at = len(r.text)
		case c == 'c' || c == '%' || c == '#' || c == '/' && strings.HasPrefix(r.text[r.at:], "//"):
			r.skipLine()
		case c == 'p' || c == 'P':
			header = r.dimacsHeader(header.found || literals > 0)
		default:
			if len(clause) == 0 {
				clauseStart = r.at
			}
			if l := r.dimacsLiteral(); l != 0 {
				literals++
				r.within(literals, r.options.Limits.Literals, message.TooManyLiterals)
				clause = append(clause, l)
			} else {
				r.addClause(clause, span(clauseStart, r.at))
				clause = clause[:0]
			}
		}
	}
	if len(clause) > 0 {
		r.addClause(clause, span(clauseStart, len(strings.TrimRight(r.text, " \t\r\n"))))
	}
	r.compareWithHeader(header, len(clause) > 0)
	r.Clauses.Variables = max(r.Clauses.Variables, header.variables)
	r.Store.Names.SetNumbered(r.Clauses.Variables)
}

func (r *reader) addClause(clause cnf.Clause, at formula.Span) {
	r.within(r.Clauses.Len(), r.options.Limits.Literals, message.TooManyLiterals)
	r.Clauses.Add(clause...)
	r.Spans = grow.Append(r.Spans, at)
}

func (r *reader) dimacsLiteral() cnf.Lit {
	field, at := r.field()
	n, ok := integer(field)
	if !ok {
		r.fail(at, message.DimacsLiteral, r.quote(at))
	}
	r.within(max(n, -n), r.options.Limits.Literals, message.TooManyVariables)
	return cnf.Lit(n)
}

// endsDIMACS tells SATLIB's closing "%", which only a "0" may follow, from a comment.
func (r *reader) endsDIMACS(header dimacsHeader) bool {
	rest := strings.Trim(r.text[r.at+1:], " \t\r\n")
	return rest == "" || rest == "0" && header.found
}

func (r *reader) dimacsHeader(late bool) dimacsHeader {
	start := r.at
	p, _ := r.field()
	kind, _ := r.field()
	variablesField, _ := r.field()
	clausesField, _ := r.field()
	header := dimacsHeader{at: span(start, r.at), found: true}
	var hasVariables, hasClauses bool
	header.variables, hasVariables = integer(variablesField)
	header.clauses, hasClauses = integer(clausesField)
	if !strings.EqualFold(p+kind, "pcnf") || !hasVariables || !hasClauses || header.variables < 0 || header.clauses < 0 {
		r.fail(header.at, message.DimacsHeader)
	}
	if late {
		r.fail(header.at, message.DimacsSecondHeader)
	}
	r.within(header.variables, r.options.Limits.Literals, message.TooManyVariables)
	clauses := min(header.clauses, len(r.text)/4)
	r.Spans = make([]formula.Span, 0, clauses)
	r.Clauses.Reserve(clauses, min(strings.Count(r.text, " "), r.options.Limits.Literals))
	return header
}

func (r *reader) compareWithHeader(header dimacsHeader, unfinished bool) {
	count := r.Clauses.Len()
	if !header.found {
		if count == 0 {
			r.fail(span(0, 0), message.NothingToRead)
		}
		r.warn(message.Header, r.Spans[0], message.DimacsNoHeader, r.Clauses.Variables, count)
		return
	}
	if count == header.clauses+1 && len(r.Clauses.Clause(count-1)) == 0 { // a stray last 0
		count--
		r.Clauses.Truncate(count)
		r.Spans = r.Spans[:count]
	}
	if unfinished {
		r.warn(message.Header, r.Spans[count-1], message.DimacsUnfinished, header.clauses, count)
	} else if count != header.clauses {
		r.warn(message.Header, header.at, message.DimacsClauseCount, header.clauses, count)
	}
	if r.Clauses.Variables > header.variables {
		r.warn(message.Header, header.at, message.DimacsVariableCount, header.variables, r.Clauses.Variables)
	}
}
