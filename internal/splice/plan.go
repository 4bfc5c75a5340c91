package splice

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A Plan collects the changes to a file. Those of one list are worked out together, because which
// commas stay depends on all of them.
type Plan struct {
	*File
	Edits []Edit
	Err   error // the first
	lists []*list
	index map[listKey]*list

	modifiers []appendedModifier
}

// Refuse notes an edit that cannot be made.
func (p *Plan) Refuse(n ast.Node, format string, args ...any) {
	if p.Err == nil {
		p.Err = fmt.Errorf("%s: %s", p.Position(n.Start()), fmt.Sprintf(format, args...))
	}
}

func (p *Plan) listOf(owner ast.Node, field *schema.Field) *list {
	key := listKey{owner, field}
	if p.index[key] == nil {
		if p.index == nil {
			p.index = map[listKey]*list{}
		}
		p.index[key] = newList(p.File, key)
		p.lists = append(p.lists, p.index[key])
	}
	return p.index[key]
}

// Insert adds code beside n, which is in a list or is the whole body of a statement.
func (p *Plan) Insert(n ast.Node, code *Code, after bool) {
	field := FieldOf(n)
	if field == nil || field.Shape != schema.List && field.Type != "Statement" {
		p.Refuse(n, "nothing can stand beside this %s, which is not in a list; replace it instead", n.Kind())
		return
	}
	code.indentBy(p.indentAt(n.Start()))
	if field.Name == "modifiers" {
		p.insertModifier(n, code, after)
		return
	}
	_, index := ast.CursorOf(n).Field()
	slot := &p.listOf(n.Parent(), field).slots[max(index, 0)]
	if code = p.InPlaceOf(n, code, true); field.Shape != schema.List {
		code.guard.open = "" // the braces go around all of them
	}
	if after {
		slot.after = append(slot.after, code)
	} else {
		slot.before = append(slot.before, code)
	}
}

// Append adds code at the end of a list, which may be empty or absent. A modifier goes where the grammar wants it.
func (p *Plan) Append(owner ast.Node, name string, code *Code) {
	field := schema.Kinds[owner.Kind()].Field(name)
	if field == nil || field.Shape != schema.List {
		p.Refuse(owner, "this %s has no list %q; use a name that tsast parse shows, or replace the node", owner.Kind(), name)
		return
	}
	if name == "modifiers" {
		p.modifiers = append(p.modifiers, appendedModifier{owner, code, rankOf(code.plain())})
		return
	}

	l := p.listOf(owner, field)
	if len(l.slots) > 0 {
		p.Insert(l.slots[len(l.slots)-1].node, code, true)
		return
	}
	if _, placed := ast.ListRangeOf(owner, name); !placed {
		l.absent = p.absentList(owner, name)
	}
	l.appended = append(l.appended, code)
}

// Delete removes n, with the comma or the sign that belongs to it.
func (p *Plan) Delete(n ast.Node) {
	for n.Parent() != nil && is[*ast.ParenthesizedExpression](n.Parent()) {
		n = n.Parent()
	}
	switch field, parent := FieldOf(n), n.Parent(); {
	case field == nil:
		p.Edits = append(p.Edits, Edit{Start: p.bodyStart(), End: len(p.Text)})
	case field.Shape == schema.List || field.Type == "Statement" && !field.Optional:
		_, index := ast.CursorOf(n).Field()
		p.listOf(parent, field).slots[max(index, 0)].deleted = true
	case is[*ast.ExpressionStatement](parent) || is[*ast.VariableStatement](parent) || is[*ast.Decorator](parent) || is[*ast.JsxExpression](parent):
		p.Delete(parent)
	case field.Type == "ConciseBody" || field.Name == "elseStatement" && p.precedesElse(n):
		p.Edits = append(p.Edits, p.emptied(n)...)
	case field.Optional:
		p.Edits = append(p.Edits, p.withSign(n, field))
	default:
		p.Refuse(n, "cannot delete this %s, because a %s needs its %s; replace it instead", n.Kind(), parent.Kind(), field.Name)
	}
}

// precedesElse reports whether an else follows n, which would go to n's own if, were n gone.
func (f *File) precedesElse(n ast.Node) bool {
	rest := f.Text[nextToken(f.SourceFile, n.End()):]
	return len(rest) > len("else") && strings.HasPrefix(rest, "else") && !isWordByte(rest[len("else")])
}

// emptied returns the edits that put an empty block in the place of a body.
func (f *File) emptied(body ast.Node) []Edit {
	edits := removalsOf(f.directivesAbove(body, body.Start()))
	return append(edits, Edit{Start: body.Start(), End: body.End(), Code: raw("{}")})
}

// withSign deletes an optional child together with the token that announces it.
func (p *Plan) withSign(n ast.Node, field *schema.Field) Edit {
	signs := map[string]string{
		"type": ":", "initializer": "=", "default": "=", "objectAssignmentInitializer": "=",
		"elseStatement": "else", "finallyBlock": "finally", "constraint": "extends", "namedBindings": ",",
	}
	if sign := signs[field.Name]; sign != "" && strings.HasSuffix(p.Text[:n.Pos()], sign) {
		return Edit{Start: p.blanksBefore(n.Pos() - len(sign)), End: n.End()}
	}
	if next := nextToken(p.SourceFile, n.End()); is[*ast.ImportClause](n.Parent()) && p.Text[next] == ',' {
		return Edit{Start: n.Start(), End: p.blanksAfter(next + 1)}
	}
	if field.Name == "propertyName" {
		return Edit{Start: n.Start(), End: NameIn(n.Parent()).Start()}
	}
	if n.Start() == n.Pos() {
		return Edit{Start: n.Start(), End: n.End()}
	}
	return p.removal(n.Start(), n.End())
}

// Finish returns all the edits.
func (p *Plan) Finish() ([]Edit, error) {
	// A list that cannot be empty takes its owner along, which may empty another list.
	gone := map[*list]bool{}
	for again := true; again; {
		again = false
		for _, l := range slices.Clone(p.lists) {
			if !gone[l] && l.remaining() == 0 && (is[*ast.VariableDeclarationList](l.owner) || is[*ast.HeritageClause](l.owner)) {
				gone[l], again = true, true
				p.Delete(l.owner)
			}
		}
	}
	p.placeModifiers()
	for _, l := range p.lists {
		if !gone[l] {
			p.Edits = append(p.Edits, l.edits()...)
		}
	}
	return p.Edits, p.Err
}

// ReplaceRange puts text in the place of a range, with no guard.
func (p *Plan) ReplaceRange(start, end int, text string) {
	isEdge := func(offset int) bool { return offset == len(p.Text) || utf8.RuneStart(p.Text[offset]) }
	if start < 0 || start > end || end > len(p.Text) || !isEdge(start) || !isEdge(end) {
		p.Refuse(p.SourceFile, "%d to %d is not a range of whole characters in a file of %d bytes", start, end, len(p.Text))
		return
	}
	p.Edits = append(p.Edits, Edit{Start: start, End: end, Code: raw(text), isRaw: true})
}
