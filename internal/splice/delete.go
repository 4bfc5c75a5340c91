package splice

import (
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// Delete removes n, with the comma or the sign that belongs to it.
func (p *Plan) Delete(n ast.Node) {
	for is[*ast.ParenthesizedExpression](n.Parent()) {
		n = n.Parent()
	}

	field := FieldOf(n)
	switch {
	case field == nil:
		p.Edits = append(p.Edits, Edit{Start: p.bodyStart(), End: len(p.Text)})
	case field.Shape == schema.List, field.Type == "Statement" && !field.Optional:
		p.slotOf(n, field).deleted = true
	case goesWithItsChild(n.Parent()):
		p.Delete(n.Parent())
	case field.Type == "ConciseBody", field.Name == "elseStatement" && p.precedesElse(n):
		p.Edits = append(p.Edits, p.emptied(n)...)
	case field.Optional:
		p.Edits = append(p.Edits, p.removalWithSign(n, field))
	default:
		p.Refuse(n, "cannot delete this %s, because a %s needs its %s; replace it instead",
			n.Kind(), n.Parent().Kind(), field.Name)
	}
}

// goesWithItsChild reports whether a node only wraps another, and is nothing without it.
func goesWithItsChild(n ast.Node) bool {
	switch n.(type) {
	case *ast.ExpressionStatement, *ast.VariableStatement, *ast.Decorator, *ast.JsxExpression:
		return true
	}
	return false
}

// precedesElse reports whether an else follows n, which would go to n's own if, were n gone.
func (f *File) precedesElse(n ast.Node) bool {
	next := nextToken(f.SourceFile, n.End())
	rest, found := strings.CutPrefix(f.Text[next:], "else")
	return found && rest != "" && !isWordByte(rest[0])
}

// emptied returns the edits that put an empty block in the place of a body.
func (f *File) emptied(body ast.Node) []Edit {
	edits := removalsOf(f.directivesAbove(body, body.Start()))
	return append(edits, Edit{Start: body.Start(), End: body.End(), Code: raw("{}")})
}

// announcingSigns has the token that comes before an optional child, by the name of the child's field.
var announcingSigns = map[string]string{
	"type":                        ":",
	"initializer":                 "=",
	"default":                     "=",
	"objectAssignmentInitializer": "=",
	"elseStatement":               "else",
	"finallyBlock":                "finally",
	"constraint":                  "extends",
	"namedBindings":               ",",
}

// removalWithSign returns the edit that deletes an optional child together with the token that belongs to it.
func (f *File) removalWithSign(n ast.Node, field *schema.Field) Edit {
	sign := announcingSigns[field.Name]
	next := nextToken(f.SourceFile, n.End())
	switch {
	case sign != "" && strings.HasSuffix(f.Text[:n.Pos()], sign):
		return Edit{Start: f.blanksBefore(n.Pos() - len(sign)), End: n.End()}
	case is[*ast.ImportClause](n.Parent()) && f.Text[next] == ',':
		// This is the a of import a, { b }.
		return Edit{Start: n.Start(), End: f.blanksAfter(next + len(","))}
	case field.Name == "propertyName":
		// This is the a of { a as b } or { a: b }.
		return Edit{Start: n.Start(), End: NameIn(n.Parent()).Start()}
	case joinsWords(f.Text[:n.Start()], f.Text[n.End():]):
		// This is the * of function*f.
		return Edit{Start: n.Start(), End: n.End(), Code: raw(" ")}
	case n.Start() == n.Pos():
		// It touches the token before it, as the ? of a?: T does, so it has no blanks of its own.
		return Edit{Start: n.Start(), End: n.End()}
	}
	return f.removal(n.Start(), n.End())
}
