package cdcl

import "clausal/core/internal/dense"

type (
	variable = dense.Var
	lit      = dense.Lit
	truth    = dense.Truth
)

const (
	noLit      = dense.NoLit
	unassigned = dense.Unassigned
	isTrue     = dense.True
	isFalse    = dense.False
)
