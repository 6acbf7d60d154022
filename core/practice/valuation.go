package practice

import (
	"cmp"
	"errors"
	"slices"
	"sort"
	"strings"

	"clausal/core/cdcl"
	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/message"
)

// A valuation marks a model or a countermodel. Values are correct while the other variables can
// still make the formula what is wanted, and complete once they cannot fail to.
type valuation struct {
	*Exercise
	variables        int
	wanted, unwanted *cdcl.Solver
	values           []cnf.Lit
}

func (e *Exercise) newValuation() (*valuation, error) {
	v := &valuation{Exercise: e, variables: e.Store.Names.Len()}
	f := e.Formula()
	if e.Task == Countermodel {
		f = e.Store.Not(f)
	}
	var err error
	if v.wanted, _, err = e.solverFor(f); err == nil {
		v.unwanted, _, err = e.solverFor(e.Store.Not(f))
	}
	return v, err
}

// The ways to write a value, in lower case.
const (
	trueWords  = ` 1 ⊤ t true v vrai p prawda \top `
	falseWords = ` 0 ⊥ f false faux fałsz \bot `
)

// itemsOf splits a line at the commas and semicolons outside names, less any braces around it all.
func itemsOf(line string) (items []string) {
	if inner, found := strings.CutPrefix(line, "{"); found {
		line = strings.TrimSuffix(inner, "}")
	}
	start, depth := 0, 0
	for i, c := range line + "," {
		switch {
		case c == '{' || c == '(' || c == '[':
			depth++
		case c == '}' || c == ')' || c == ']':
			depth--
		case (c == ',' || c == ';') && (depth == 0 || i == len(line)):
			items, start = append(items, strings.TrimSpace(line[start:i])), i+1
		}
	}
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// readItem reads literals, or "p = 1". Several of the second kind may follow each other.
func (v *valuation) readItem(item string) (literals []cnf.Lit, err error) {
	for _, sign := range []string{":=", "↦", ":"} {
		item = strings.ReplaceAll(item, sign, "=")
	}
	for item != "" {
		name, rest, hasValue := strings.Cut(item, "=")
		word, rest := firstWord(strings.TrimSpace(rest))
		word = " " + strings.ToLower(word) + " "
		isFalse := strings.Contains(falseWords, word)
		if name = strings.TrimSpace(name); name == "" || hasValue && !isFalse && !strings.Contains(trueWords, word) {
			return nil, finding(mistyped, message.ExpectedValues)
		}
		read, err := v.readLiterals(name, v.variables, message.ExpectedValues)
		if mistake := (*Finding)(nil); errors.As(err, &mistake) {
			mistake.Column = 0
		}
		if err != nil {
			return nil, err
		}
		if hasValue && len(read) != 1 {
			return nil, finding(mistyped, message.ExpectedValues)
		}
		if isFalse {
			read[0] = -read[0]
		}
		literals, item = append(literals, read...), rest
	}
	return literals, nil
}

func (v *valuation) take(line string) (string, error) {
	values := v.values
	for _, item := range itemsOf(line) {
		literals, err := v.readItem(item)
		if err != nil {
			return "", err
		}
		values = append(values, literals...)
	}
	if model, err := v.wanted.Search(values...); err != nil {
		return "", err
	} else if model == nil {
		return "", v.blame(values)
	}
	added := values[len(v.values):]
	if v.values = values; len(added) == 0 {
		return formula.Top.String(), nil
	}
	return v.joined(added, ", "), nil
}

// blame names the first of the new values after which the formula cannot be what is wanted.
func (v *valuation) blame(values []cnf.Lit) error {
	const code = "wrong-value"
	if model, err := v.wanted.Search(); model == nil || err != nil {
		mistake := v.nothingToGive()
		mistake.Code = code
		return cmp.Or(err, error(mistake))
	}
	count := len(v.values) + sort.Search(len(values)-len(v.values), func(i int) bool {
		model, _ := v.wanted.Search(values[:len(v.values)+i+1]...)
		return model == nil
	})
	last := values[min(count, len(values)-1)]
	if slices.Contains(values[:count], -last) {
		return finding(code, message.BothValues, v.literalText(cnf.Lit(last.Var())))
	}
	mistake := finding(code, message.NeverTrue, v.literalText(last))
	if v.Task == Countermodel {
		mistake.Message.Key = message.NeverFalse
	}
	model := cnf.NewModel(v.variables)
	for _, l := range slices.Backward(values) {
		model[l.Var()] = l > 0
	}
	mistake.Witness = literalsOf(model, v.variables)
	return mistake
}

func (v *valuation) nothingToGive() *Finding {
	if v.Task == Countermodel {
		return finding(impossible, message.NoCountermodelToGive)
	}
	return finding(impossible, message.NoModelToGive)
}

func (v *valuation) finish(m *Marking) error {
	model, err := v.unwanted.Search(v.values...)
	m.Complete = model == nil
	return err
}

// hint gives a value that the formula needs, given the others of one solution.
func (v *valuation) hint() (string, error) {
	model, err := v.wanted.Search(v.values...)
	if model == nil {
		return "", cmp.Or(err, error(v.nothingToGive()))
	}
	solution := append(slices.Clone(v.values), literalsOf(model, v.variables)...)
	if _, err = v.unwanted.Search(solution...); err != nil {
		return "", err
	}
	isGiven := cnf.NewModel(v.variables)
	for _, l := range v.values {
		isGiven[l.Var()] = true
	}
	for _, l := range v.unwanted.Failed() {
		if !isGiven[l.Var()] {
			return v.literalText(l), nil
		}
	}
	if len(v.values) > 0 {
		return "", nil
	}
	return formula.Top.String(), nil
}
