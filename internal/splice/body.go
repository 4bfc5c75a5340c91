package splice

// After => and at the start of a statement, a brace starts a block, and elsewhere an object. The same text may parse as
// either, so no trial can tell which is right. That is decided here, from what the code is and what it comes from.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// A meaning is what some code is meant as.
type meaning int

const (
	meansOther meaning = iota
	meansExpression
	meansBlock
)

func isArrowBody(n ast.Node) bool { return typeOfPlace(n) == "ConciseBody" }

// needsExpression reports whether an expression can take a hole's place, and a block cannot.
func (f *filling) needsExpression(h *hole) bool {
	if h.isRoot {
		return is[ast.Expression](f.site.Node) && takesExpression(f.site.Node) && !isArrowBody(f.site.Node)
	}
	return takesExpression(h.node) && !h.isStatement() && !isArrowBody(h.node)
}

// looksLikeAMethod matches the start of a statement that an object would take for a method.
var looksLikeAMethod = lazy.Regexp(`^(if|while)\s*\(`)

// getsStatements reports whether a hole that a form has as a member of an object gets statements, even none.
func (f *form) getsStatements(s *site) bool {
	return slices.ContainsFunc(f.holes, func(h hole) bool {
		if h.node == nil || !is[*ast.ShorthandPropertyAssignment](h.node.Parent()) {
			return false
		}
		if value, ok := s.values[h.name]; ok {
			return slices.ContainsFunc(piecesOf(value), looksLikeAMethod().MatchString)
		}
		isFromEmptyBlock := is[*ast.Block](match.HolderOf(s.Match, h.name))
		return isFromEmptyBlock || slices.ContainsFunc(s.Captures[h.name].Nodes, is[ast.Statement])
	})
}

// asArrowBody guards the code for a match that is such a body.
func (f *filling) asArrowBody(code *Code) (*Code, error) {
	meant, err := f.meaningOfTemplate()
	switch meant {
	case meansBlock:
		return f.guardingComments(code), err
	case meansExpression:
		return f.withGuard(code, expressionGuard(FieldOf(f.site.Node), false)), err
	default:
		return f.InPlaceOf(f.site.Node, code, true), err
	}
}

func (f *filling) meaningOfTemplate() (meaning, error) {
	if len(f.form.roots) != 1 {
		return meansOther, nil
	}
	if len(f.form.holes) == 0 || !f.form.holes[0].isRoot {
		return meaningOfNode(f.form.roots[0]), nil
	}

	h := &f.form.holes[0]
	if value, ok := f.site.values[h.name]; ok {
		return f.meaningOfComputed(h, strings.TrimSpace(value.String()))
	}
	if nodes := f.captureOf(h).Nodes; len(nodes) == 1 {
		return meaningOfNode(nodes[0]), nil
	}
	return meansOther, nil
}

func (f *filling) meaningOfComputed(h *hole, text string) (meaning, error) {
	if source := f.sourceSpelt(h, text); source != nil {
		return meaningOfNode(source), nil
	}
	if !strings.HasPrefix(text, "{") {
		if f.isExpression(h, text) {
			return meansExpression, nil
		}
		return meansOther, nil
	}

	readings, err := f.readingsOf(text, likeliestRole)
	if len(readings) == 0 || len(readings[0].Nodes) != 1 {
		return meansOther, err
	}
	return meaningOfReading(readings[0].Nodes[0], f.comesFromBlock(h)), nil
}

// comesFromBlock reports whether a computed hole takes the place of a block, or is made of one or of its statements.
func (f *filling) comesFromBlock(h *hole) bool {
	for _, name := range f.template.lets.Reads(h.name) {
		if is[*ast.Block](match.HolderOf(f.site.Match, name)) {
			return true
		}
	}
	return h.isRoot && is[*ast.Block](f.site.Node) || slices.ContainsFunc(f.nodesBehind(h), is[ast.Statement])
}

// meaningOfReading judges new code by its likeliest reading. {} and { $A } stay a block if they come from one.
func meaningOfReading(root ast.Node, wasBlock bool) meaning {
	object, ok := root.(*ast.ObjectLiteralExpression)
	if !ok {
		return meaningOfNode(root)
	}

	hasOnlyNames := true
	for _, member := range object.Properties {
		if isNoMember(member) {
			return meansBlock
		}
		hasOnlyNames = hasOnlyNames && is[*ast.ShorthandPropertyAssignment](member)
	}
	if wasBlock && hasOnlyNames {
		return meansBlock
	}
	return meansExpression
}

func meaningOfNode(n ast.Node) meaning {
	switch {
	case is[*ast.Block](n):
		return meansBlock
	case is[ast.Expression](n):
		return meansExpression
	}
	return meansOther
}

// endsInBraces matches code that starts like a statement which ends in a block, and that ends in one.
var endsInBraces = lazy.Regexp(`(?s)^(\{|(if|for|while|try|switch|class|(async\s+)?function)\b).*\}$`)

// onlyLooksLikeAStatement reports whether such a text is an object, a function or a class that was captured as an
// expression, and is handed on as it is.
func (f *filling) onlyLooksLikeAStatement(h *hole, text string) bool {
	return endsInBraces().MatchString(text) && is[ast.Expression](f.sourceSpelt(h, text))
}

// isStatementWithBlock judges a computed text that stands where a statement can.
func (f *filling) isStatementWithBlock(h *hole, text string) bool {
	return endsInBraces().MatchString(text) && !f.onlyLooksLikeAStatement(h, text)
}

// endsStatement reports whether computed statements need no semicolon after them. If this errs, a boundary adds one.
func (f *filling) endsStatement(h *hole, text string) bool {
	return strings.HasSuffix(text, ";") || f.isStatementWithBlock(h, text)
}
