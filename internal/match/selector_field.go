package match

import (
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// field reads what follows a ".". The selector .body matches a node in that field of its parent, and
// .body.statements a node at that path from an ancestor.
func (p *selectorParser) field(parents kindSet) *part {
	var path []string
	kinds := anyKind() // of the nodes that the path so far leads to
	for {
		start := p.offset
		name := p.fieldName()

		// Only a path of one field starts at the parent. Of other ancestors nothing is known.
		if len(path) == 0 && !p.atOneOf(".") {
			kinds = parents
		}
		children, known := kindsInField(kinds, name)
		if children.isEmpty() {
			p.failOnField(start, name, kinds, known)
		}
		path = append(path, name)
		kinds = children

		if !p.take(".") {
			return &part{test: isAtPath(path), kinds: kinds}
		}
	}
}

// fieldName reads the name of a field. A selector that names the doc comments has to look into them.
func (p *selectorParser) fieldName() string {
	name := p.read(namePattern(), "a field")
	if name == docsField {
		p.query.NeedsJSDoc = true
	}
	return name
}

// kindsInField returns the kinds that the owners can have in the field of some name. For a suggestion,
// it also returns the names of all their fields that hold nodes.
func kindsInField(owners kindSet, name string) (children kindSet, known []string) {
	for kind := range owners.all() {
		for _, field := range kind.Fields[:kind.Children] {
			known = append(known, field.Name)
			if field.Name == name {
				children = children.union(kindsNamed(field.Type))
			}
		}
	}
	return children, known
}

// isAtPath returns the test that some fields lead from an ancestor to a node.
func isAtPath(path []string) test {
	upwards := slices.Clone(path)
	slices.Reverse(upwards)

	return func(n ast.Node, _ *search) bool {
		for _, name := range upwards {
			if field, _ := ast.CursorOf(n).Field(); field != name {
				return false
			}
			n = n.Parent()
		}
		return true
	}
}

// failOnField reports a field that none of the owners has, and suggests one of the known ones.
func (p *selectorParser) failOnField(offset int, name string, owners kindSet, known []string) {
	lack := "no node here has a"
	if kinds := slices.Collect(owners.all()); len(kinds) == 1 {
		lack = kinds[0].Name + " has no"
	}
	if len(known) == 0 {
		p.failAt(offset, "%s field %q, nor any other", lack, name)
	}
	p.failAt(offset, "%s field %q; did you mean %s?", lack, name, nearest(name, known))
}
