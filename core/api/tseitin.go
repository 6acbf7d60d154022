package api

import (
	"clausal/core/formula"
	"clausal/core/tseitin"
	"clausal/core/wire"
)

// mostDrawnNodes bounds the trees that results hold for drawing.
const mostDrawnNodes = 10_000

func prepareTseitin(o *options) func(*call) error {
	settings := tseitin.Options{
		Variant:  tseitin.Variant(o.choice("variant", tseitin.VariantNames(), int(tseitin.Subformula))),
		Simplify: o.boolean("simplify", false),
		Expand:   o.boolean("expand", false),
		Steps:    o.boolean("steps", true),
	}
	compare := o.boolean("compare", false)
	return func(c *call) error { return c.tseitin(settings, compare) }
}

func (c *call) tseitin(settings tseitin.Options, compare bool) error {
	roots, written := c.Roots()
	settings.MaxLiterals = c.limits.OutputLiterals
	made, err := tseitin.Transform(c.Store, roots, settings, c.meter)
	if err != nil {
		return err
	}
	form := clauseForm{made.Clauses, &c.Store.Names, made.FreshNames()}
	c.shown.Clauses, c.shown.Fresh = form.Set, form.fresh
	c.result = form.fields().With("variant", tseitin.VariantNames()[settings.Variant]).With("fresh", form.fresh)
	c.set("size", wire.Object{}.With("input", c.connectives(roots)).With("output", tseitin.Size(made.Clauses)))
	if compare {
		if err = c.compare(form); err != nil {
			return err
		}
	}
	if !settings.Steps {
		return nil
	}
	tree := made.Tree(c.Occurrences, written, mostDrawnNodes)
	c.shown.Definitions, c.shown.SyntaxTree = made.Steps, tree
	if tree != nil {
		c.set("tree", wire.Object{}.With("nodes", wire.List(len(tree), func(i int) any { return c.syntaxNode(tree[i]) })))
	}
	c.set("steps", wire.List(len(made.Steps), func(i int) any {
		step := made.Steps[i]
		clauses := wire.List(step.End-step.First, func(j int) any { return step.First + j })
		return wire.Object{
			{Name: "variable", Value: form.fresh[i]},
			{Name: "definition", Value: step.Definition(form.inFormula)},
			{Name: "span", Value: c.span(step.Span)},
			{Name: "clauses", Value: clauses},
		}
	}))
	return nil
}

// connectives returns the size of a list's conjunction.
func (c *call) connectives(list []formula.ID) int64 {
	sizes, total := c.Store.Sizes(), int64(max(len(list)-1, 0))
	for _, id := range list {
		total = min(total+sizes[id], formula.Huge)
	}
	return total
}

func (c *call) syntaxNode(n tseitin.TreeNode) wire.Object {
	top := c.Store.Node(n.Formula)
	label := top.Op.String()
	if top.Op == formula.Variable {
		label = c.Store.Names.InFormula(top.Var())
	}
	node := wire.Object{}.With("parent", n.Parent).With("label", label).With("span", c.span(n.Span))
	if n.Step >= 0 {
		return node.With("step", n.Step)
	}
	return node
}
