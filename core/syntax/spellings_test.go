package syntax

import (
	"os"
	"strings"
	"testing"
)

func TestTheManualListsEverySpelling(t *testing.T) {
	manual, err := os.ReadFile("../../docs/input.md")
	if err != nil {
		t.Fatal(err)
	}
	cell := func(list string) string {
		if list == "" {
			return ""
		}
		return "`" + strings.ReplaceAll(list, "|", `\|`) + "`"
	}
	for _, s := range spellings {
		row := " | " + cell(s.symbols) + " | " + cell(s.latex) + " | " + cell(s.words) + " |\n"
		isPunctuation := s.kind == separatorToken || s.kind == openToken || s.kind == closeToken
		if !isPunctuation && s.kind != cardinalityToken && !strings.Contains(string(manual), row) {
			t.Errorf("docs/input.md lacks the row%s", row)
		}
	}
}

func TestEverySpellingReadsAsTheCanonicalOne(t *testing.T) {
	frames := map[kind]string{
		notToken: "@ p", binaryToken: "p @ q", reversedToken: "p @ q", constantToken: "p → @", turnstileToken: "p @ q",
		bigToken: "@_{i=1}^{2} p_i", quantifierToken: "@ i in 1..2: p_i", emptySetToken: "@",
	}
	for _, s := range spellings {
		frame, readable := frames[s.kind]
		if !readable {
			continue
		}
		want := mustRead(t, strings.Replace(frame, "@", strings.Fields(s.symbols)[0], 1))
		all := s.symbols + " " + s.latex + " " + s.words + " " + strings.ToUpper(strings.NewReplacer("$true", "", "$false", "").Replace(s.words))
		for spelling := range strings.FieldsSeq(all) {
			if got := mustRead(t, strings.Replace(frame, "@", spelling, 1)); got != want {
				t.Errorf("%s reads as %s, not as %s", spelling, got, want)
			}
		}
	}
}

func TestCounterpartsPairUp(t *testing.T) {
	for _, c := range []counterparts{subscripts, superscripts, symbolFont, typography, lookalikes, barredLetters} {
		if len([]rune(c.from)) != len([]rune(c.to)) {
			t.Errorf("%s and %s differ in length", c.from, c.to)
		}
	}
}
