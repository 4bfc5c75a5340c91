package splice

// The edits for a list are made slot by slot. A slot owns the sign after its element, such as the comma. It ends in
// that sign if anything is left in a later slot, or if the list had a trailing comma. A list of items has no signs, and
// gets a boundary wherever two items become neighbours. These words are explained in doc.go.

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
	sign     string // what follows an element but the last: ",", " |", " &" or ""
	hasItems bool   // its elements are statements or members

	slots    []slot
	appended []*Code     // to an empty list
	absent   *absentList // if the empty list has not even its brackets

	ownerIsDeleted bool // the list became empty and took its owner along, so it needs no edits
}

// A slot holds the changes at one element of a list.
type slot struct {
	node          ast.Node
	deleted       bool
	before, after []*Code
}

func (s *slot) inserted() int { return len(s.before) + len(s.after) }

// remaining returns the number of elements that the slot has in the end.
func (s *slot) remaining() int {
	if s.deleted {
		return s.inserted()
	}
	return s.inserted() + 1
}

// itemTypes are the types of the fields that hold items.
var itemTypes = []string{"Statement", "ClassElement", "TypeElement", "CaseOrDefaultClause"}

func newList(f *File, key listKey) *list {
	l := &list{File: f, listKey: key, slots: slotsOf(key)}
	hasCommas := fieldNamed(key.owner, key.field.Name+"TrailingComma") != nil
	switch {
	case hasCommas:
		l.sign = ","
	case is[*ast.UnionType](key.owner):
		l.sign = " |"
	case is[*ast.IntersectionType](key.owner):
		l.sign = " &"
	default:
		l.hasItems = slices.Contains(itemTypes, key.field.Type)
	}
	return l
}

func slotsOf(key listKey) []slot {
	value := key.field.Of(key.owner)
	if key.field.Shape == schema.Child {
		return []slot{{node: value.Interface().(ast.Node)}}
	}

	slots := make([]slot, value.Len())
	for i := range slots {
		slots[i].node = value.Index(i).Interface().(ast.Node)
	}
	return slots
}

func (l *list) lastNode() ast.Node { return l.slots[len(l.slots)-1].node }

// remaining returns the number of elements that the list has in the end.
func (l *list) remaining() int {
	count := len(l.appended)
	for i := range l.slots {
		count += l.slots[i].remaining()
	}
	return count
}

// cannotBeEmpty reports whether the list's owner is nothing without it, such as let with no declarations.
func (l *list) cannotBeEmpty() bool {
	return is[*ast.VariableDeclarationList](l.owner) || is[*ast.HeritageClause](l.owner)
}

func (l *list) hasAngleBrackets() bool {
	return l.field.Name == "typeArguments" || l.field.Name == "typeParameters"
}

// signAfter returns the range of the sign after an element. If there is none, that is empty and at the element's end.
func (l *list) signAfter(n ast.Node) span {
	sign := strings.TrimSpace(l.sign)
	next := nextToken(l.SourceFile, n.End())
	if sign != "" && next < l.owner.End() && strings.HasPrefix(l.Text[next:], sign) {
		return span{next, next + len(sign)}
	}
	return span{n.End(), n.End()}
}

// separator returns what stands between two elements, given the white space.
func (l *list) separator(space string) *Code {
	if l.hasItems {
		return Row(l.boundary(), raw(space))
	}
	return raw(l.sign + space)
}

// terminator returns what ends the last new element of a slot.
func (l *list) terminator(needsSign bool) *Code {
	switch {
	case l.hasItems:
		return l.boundary()
	case needsSign:
		return raw(l.sign)
	}
	return raw("")
}

// join puts separators between some elements.
func (l *list) join(elements []*Code, space string) *Code {
	row := Row()
	for i, element := range elements {
		if i > 0 {
			row.add(l.separator(space))
		}
		row.add(element)
	}
	return row
}

// edits returns the edits for all changes to the list.
func (l *list) edits() []Edit {
	switch {
	case len(l.slots) == 0:
		return []Edit{l.firstElements()}
	case l.field.Shape == schema.Child:
		return l.loneBodyEdits()
	case l.hasAngleBrackets() && l.remaining() == 0:
		// The grammar has no empty <>, so the brackets go too.
		inside, _ := ast.ListRangeOf(l.owner, l.field.Name)
		closer := nextToken(l.SourceFile, inside.End)
		return []Edit{{Start: inside.Pos - len("<"), End: closer + len(">")}}
	}

	edits := l.slotEdits()
	separateRemovals(edits)
	return edits
}

func (l *list) slotEdits() (edits []Edit) {
	hasTrailingSign := !l.signAfter(l.lastNode()).isEmpty()
	toCome := l.remaining()
	for i := 0; i < len(l.slots); i++ {
		s := &l.slots[i]
		if s.remaining() == 0 && toCome > 0 && isBoundByPlace(s.node) {
			edits = append(edits, l.deletionWithoutComma(s.node)...)
			continue
		}
		if s.remaining() == 0 {
			last := l.lastDeletedWith(i)
			end := l.signAfter(l.slots[last].node).end
			edits = append(edits, l.deletion(s.node, end)...)
			i = last
			continue
		}

		// Deleting an item makes new neighbours, which may need a semicolon between them.
		followsDeleted := i > 0 && l.slots[i-1].deleted
		if l.hasItems && (followsDeleted || s.deleted) {
			edits = append(edits, l.boundaryAt(l.WithDocs(s.node)))
		}
		toCome -= s.remaining()
		needsSign := toCome > 0 || hasTrailingSign
		edits = append(edits, l.editsAround(s, needsSign)...)
	}
	return edits
}

// isBoundByPlace reports whether n is the a of [a, b] = c. Its comma has to stay, or b would get the value of a.
func isBoundByPlace(n ast.Node) bool {
	array := n.Parent()
	isPattern := is[*ast.ArrayBindingPattern](array) || is[*ast.ArrayLiteralExpression](array) && isDestructuring(array)
	return isPattern && !is[*ast.OmittedExpression](n)
}

// lastDeletedWith returns the index of the last slot that goes together with one that ends up empty. Such neighbours go
// as one, unless a comment or a line end lies between them.
func (l *list) lastDeletedWith(i int) int {
	for i+1 < len(l.slots) {
		next := &l.slots[i+1]
		end := l.signAfter(l.slots[i].node).end
		if next.remaining() > 0 || l.blanksAfter(end) != next.node.Start() {
			break
		}
		i++
	}
	return i
}

// separateRemovals shortens the later of two removals that both claim the blanks between them.
func separateRemovals(edits []Edit) {
	for i := 1; i < len(edits); i++ {
		previous, edit := &edits[i-1], &edits[i]
		if previous.Code == nil && edit.Code == nil {
			edit.Start = max(edit.Start, previous.End)
			edit.End = max(edit.End, edit.Start)
		}
	}
}

// deletion returns the edits that delete from a node up to an end.
func (l *list) deletion(n ast.Node, end int) []Edit {
	sharesLine := !l.startsLine(n.Start()) || !l.endsLine(end)
	if sharesLine && isJSXChild(n) {
		return []Edit{{Start: n.Start(), End: end}} // JSX renders the spaces beside it, so they stay
	}

	deleted := l.deletedWith(n, end)
	return append(l.directiveRemovals(n, deleted), l.removal(deleted.start, deleted.end))
}

// deletionWithoutComma returns the edits that delete a node with its comments, and leave the comma after it.
func (l *list) deletionWithoutComma(n ast.Node) []Edit {
	comma := l.signAfter(n)
	deleted := l.deletedWith(n, comma.end)

	edits := append(l.directiveRemovals(n, deleted), Edit{Start: deleted.start, End: comma.start})
	if deleted.end > comma.end {
		edits = append(edits, Edit{Start: comma.end, End: deleted.end})
	}
	return edits
}

// directiveRemovals returns the edits for the directives above a node, which goes with a range around it.
func (l *list) directiveRemovals(n ast.Node, deleted span) []Edit {
	if !l.endsLine(l.afterComments(deleted.end)) {
		return nil // they still govern the rest of the line
	}
	return removalsOf(l.directivesAbove(n, deleted.start))
}

// editsAround returns the edits for a slot that does not end up empty. It is to end in a sign if needsSign is true.
func (l *list) editsAround(s *slot, needsSign bool) []Edit {
	if s.deleted {
		elements := l.join(slices.Concat(s.before, s.after), l.spaceBeside(s.node))
		code := Row(elements, l.terminator(needsSign))
		return []Edit{{Start: l.WithDocs(s.node), End: l.signAfter(s.node).end, Code: code}}
	}

	var edits []Edit
	if len(s.before) > 0 {
		edits = l.insertionsBefore(s)
	}
	switch {
	case len(s.after) > 0:
		edits = append(edits, l.insertionsAfter(s, needsSign)...)
	case !needsSign:
		edits = append(edits, l.signRemoval(s.node)...)
	}
	return edits
}

// spaceBeside returns the white space between an element and a new neighbour, which gets a line if the element has one.
func (l *list) spaceBeside(n ast.Node) string {
	if l.startsLine(l.WithDocs(n)) || is[*ast.SourceFile](l.owner) {
		return l.newLine(n.Start())
	}
	return " "
}

func (l *list) insertionsBefore(s *slot) (edits []Edit) {
	at := l.withAllComments(s.node)
	if l.hasItems {
		edits = append(edits, l.boundaryAt(at))
	}
	space := l.spaceBeside(s.node)
	return append(edits, insertion(at, l.join(s.before, space), l.separator(space)))
}

func (l *list) insertionsAfter(s *slot, needsSign bool) (edits []Edit) {
	sign := l.signAfter(s.node)
	if sign.isEmpty() {
		edits = append(edits, insertion(s.node.End(), l.separator("")))
	}

	// If the new elements get lines of their own, the comments that end this line stay on it.
	at := sign.end
	space := l.spaceBeside(s.node)
	onOwnLines := space != " "
	if onOwnLines {
		at = l.afterComments(at)
	}
	return append(edits, insertion(at, raw(space), l.join(s.after, space), l.terminator(needsSign)))
}

// signRemoval returns the edit, if one is needed, that takes the sign from an element which has become the last.
func (l *list) signRemoval(n ast.Node) []Edit {
	sign := l.signAfter(n)
	switch {
	case sign.isEmpty():
		return nil
	case is[*ast.OmittedExpression](n):
		return nil // its comma is all that there is of it
	case l.sign == ",":
		return []Edit{{Start: sign.start, End: sign.end}}
	}
	return []Edit{{Start: max(n.End(), l.blanksBefore(sign.start)), End: sign.end}}
}

// loneBodyEdits returns the edits for the lone body of an if or a loop, which gets braces.
func (l *list) loneBodyEdits() []Edit {
	s := &l.slots[0]
	if s.remaining() == 0 {
		return l.emptied(s.node)
	}
	if s.deleted {
		statements := l.join(slices.Concat(s.before, s.after), " ")
		return []Edit{{Start: s.node.Start(), End: s.node.End(), Code: Row(raw("{ "), statements, raw(" }"))}}
	}

	opening := Row(raw("{ "))
	for _, statement := range s.before {
		opening.add(statement, l.separator(" "))
	}
	closing := Row()
	for _, statement := range s.after {
		closing.add(l.separator(" "), statement)
	}
	closing.add(raw(" }"))
	return []Edit{insertion(s.node.Start(), opening), insertion(s.node.End(), closing)}
}
