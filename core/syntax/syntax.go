// Package syntax reads text as a problem: formulas, a sequent or clauses.
//
// A silent misreading is the worst fault a reader can have. Where text can mean two things, this
// one warns or refuses, and names the cause.
package syntax

import (
	"errors"
	"slices"

	"clausal/core/budget"
	"clausal/core/formula"
	"clausal/core/message"
	"clausal/core/wire"
)

// Format is a kind of input.
type Format uint8

// The formats, in the order of FormatNames, and the wish to have the format detected.
const (
	Formulas Format = iota
	Sequent
	ClauseSet
	DIMACS
	Graph
	TPTP
	Detect
)

// FormatNames returns what the formats are called.
func FormatNames() []string {
	return []string{"formula", "sequent", "clauses", "dimacs", "graph", "tptp"}
}

// IsNotation tells whether the format is one of formulas as people write them.
func (f Format) IsNotation() bool { return f <= ClauseSet }

// Options say how to read.
type Options struct {
	Format Format
	Limits budget.Limits
	// Params are values for a family of formulas: integers, and arrays of integers, names or tuples.
	Params wire.Object
	// Compose returns a name in Unicode's normal form C. It may be nil.
	Compose func(string) string
}

// Read reads the source. Its error is a *message.Note.
func Read(source *Source, options Options) (problem *Problem, err error) {
	if len(source.original) > options.Limits.InputBytes {
		return nil, message.Refuse(message.Limit, message.TooMuchText, options.Limits.InputBytes)
	}
	defer func() {
		if stop := recover(); stop != nil {
			var note *message.Note
			if err, _ = stop.(error); !errors.As(err, &note) {
				panic(stop)
			}
		}
	}()
	r := newReader(source, options)
	if options.Format == DIMACS || options.Format == Detect && looksLikeDIMACS(r.text) {
		r.readDIMACS()
	} else {
		newParser(r).readFormulas()
	}
	slices.SortStableFunc(r.Warnings, func(a, b message.Note) int { return int(a.Span.Start - b.Span.Start) })
	return r.Problem, nil
}

// A reader is what all formats share: the text, a place in it, and the problem so far. It ends at
// the first error by panicking with a *message.Note, which Read recovers.
type reader struct {
	*Problem
	options Options
	text    string
	at      int
}

func newReader(source *Source, options Options) *reader {
	return &reader{Problem: &Problem{Store: formula.NewStore()}, options: options, text: source.text}
}

func span(start, end int) formula.Span { return formula.Span{Start: int32(start), End: int32(end)} }

func (r *reader) quote(at formula.Span) string { return message.Excerpt(r.text[at.Start:at.End]) }

func (r *reader) fail(at formula.Span, key message.Key, args ...any) {
	panic(&message.Note{Code: message.Syntax, Message: message.New(key, args...), Span: at})
}

// within refuses the input if a figure passes its limit.
func (r *reader) within(figure, limit int, key message.Key) {
	if figure > limit {
		panic(message.Refuse(message.Limit, key, limit))
	}
}

// mostWarnings bounds the warnings of one kind, which a generated file could repeat without end.
const mostWarnings = 5

func (r *reader) warn(code message.Code, at formula.Span, key message.Key, args ...any) {
	given := 0
	for _, warning := range r.Warnings {
		if warning.Message.Key == key {
			given++
		}
	}
	if given < mostWarnings {
		r.Warnings = append(r.Warnings, message.Note{Code: code, Message: message.New(key, args...), Span: at})
	}
}
