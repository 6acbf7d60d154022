package api_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clausal/core/api"
)

var update = flag.Bool("update", false, "write the answers into the transcripts")

// TestTranscripts runs testdata/*.txt. Blank lines separate entries. An entry is a call,
//
//	VERB FIELD,FIELD {options}: input
//
// and then a line for each field of the answer. In the input, ⏎ is a line end. Errors and warnings
// are always shown, and "clauses" are written with their variables' names.
func TestTranscripts(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		entries := strings.Split(strings.TrimSpace(string(text)), "\n\n")
		for i, entry := range entries {
			if strings.HasPrefix(entry, "#") {
				continue
			}
			call, _, _ := strings.Cut(entry, "\n")
			if entries[i] = call + "\n" + answer(t, call); entries[i] != entry && !*update {
				t.Errorf("%s\nwant %s\ngot  %s", file, entry, entries[i])
			}
		}
		if *update {
			if err := os.WriteFile(file, []byte(strings.Join(entries, "\n\n")+"\n"), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func answer(t *testing.T, call string) string {
	head, input, _ := strings.Cut(call+" ", ": ")
	parts := append(strings.SplitN(head, " ", 3), "", "")
	result := ask[map[string]json.RawMessage](t, parts[0], strings.ReplaceAll(input[:max(len(input)-1, 0)], "⏎", "\n"), parts[2])
	type note struct{ Code, Message string }
	if failure := result["error"]; failure != nil {
		said := decode[note](t, failure)
		return said.Code + " error: " + said.Message
	}
	var lines []string
	for field := range strings.SplitSeq(parts[1], ",") {
		lines = append(lines, field+" = "+show(t, field, result))
	}
	for _, said := range decode[[]note](t, result["warnings"]) {
		lines = append(lines, said.Code+" warning: "+said.Message)
	}
	return strings.Join(lines, "\n")
}

func show(t *testing.T, field string, result map[string]json.RawMessage) string {
	switch raw := result[field]; {
	case raw == nil:
		return "(absent)"
	case field == "cnf":
		return decode[clauseSet](t, raw).String()
	case field == "clauses":
		return clauseSet{decode[[]string](t, result["variables"]), decode[[][]int](t, raw)}.String()
	case raw[0] == '"':
		return strings.NewReplacer("\n", "⏎", "\r", "␍").Replace(decode[string](t, raw))
	default:
		return string(raw)
	}
}

type clauseSet struct {
	Variables []string
	Clauses   [][]int
}

func (c clauseSet) String() string {
	var clauses []string
	for _, clause := range c.Clauses {
		text := ""
		for _, l := range clause {
			text += fmt.Sprint(" ", strings.Repeat("¬", min(max(-l, 0), 1)), c.Variables[max(l, -l)-1])
		}
		clauses = append(clauses, "{"+strings.TrimSpace(text)+"}")
	}
	return strings.Join(clauses, " ")
}

type failer interface{ Fatalf(string, ...any) }

func decode[T any](t failer, text []byte) (value T) {
	if err := json.Unmarshal(text, &value); err != nil {
		t.Fatalf("%v in %.200s", err, text)
	}
	return value
}

func ask[T any](t failer, verb, input, options string) T {
	return decode[T](t, api.Call(api.Host{Limits: api.LibraryLimits()}, api.Request{Verb: verb, Input: input, Options: options}).JSON.Bytes())
}
