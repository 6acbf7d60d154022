// Package cdcl is the fast solver: conflict-driven clause learning.
//
// The loop is in search.go, and each technique that it calls on has a file of its own.
//
// The storage is shaped for WebAssembly, where Go pays dearly for calls and for writing pointers.
// All clauses lie in one slice (arena.go) and all watch lists in another (watch.go), both
// addressed by offsets. The search therefore allocates only when a slice must grow, and leaves
// the garbage collector nothing to follow.
//
// The search is the same on every machine. It reads no clock, and never adds to a product of
// floats, which some processors would round once and others twice.
package cdcl

import (
	"clausal/core/budget"
	"clausal/core/cnf"
)

// Options says what Solve gives beside the verdict.
type Options struct {
	// Certificate asks for a proof if there is no model.
	Certificate bool
	// MaxCertificate is the most bytes that the proof may take, or 0 for no limit.
	MaxCertificate int
}

// Result is a verdict with its evidence.
type Result struct {
	// Model is nil if the clauses have none.
	Model cnf.Model
	// Certificate is DRAT text that ends with the empty clause.
	Certificate []byte
}

// Solve looks for a model of the clauses. It fails with the meter's error, or with
// ErrCertificateTooLarge.
func Solve(set *cnf.Set, options Options, meter *budget.Meter) (Result, error) {
	s := New(set, meter)
	s.proof = proof{wanted: options.Certificate, limit: options.MaxCertificate}
	model, err := s.Search()
	if model != nil || err != nil {
		return Result{Model: model}, err
	}
	s.proof.add(nil)
	if s.proof.err != nil {
		return Result{}, s.proof.err
	}
	return Result{Certificate: s.proof.text}, nil
}
