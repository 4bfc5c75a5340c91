package splice

// A list without elements has no neighbour that could show where new ones go and how they are spaced. An empty list
// still has a place, as the arguments of f() do. An absent one has to be given one, as the arguments of new A do.

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// firstElements returns the edit that puts the appended elements in a list that has none.
func (l *list) firstElements() Edit {
	inside, _ := ast.ListRangeOf(l.owner, l.field.Name)
	at := inside.Pos
	switch {
	case l.absent != nil:
		edit := insertion(l.absent.at, raw(l.absent.open), l.join(l.appended, " "), raw(l.absent.close))
		edit.order = l.absent.order
		return edit
	case is[*ast.SourceFile](l.owner):
		return l.firstStatementsOfFile()
	case l.hasItems:
		return l.firstItems(at)
	case at > 0 && l.Text[at-1] == '{':
		return Edit{Start: at, End: l.blanksAfter(at), Code: Row(raw(" "), l.join(l.appended, " "), raw(" "))}
	case is[*ast.JsxAttributes](l.owner):
		return insertion(at, raw(" "), l.join(l.appended, " "))
	}
	return insertion(at, l.join(l.appended, " "))
}

// firstStatementsOfFile puts them after any comments that the file has.
func (l *list) firstStatementsOfFile() Edit {
	end := len(l.Text)
	lineEnd := ""
	if !l.startsLine(end) {
		lineEnd = l.LineEnd
	}
	return insertion(end, raw(lineEnd), l.join(l.appended, l.LineEnd), raw(l.LineEnd))
}

// firstItems gives each item a line, one step further in than the owner.
func (l *list) firstItems(listStart int) Edit {
	outerIndent := l.indentAt(l.owner.Start())
	innerIndent := outerIndent + l.Unit
	for _, item := range l.appended {
		item.indentBy(innerIndent)
	}

	start := l.afterComments(listStart)
	end := l.blanksAfter(start)
	newLine := l.LineEnd + innerIndent
	code := Row(raw(newLine), l.join(l.appended, newLine))
	if l.lineBreakAt(end) == 0 {
		code.add(raw(l.LineEnd + outerIndent)) // for the closing brace
	}
	return Edit{Start: start, End: end, Code: code}
}

// An absentList says where a list goes that a node does not have at all, and what goes around it.
type absentList struct {
	at          int
	open, close string
	order       order
}

// absentList finds the place for one of a node's lists, and refuses if there is none.
func (p *Plan) absentList(owner ast.Node, name string) *absentList {
	switch name {
	case "jsDoc":
		space := " "
		if p.startsLine(owner.Start()) {
			space = p.newLine(owner.Start())
		}
		return &absentList{at: owner.Start(), close: space, order: docOrder}
	case "arguments":
		return &absentList{at: owner.End(), open: "(", close: ")", order: trailingOrder}
	case "heritageClauses":
		if brace, ok := p.bracketOf(owner, "members"); ok {
			return &absentList{at: previousToken(p.SourceFile, brace), open: " ", order: trailingOrder}
		}
	case "typeArguments", "typeParameters":
		if at, ok := p.placeForTypes(owner, name); ok {
			return &absentList{at: at, open: "<", close: ">", order: typesOrder}
		}
	}
	p.Refuse(owner, "this %s has no place for %q as it is written; replace the node", owner.Kind(), name)
	return &absentList{}
}

// bracketOf returns the offset of the bracket that opens one of a node's lists.
func (f *File) bracketOf(owner ast.Node, name string) (offset int, found bool) {
	inside, ok := ast.ListRangeOf(owner, name)
	offset = inside.Pos - 1
	return offset, ok && offset >= owner.Start() && isOneOf(f.Text[offset], "({")
}

// placeForTypes returns where type arguments or type parameters go: before the round bracket, or else after the name.
func (f *File) placeForTypes(owner ast.Node, name string) (offset int, found bool) {
	if fieldNamed(owner, "parameters") != nil {
		return f.bracketOf(owner, "parameters")
	}
	if bracket, ok := f.bracketOf(owner, "arguments"); ok {
		return bracket, true
	}
	if is[*ast.ImportType](owner) {
		return owner.End(), true
	}
	if previous := childBefore(owner, name); previous != nil {
		return previous.End(), true
	}
	return 0, false
}

// childBefore returns the last single child that a node has before one of its fields, or nil.
func childBefore(owner ast.Node, name string) ast.Node {
	kind := &schema.Kinds[owner.Kind()]
	for i := kind.Index(name) - 1; i >= 0; i-- {
		field := &kind.Fields[i]
		if field.Shape == schema.Child && !field.Of(owner).IsNil() {
			return field.Of(owner).Interface().(ast.Node)
		}
	}
	return nil
}
