package message

// What is said about the input's text.
const (
	NothingToRead       Key = "nothing-to-read"
	UnknownCharacter    Key = "unknown-character"
	MissingConnective   Key = "missing-connective"
	MissingOperand      Key = "missing-operand"
	MissingLastOperand  Key = "missing-last-operand"
	NumberAsName        Key = "number-as-name"
	Unclosed            Key = "unclosed"
	Unopened            Key = "unopened"
	Mismatched          Key = "mismatched"
	SeparatorInBrackets Key = "separator-in-brackets"
	TurnstileInBrackets Key = "turnstile-in-brackets"
	SecondTurnstile     Key = "second-turnstile"
	NotASequent         Key = "not-a-sequent"
	NotAFormula         Key = "not-a-formula"
	NotAssociative      Key = "not-associative"
	ChainToTheRight     Key = "chain-to-the-right"
	MixedConnectives    Key = "mixed-connectives"
	DimacsHeader        Key = "dimacs-header"
	DimacsSecondHeader  Key = "dimacs-second-header"
	DimacsLiteral       Key = "dimacs-literal"
	DimacsNoHeader      Key = "dimacs-no-header"
	DimacsClauseCount   Key = "dimacs-clause-count"
	DimacsVariableCount Key = "dimacs-variable-count"
	DimacsUnfinished    Key = "dimacs-unfinished"
)
