package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

type listKey struct {
	owner ast.Node
	field *schema.Field
}

// A list holds the changes to a list of children. The lone body of a statement counts as a list too.
type list struct {
	*File
	listKey
	slots    []slot
	appended []*Code     // to an empty list
	absent   *absentList // if the empty list has not even its brackets
	sign     string      // between elements: a comma, | or &; or nothing
	items    bool        // they are statements or members
}

type slot struct {
	node          ast.Node
	deleted       bool
	before, after []*Code
}

func (s *slot) count() int {
	if s.deleted {
		return len(s.before) + len(s.after)
	}
	return len(s.before) + len(s.after) + 1
}

func newList(f *File, key listKey) *list {
	l := &list{File: f, listKey: key}
	switch {
	case schema.Kinds[key.owner.Kind()].Field(key.field.Name+"TrailingComma") != nil:
		l.sign = ","
	case is[*ast.UnionType](key.owner):
		l.sign = " |"
	case is[*ast.IntersectionType](key.owner):
		l.sign = " &"
	default:
		l.items = slices.Contains([]string{"Statement", "ClassElement", "TypeElement", "CaseOrDefaultClause"}, key.field.Type)
	}
	value := key.field.Of(key.owner)
	if key.field.Shape == schema.Child {
		l.slots = []slot{{node: value.Interface().(ast.Node)}}
		return l
	}
	l.slots = make([]slot, value.Len())
	for i := range l.slots {
		l.slots[i].node = value.Index(i).Interface().(ast.Node)
	}
	return l
}

func (l *list) remaining() int {
	count := len(l.appended)
	for i := range l.slots {
		count += l.slots[i].count()
	}
	return count
}

// signAfter returns the range of the comma after an element, which is empty if there is none.
func (l *list) signAfter(n ast.Node) (start, end int) {
	start = nextToken(l.SourceFile, n.End())
	if sign := strings.TrimSpace(l.sign); sign != "" && start < l.owner.End() && strings.HasPrefix(l.Text[start:], sign) {
		return start, start + 1
	}
	return n.End(), n.End()
}

// between returns what separates two elements, given the white space.
func (l *list) between(space string) *Code {
	if l.items {
		return Row(l.boundary(), raw(space))
	}
	return raw(l.sign + space)
}

func (l *list) join(codes []*Code, space string) *Code {
	row := Row()
	for i, code := range codes {
		if i > 0 {
			row.parts = append(row.parts, l.between(space))
		}
		row.parts = append(row.parts, code)
	}
	return row
}

func insertion(at int, parts ...*Code) Edit { return Edit{Start: at, End: at, Code: Row(parts...)} }

func (l *list) edits() (edits []Edit) {
	left := l.remaining()
	switch {
	case len(l.slots) == 0:
		return []Edit{l.filling()}
	case l.field.Shape == schema.Child:
		return l.body()
	case left == 0 && (l.field.Name == "typeArguments" || l.field.Name == "typeParameters"):
		r, _ := ast.ListRangeOf(l.owner, l.field.Name)
		return []Edit{{Start: r.Pos - 1, End: nextToken(l.SourceFile, r.End) + 1}}
	}
	start, end := l.signAfter(l.slots[len(l.slots)-1].node)
	trailing := end > start
	for i := 0; i < len(l.slots); i++ {
		s := &l.slots[i]
		if left -= s.count(); s.count() > 0 {
			edits = append(edits, l.around(s, left > 0 || trailing, i > 0 && l.slots[i-1].deleted)...)
			continue
		}
		// Neighbours go as one, unless a comment or a line end lies between them.
		_, end := l.signAfter(s.node)
		for i+1 < len(l.slots) && l.slots[i+1].count() == 0 && l.blanksAfter(end) == l.slots[i+1].node.Start() {
			i++
			_, end = l.signAfter(l.slots[i].node)
		}
		edits = append(edits, l.deletion(s.node, end)...)
	}
	// Two removals may both claim the blanks between them.
	for i := 1; i < len(edits); i++ {
		if edits[i].Code == nil && edits[i-1].Code == nil {
			edits[i].Start = max(edits[i].Start, edits[i-1].End)
			edits[i].End = max(edits[i].End, edits[i].Start)
		}
	}
	return edits
}

// deletion returns the edits that delete from a node up to an end.
func (l *list) deletion(n ast.Node, end int) []Edit {
	if isJSXChild(n) && (!l.startsLine(n.Start()) || !l.endsLine(end)) {
		return []Edit{{Start: n.Start(), End: end}} // the spaces beside it show
	}
	deleted := l.deletedWith(n, end)
	removal := l.removal(deleted.start, deleted.end)
	if !l.endsLine(l.afterComments(deleted.end)) {
		return []Edit{removal}
	}
	return append(removalsOf(l.directivesAbove(n, deleted.start)), removal)
}

// around returns the edits for a slot that does not end up empty. It is to end in a comma if more is true.
func (l *list) around(s *slot, more, afterDeleted bool) (edits []Edit) {
	n := s.node
	signStart, signEnd := l.signAfter(n)
	hasSign, space := signEnd > signStart, " "
	if len(s.before)+len(s.after) > 0 && (l.startsLine(l.WithDocs(n)) || is[*ast.SourceFile](l.owner)) {
		space = l.newLine(n.Start())
	}
	if l.items && (afterDeleted || s.deleted) {
		edits = append(edits, l.boundaryAt(l.WithDocs(n)))
	}
	last := l.boundary()
	if !l.items {
		last = raw(map[bool]string{true: l.sign}[more])
	}
	if s.deleted {
		return append(edits, Edit{Start: l.WithDocs(n), End: signEnd, Code: Row(l.join(slices.Concat(s.before, s.after), space), last)})
	}
	if len(s.before) > 0 {
		at := l.withComments(n, func(string) bool { return true })
		if l.items {
			edits = append(edits, l.boundaryAt(at))
		}
		edits = append(edits, insertion(at, l.join(s.before, space), l.between(space)))
	}
	switch {
	case len(s.after) > 0:
		if !hasSign {
			edits = append(edits, insertion(n.End(), l.between("")))
		}
		if space != " " {
			signEnd = l.afterComments(signEnd)
		}
		edits = append(edits, insertion(signEnd, raw(space), l.join(s.after, space), last))
	case is[*ast.OmittedExpression](n):
		// Its comma is all that there is of it.
	case hasSign && !more && l.sign == ",":
		edits = append(edits, Edit{Start: signStart, End: signEnd})
	case hasSign && !more:
		edits = append(edits, Edit{Start: max(n.End(), l.blanksBefore(signStart)), End: signEnd})
	}
	return edits
}

// filling returns the edit that fills an empty list.
func (l *list) filling() Edit {
	r, _ := ast.ListRangeOf(l.owner, l.field.Name)
	switch {
	case l.absent != nil:
		edit := insertion(l.absent.at, raw(l.absent.open), l.join(l.appended, " "), raw(l.absent.close))
		edit.order = l.absent.order
		return edit
	case is[*ast.SourceFile](l.owner):
		lead := ""
		if !l.startsLine(len(l.Text)) {
			lead = l.LineEnd
		}
		return insertion(len(l.Text), raw(lead), l.join(l.appended, l.LineEnd), raw(l.LineEnd))
	case l.items:
		outer := l.newLine(l.owner.Start())
		for _, code := range l.appended {
			code.indentBy(l.indentAt(l.owner.Start()) + l.Unit)
		}
		at := l.afterComments(r.Pos)
		edit := insertion(at, raw(outer+l.Unit), l.join(l.appended, outer+l.Unit))
		if edit.End = l.blanksAfter(at); l.lineBreakAt(edit.End) == 0 {
			edit.Code.parts = append(edit.Code.parts, raw(outer))
		}
		return edit
	case r.Pos > 0 && l.Text[r.Pos-1] == '{':
		return Edit{Start: r.Pos, End: l.blanksAfter(r.Pos), Code: Row(raw(" "), l.join(l.appended, " "), raw(" "))}
	case is[*ast.JsxAttributes](l.owner):
		return insertion(r.Pos, raw(" "), l.join(l.appended, " "))
	}
	return insertion(r.Pos, l.join(l.appended, " "))
}

// indentBy sets the indentation that the further lines of new code take.
func (c *Code) indentBy(indent string) {
	if c.indent != nil {
		c.indent = &indent
	}
	for _, part := range c.parts {
		part.indentBy(indent)
	}
}

// body returns the edits for the lone body of an if or a loop, which gets braces.
func (l *list) body() []Edit {
	s := &l.slots[0]
	start, end := s.node.Start(), s.node.End()
	switch {
	case s.count() == 0:
		return l.emptied(s.node)
	case s.deleted:
		return []Edit{{Start: start, End: end, Code: Row(raw("{ "), l.join(slices.Concat(s.before, s.after), " "), raw(" }"))}}
	}
	return []Edit{
		insertion(start, raw("{ "), l.join(append(s.before, raw("")), " ")),
		insertion(end, l.join(append([]*Code{raw("")}, s.after...), " "), raw(" }")),
	}
}
