package check_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"clausal/core/check"
	"clausal/core/cnf"
	"clausal/core/formula"
	"clausal/core/internal/logictest"
)

func wantFault(t *testing.T, err error, kind check.FaultKind, at int) {
	t.Helper()
	if fault, ok := errors.AsType[*check.Fault](err); !ok || *fault != (check.Fault{Kind: kind, At: at}) {
		t.Errorf("got %v, want %s at %d", err, kind, at)
	}
}

func TestModelAcceptsExactlyTheModels(t *testing.T) {
	logictest.Check(t, func(t *rapid.T) {
		set := logictest.Clauses(t, 5, 8)
		for model := range logictest.Assignments(set.Variables) {
			if err := check.Model(set, model); (err == nil) != logictest.Satisfies(model, set) {
				t.Fatalf("%v: %v", model, err)
			}
		}
	})
}

func TestModelFaults(t *testing.T) {
	set := cnf.Of(cnf.Clause{1, 2}, cnf.Clause{-1})
	wantFault(t, check.Model(set, cnf.Model{false, true, true}), check.FalseClause, 1)
	wantFault(t, check.Model(set, cnf.Model{false, false}), check.Unassigned, 2)
	wantFault(t, check.Model(set, nil), check.Unassigned, 1)
}

func TestValue(t *testing.T) {
	store := formula.NewStore()
	f := store.Make(formula.Implies, store.Named("p"), store.Named("q"))
	for model := range logictest.Assignments(2) {
		value := !model[1] || model[2]
		if err := check.Value(store, f, model, value); err != nil {
			t.Errorf("%v: %v", model, err)
		}
		wantFault(t, check.Value(store, f, model, !value), check.WrongValue, int(f))
	}
	wantFault(t, check.Value(store, f, cnf.NewModel(1), true), check.Unassigned, 2)
	wantFault(t, check.Value(store, -1, cnf.NewModel(2), true), check.OutOfRange, -1)
}
