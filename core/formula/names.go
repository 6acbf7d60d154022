package formula

import (
	"strconv"

	"clausal/core/cnf"
)

// Names numbers a problem's variables in order of first appearance. The variables of DIMACS keep
// their own numbers instead, and take no room here.
type Names struct {
	numbered int
	names    []string
	numbers  map[string]cnf.Var
}

// Numbered returns the names "1" to "count".
func Numbered(count int) Names { return Names{numbered: count} }

// Len returns the number of variables.
func (n *Names) Len() int { return n.numbered + len(n.names) }

// Intern returns the number of the variable with that name, which it adds if it is new.
func (n *Names) Intern(name string) cnf.Var {
	if v, known := n.numbers[name]; known {
		return v
	}
	if n.numbers == nil {
		n.numbers = map[string]cnf.Var{}
	}
	n.names = append(n.names, name)
	n.numbers[name] = cnf.Var(n.Len())
	return cnf.Var(n.Len())
}

// Has tells whether a named variable is called name.
func (n *Names) Has(name string) bool { return n.numbers[name] != 0 }

// Name returns what v is called in models and lists of variables.
func (n *Names) Name(v cnf.Var) string {
	if int(v) <= n.numbered {
		return strconv.Itoa(int(v))
	}
	return n.names[int(v)-n.numbered-1]
}

// InFormula returns what v is called in a formula, where a bare number would read as a constant.
func (n *Names) InFormula(v cnf.Var) string {
	if int(v) <= n.numbered {
		return "x_" + n.Name(v)
	}
	return n.Name(v)
}

// Fresh returns count names that are not in use: the prefix and the lowest numbers from 1.
func (n *Names) Fresh(prefix string, count int) []string {
	fresh := make([]string, 0, count)
	for number := 1; len(fresh) < count; number++ {
		if name := prefix + strconv.Itoa(number); !n.Has(name) {
			fresh = append(fresh, name)
		}
	}
	return fresh
}
