package syntax

import (
	"strings"
	"unicode/utf8"

	"clausal/core/formula"
)

// Source is the user's text. It turns the reader's spans into places that the user can find.
type Source struct {
	original string
	text     string  // what the reader reads
	counts   []int32 // the code points before each block of the original; made when first needed
}

// NewSource returns the source of a text.
func NewSource(text string) *Source { return &Source{original: text, text: text} }

// Offsets returns the code points of the user's text before the span's start and before its end.
func (s *Source) Offsets(at formula.Span) (start, end int) {
	return s.codePoints(int(at.Start)), s.codePoints(int(at.End))
}

// Position returns the line and the column of the span's start, from 1, in code points.
func (s *Source) Position(at formula.Span) (line, column int) {
	before := s.original[:at.Start]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}

const blockBytes = 64

func (s *Source) codePoints(offset int) int {
	if s.counts == nil {
		s.counts = make([]int32, 1, len(s.original)/blockBytes+1)
		for end := blockBytes; end <= len(s.original); end += blockBytes {
			s.counts = append(s.counts, s.counts[len(s.counts)-1]+runeStarts(s.original[end-blockBytes:end]))
		}
	}
	block := offset / blockBytes
	return int(s.counts[block] + runeStarts(s.original[block*blockBytes:offset]))
}

func runeStarts(text string) (count int32) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}
