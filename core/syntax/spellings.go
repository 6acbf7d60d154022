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
	emptySetToken
	nameToken
	constantToken
	notToken
	binaryToken
	reversedToken   // A ← B, for B → A
	bigToken        // ⋀ and ⋁, which bind like ¬
	quantifierToken // forall and the like, which reach to the end of the formula
	cardinalityToken
)

// A spelling is all the ways to write one token, each list separated by spaces. The first symbol
// is the canonical one. Words take any letter case. docs/input.md is tested against this table.
type spelling struct {
	kind                  kind
	op                    formula.Op
	symbols, latex, words string
}

var spellings = [...]spelling{
	{notToken, formula.Not, "¬ ~ ! - ∼ ¯", `\neg \lnot \sim \bar \overline`, "not non nie"},
	{binaryToken, formula.And, `∧ & && /\ ^ * · ⋅ ∙`, `\wedge \land \cdot`, "and et i oraz"},
	{binaryToken, formula.Nand, "↑ ⊼", `\uparrow \barwedge`, "nand"},
	{binaryToken, formula.Or, `∨ | || \/ +`, `\vee \lor`, "or v ou lub"},
	{binaryToken, formula.Xor, "⊕ ⊻ <~> != ≠ ≢", `\oplus \veebar`, "xor"},
	{binaryToken, formula.Nor, "↓ ⊽", `\downarrow`, "nor"},
	{
		binaryToken, formula.Implies, "→ -> --> => ==> ⇒ ⟹ ⟶ ⊃ =⇒ -→",
		`\to \rightarrow \longrightarrow \Rightarrow \Longrightarrow \implies \supset`, "implies implique implikuje",
	},
	{
		reversedToken, formula.Implies, "← <- <-- <= <== ⇐ ⟸ ⟵ ⇐= ←-",
		`\gets \leftarrow \longleftarrow \Leftarrow \Longleftarrow \impliedby`, "",
	},
	{
		binaryToken, formula.Iff, "↔ <-> <--> <=> <==> ⇔ ⟺ ⟷ ≡ == = ⇐⇒ ←→",
		`\leftrightarrow \longleftrightarrow \Leftrightarrow \Longleftrightarrow \iff \equiv`, "iff ssi wtw",
	},
	{constantToken, formula.Top, "⊤", `\top`, "1 $true true vrai prawda"},
	{constantToken, formula.Bottom, "⊥ _|_ □ ◻ ⟂", `\bot \perp \square \Box`, "0 $false false faux fałsz"},
	{turnstileToken, 0, "⊢ |- |-- ⊦ ⊨ |= ⊧ ∴", `\vdash \models \vDash \therefore`, ""},
	{bigToken, formula.And, "⋀", `\bigwedge`, ""},
	{bigToken, formula.Or, "⋁", `\bigvee`, ""},
	{quantifierToken, formula.And, "∀", `\forall`, "forall"},
	{quantifierToken, formula.Or, "∃", `\exists`, "exists"},
	{cardinalityToken, 0, "", "", "exactly atmost atleast"},
	{emptySetToken, 0, "∅", `\emptyset \varnothing`, ""},
	{separatorToken, 0, ", ;", "", ""},
	{openToken, 0, "( [ {", "", ""},
	{closeToken, 0, ") ] }", "", ""},
}

// tptpSpellings are TPTP's own connectives.
var tptpSpellings = [...]spelling{
	{kind: notToken, op: formula.Not, symbols: "~"},
	{kind: binaryToken, op: formula.And, symbols: "&"},
	{kind: binaryToken, op: formula.Nand, symbols: "~&"},
	{kind: binaryToken, op: formula.Or, symbols: "|"},
	{kind: binaryToken, op: formula.Xor, symbols: "<~>"},
	{kind: binaryToken, op: formula.Nor, symbols: "~|"},
	{kind: binaryToken, op: formula.Implies, symbols: "=>"},
	{kind: reversedToken, op: formula.Implies, symbols: "<="},
	{kind: binaryToken, op: formula.Iff, symbols: "<=>"},
	{kind: constantToken, op: formula.Top, symbols: "$true"},
	{kind: constantToken, op: formula.Bottom, symbols: "$false"},
	{kind: separatorToken, symbols: ","},
	{kind: openToken, symbols: "("},
	{kind: closeToken, symbols: ")"},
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
