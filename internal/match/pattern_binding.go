package match

import "github.com/tsast/tsast/pkg/ast"

// A binding is what a metavariable stands for in the present attempt.
type binding struct {
	hole  *hole
	nodes []ast.Node

	// If there are no nodes, these say where they would be.
	offset int
	owner  ast.Node
}

// bind lets a metavariable stand for some nodes, and takes that back if the rest of the match fails.
// One that is already bound has to stand for the same code again.
func (a *attempt) bind(b binding, next func() bool) bool {
	if b.hole.name != "" {
		if earlier := a.earlier(b.hole.name); earlier != nil {
			return sameCode(earlier.nodes, b.nodes) && next()
		}
	}
	if !a.meetsConditions(b) {
		return false
	}

	a.bindings = append(a.bindings, b)
	if next() {
		return true
	}
	a.bindings = a.bindings[:len(a.bindings)-1]
	return false
}

// lookUp returns the binding of a metavariable, or nil.
func (a *attempt) lookUp(name string) *binding {
	for i := range a.bindings {
		if a.bindings[i].hole.name == name {
			return &a.bindings[i]
		}
	}
	return nil
}

// earlier is like lookUp, and also knows the captures of other patterns.
func (a *attempt) earlier(name string) *binding {
	if own := a.lookUp(name); own != nil || a.solver == nil {
		return own
	}
	return a.solver.lookUp(name)
}

// meetsConditions reports whether each node of a binding meets each condition on its metavariable.
func (a *attempt) meetsConditions(b binding) bool {
	if a.solver == nil {
		return true
	}
	for _, condition := range a.narrowing {
		if condition.capture != b.hole.name {
			continue
		}
		for _, n := range b.nodes {
			if !condition.test(n, a.search) {
				return false
			}
		}
	}
	return true
}

// capture returns the code of a binding. A tree that was not parsed has no file, and so no text.
func (b binding) capture(file *ast.SourceFile) Capture {
	c := Capture{Nodes: b.nodes, Start: b.offset, End: b.offset}
	if len(b.nodes) > 0 {
		c.Start = b.nodes[0].Start()
		c.End = b.nodes[len(b.nodes)-1].End()
	}

	// "$A" captures what is between the quotes.
	if b.hole.inString && c.End-c.Start >= len(`""`) {
		c.Start++
		c.End--
	}

	if file != nil && c.Start <= c.End && c.End <= len(file.Text) {
		c.Text = file.Text[c.Start:c.End]
	}
	return c
}
