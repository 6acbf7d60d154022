package syntax

import "clausal/core/formula"

// A kind is the part that a token plays.
type kind uint8

const (
	endToken kind = iota
	lineEndToken
	separatorToken
	turnstileToken
	openToken
	closeToken
	nameToken
	constantToken
	notToken
	binaryToken
	reversedToken // A ← B, for B → A
)

// A spelling is all the ways to write one token.
type spelling struct {
	kind    kind
	op      formula.Op
	symbols []string
}

var spellings = [...]spelling{
	{notToken, formula.Not, []string{"¬", "~", "!", "-"}},
	{binaryToken, formula.And, []string{"∧", "&", "&&", `/\`}},
	{binaryToken, formula.Nand, []string{"↑"}},
	{binaryToken, formula.Or, []string{"∨", "|", "||", `\/`}},
	{binaryToken, formula.Xor, []string{"⊕"}},
	{binaryToken, formula.Nor, []string{"↓"}},
	{binaryToken, formula.Implies, []string{"→", "->", "=>", "⇒"}},
	{reversedToken, formula.Implies, []string{"←", "<-"}},
	{binaryToken, formula.Iff, []string{"↔", "<->", "<=>", "⇔"}},
	{constantToken, formula.Top, []string{"⊤"}},
	{constantToken, formula.Bottom, []string{"⊥"}},
	{turnstileToken, 0, []string{"⊢", "|-", "⊨", "|="}},
	{separatorToken, 0, []string{",", ";"}},
	{openToken, 0, []string{"(", "["}},
	{closeToken, 0, []string{")", "]"}},
}

// binding gives each connective's precedence, the tightest highest, and the side it groups to.
var binding = [formula.OpCount]struct {
	power      int8
	toTheRight bool
}{
	formula.Not:     {power: 5},
	formula.And:     {power: 4},
	formula.Nand:    {power: 4},
	formula.Or:      {power: 3},
	formula.Xor:     {power: 3},
	formula.Nor:     {power: 3},
	formula.Implies: {power: 2, toTheRight: true},
	formula.Iff:     {power: 1, toTheRight: true},
}
