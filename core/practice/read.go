package practice

import (
	"errors"
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/message"
	"clausal/core/syntax"
)

// A step is a line without what leads up to it, which takes indent characters.
type step struct {
	text   string
	indent int
}

// leadIns are what a student may write before a step, to link it to the one above.
var leadIns = []string{"&", "≡", "⇔", "⟺", "↔", "<=>", "<->", "=", `\equiv`, `\iff`, `\Leftrightarrow`}

// linesOf yields the steps of an answer by their line, from 1. Blank lines and comments are none.
func linesOf(answer string) iter.Seq2[int, step] {
	return func(yield func(int, step) bool) {
		number := 0
		for whole := range strings.SplitSeq(withPlainLineEnds(answer), "\n") {
			number++
			text := withoutNumber(strings.TrimLeftFunc(whole, unicode.IsSpace))
			for _, leadIn := range leadIns {
				// ↔L and ↔R are rules.
				if rest, found := strings.CutPrefix(text, leadIn); found && !strings.HasPrefix(rest, "L ") && !strings.HasPrefix(rest, "R ") {
					text = strings.TrimLeftFunc(rest, unicode.IsSpace)
				}
			}
			indent := utf8.RuneCountInString(whole[:len(whole)-len(text)])
			for _, comment := range []string{"#", "%", "//"} {
				text, _, _ = strings.Cut(text, comment)
			}
			if text = strings.TrimSpace(text); text != "" && !yield(number, step{text, indent}) {
				return
			}
		}
	}
}

func withPlainLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(strings.TrimPrefix(text, "\uFEFF"), "\r\n", "\n"), "\r", "\n")
}

// withoutNumber drops "3." or "3)" or "(3)" from the start of a line.
func withoutNumber(text string) string {
	first, rest := firstWord(text)
	digits := strings.Trim(first, "().")
	if _, err := strconv.ParseUint(digits, 10, 32); err != nil || rest == "" || strings.HasSuffix(first, digits) {
		return text
	}
	return rest
}

func firstWord(text string) (word, rest string) {
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], strings.TrimLeftFunc(text[end:], unicode.IsSpace)
}

// lineWork is about what it costs to set up a reader.
const lineWork = 1000

// read reads a line into a store of its own.
func (e *Exercise) read(text string, format syntax.Format) (*syntax.Problem, error) {
	source, options := syntax.NewSource(text), e.Reading
	options.Format = format
	problem, err := syntax.Read(source, options)
	var note *message.Note
	if errors.As(err, &note) && note.Code == message.Syntax {
		_, column := source.Position(note.Span)
		err = &Finding{Code: mistyped, Message: note.Message, Column: column}
	} else if err == nil && (problem.IsSequent || !problem.Format.IsNotation()) {
		err = finding(mistyped, message.ExpectedOneFormula)
	}
	if spent := e.Meter.Spend(lineWork + source.Work()); spent != nil {
		return nil, spent
	}
	return problem, err
}

// adopt copies a problem's formula to the exercise's store. Variables are matched by name.
func (e *Exercise) adopt(problem *syntax.Problem) (formula.ID, error) {
	root := problem.Formula()
	from, to := problem.Store, e.Store
	copies := make([]formula.ID, from.Len())
	for _, id := range from.Subformulas(root) {
		switch node := from.Node(id); {
		case node.Op.IsConstant():
			copies[id] = id
		case node.Op != formula.Variable:
			copies[id] = to.Make(node.Op, copies[node.A], copies[node.B])
		default:
			name := from.Names.InFormula(node.Var())
			if v := to.Names.Find(name); v != 0 {
				copies[id] = to.Literal(cnf.Lit(v))
			} else {
				copies[id] = to.Named(name)
			}
		}
		if from.Pinned(id) {
			to.Pin(copies[id])
		}
	}
	if to.Len() > e.Reading.Limits.OutputLiterals {
		return 0, message.Refuse(message.Limit, message.TooManyLiterals, e.Reading.Limits.OutputLiterals)
	}
	return copies[root], nil
}

func (e *Exercise) readFormula(text string) (formula.ID, error) {
	problem, err := e.read(text, syntax.Detect)
	if err != nil {
		return 0, err
	}
	return e.adopt(problem)
}

// readClauses reads p ∨ ¬q, {p, ¬q}, □ or 1 -2 0, or several such. It returns nil for a formula
// that is not clauses.
func (e *Exercise) readClauses(text string) (*cnf.Set, error) {
	if rest, isDIMACS := strings.CutSuffix(text, " 0"); isDIMACS && e.isNumbered() {
		text = rest
	}
	// Braces and bare numbers make a clause here, where a formula would read them otherwise.
	formats := []syntax.Format{syntax.Formulas, syntax.ClauseSet}
	if strings.ContainsAny(text[:1], "{[") || strings.HasPrefix(text, `\{`) || e.isNumbered() && text != "0" {
		formats = []syntax.Format{syntax.ClauseSet, syntax.Formulas}
	}
	if text == "{}" || text == "[]" || text == "{ }" || text == `\{\}` {
		return cnf.Of(nil), nil
	}
	problem, err := e.read(text, formats[0])
	if mistake := (*Finding)(nil); errors.As(err, &mistake) {
		// Without a connective, "p q" is a clause. With one, it is a slip.
		if other, otherErr := e.read(text, formats[1]); otherErr == nil && (formats[1] == syntax.Formulas || !strings.ContainsAny(text, "∨|")) {
			problem, err = other, nil
		}
	}
	if err != nil {
		return nil, err
	}
	f, err := e.adopt(problem)
	if set := (&cnf.Set{}); err == nil && e.Store.AddClauses(set, f, e.Reading.Limits.Literals) {
		return set, nil
	}
	return nil, err
}

func (e *Exercise) isNumbered() bool {
	return e.Store.Names.Len() > 0 && e.Store.Names.Name(1) != e.Store.Names.InFormula(1)
}

// readLiterals reads literals over the first variables, or else fails with the complaint.
func (e *Exercise) readLiterals(text string, variables int, complaint message.Key) (literals []cnf.Lit, err error) {
	set, err := e.readClauses(text)
	if err != nil {
		return nil, err
	}
	if set == nil {
		return nil, finding(mistyped, complaint)
	}
	for _, clause := range set.All() {
		// A list in braces, or of bare numbers, has been read as one clause.
		if len(clause) == 0 || len(clause) > 1 && strings.ContainsAny(text, "∨|") {
			return nil, finding(mistyped, complaint)
		}
		literals = append(literals, clause...)
	}
	for _, l := range literals {
		if int(l.Var()) > variables {
			return nil, finding(mistyped, message.UnknownVariable, message.Excerpt(e.Store.Names.InFormula(l.Var())))
		}
	}
	return literals, nil
}

// inRestOf moves the column of a mistake that was found in the rest of a line to its place in the whole.
func inRestOf(line, rest string, err error) error {
	if mistake := (*Finding)(nil); errors.As(err, &mistake) && mistake.Column > 0 {
		mistake.Column += utf8.RuneCountInString(line[:len(line)-len(rest)])
	}
	return err
}
