package message

// What is said about a call: its options and its limits.
const (
	AtPlace              Key = "at-place"
	UnknownVerb          Key = "unknown-verb"
	OptionsNotObject     Key = "options-not-object"
	UnknownOption        Key = "unknown-option"
	OptionChoices        Key = "option-choices"
	OptionBoolean        Key = "option-boolean"
	OptionInteger        Key = "option-integer"
	OptionObject         Key = "option-object"
	TooMuchText          Key = "too-much-text"
	TooManyLiterals      Key = "too-many-literals"
	TooManyConnectives   Key = "too-many-connectives"
	TooManyVariables     Key = "too-many-variables"
	TooDeep              Key = "too-deep"
	TooManyClauses       Key = "too-many-clauses"
	DistributionExplodes Key = "distribution-explodes"
	DistributionTooLong  Key = "distribution-too-long"
	MoreThan             Key = "more-than"
	ProofTooLarge        Key = "proof-too-large"
	ResultTooLarge       Key = "result-too-large"
	BudgetSpent          Key = "budget-spent"
	TimedOut             Key = "timed-out"
	Bug                  Key = "bug"
)
