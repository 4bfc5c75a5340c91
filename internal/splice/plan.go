package splice

import (
	"slices"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A Plan collects the changes to a file. Those of one list are worked out together, because which
// commas stay depends on all of them.
type Plan struct {
	*File
	Edits []Edit
	Err   error // the first refusal

	lists      []*list // in the order of their first changes
	listsByKey map[listKey]*list
	modifiers  []appendedModifier
}

// Refuse notes an edit that cannot be made.
func (p *Plan) Refuse(n ast.Node, format string, args ...any) {
	if p.Err == nil {
		p.Err = p.errorAt(n.Start(), format, args...)
	}
}

// listOf returns the changes so far to one of a node's lists.
func (p *Plan) listOf(owner ast.Node, field *schema.Field) *list {
	key := listKey{owner: owner, field: field}
	if known := p.listsByKey[key]; known != nil {
		return known
	}

	if p.listsByKey == nil {
		p.listsByKey = map[listKey]*list{}
	}
	l := newList(p.File, key)
	p.listsByKey[key] = l
	p.lists = append(p.lists, l)
	return l
}

// slotOf returns the slot of a node that a field holds.
func (p *Plan) slotOf(n ast.Node, field *schema.Field) *slot {
	_, index := ast.CursorOf(n).Field()
	index = max(index, 0) // a lone body has no index, and one slot
	return &p.listOf(n.Parent(), field).slots[index]
}

// Insert adds code beside n, which is in a list or is the whole body of a statement.
func (p *Plan) Insert(n ast.Node, code *Code, after bool) {
	field := FieldOf(n)
	hasRoomBeside := field != nil && (field.Shape == schema.List || field.Type == "Statement")
	if !hasRoomBeside {
		p.Refuse(n, "nothing can stand beside this %s, which is not in a list; replace it instead", n.Kind())
		return
	}

	code.indentBy(p.indentAt(n.Start()))
	if field.Name == "modifiers" {
		p.insertModifier(n, code, after)
		return
	}

	code = p.InPlaceOf(n, code, true)
	if field.Shape != schema.List {
		code.guard.open = "" // the braces go around the old body and the new code together
	}
	s := p.slotOf(n, field)
	if after {
		s.after = append(s.after, code)
	} else {
		s.before = append(s.before, code)
	}
}

// Append adds code at the end of a list, which may be empty or absent. A modifier goes where the grammar wants it.
func (p *Plan) Append(owner ast.Node, name string, code *Code) {
	field := fieldNamed(owner, name)
	if field == nil || field.Shape != schema.List {
		p.Refuse(owner, "this %s has no list %q; use a name that tsast parse shows, or replace the node",
			owner.Kind(), name)
		return
	}
	if name == "modifiers" {
		p.modifiers = append(p.modifiers, appendedModifier{owner: owner, code: code, rank: rankOf(code.firstText())})
		return
	}

	l := p.listOf(owner, field)
	if len(l.slots) > 0 {
		p.Insert(l.lastNode(), code, true)
		return
	}
	if _, isWritten := ast.ListRangeOf(owner, name); !isWritten {
		l.absent = p.absentList(owner, name)
	}
	l.appended = append(l.appended, code)
}

// ReplaceRange puts text in the place of a range, with no guard.
func (p *Plan) ReplaceRange(start, end int, text string) {
	isInFile := 0 <= start && start <= end && end <= len(p.Text)
	if !isInFile || !p.isBetweenCharacters(start) || !p.isBetweenCharacters(end) {
		p.Refuse(p.SourceFile, "%d to %d is not a range of whole characters in a file of %d bytes",
			start, end, len(p.Text))
		return
	}
	p.Edits = append(p.Edits, Edit{Start: start, End: end, Code: raw(text), isRaw: true})
}

func (f *File) isBetweenCharacters(offset int) bool {
	return offset == len(f.Text) || utf8.RuneStart(f.Text[offset])
}

// Finish returns all the edits.
func (p *Plan) Finish() ([]Edit, error) {
	p.deleteEmptiedOwners()
	p.placeModifiers()
	for _, l := range p.lists {
		if !l.ownerIsDeleted {
			p.Edits = append(p.Edits, l.edits()...)
		}
	}
	return p.Edits, p.Err
}

// deleteEmptiedOwners deletes the owner of each list that cannot be empty and would be. That may empty another list,
// so it goes on until it finds none.
func (p *Plan) deleteEmptiedOwners() {
	for {
		deletedAny := false
		for _, l := range slices.Clone(p.lists) {
			if !l.ownerIsDeleted && l.cannotBeEmpty() && l.remaining() == 0 {
				p.Delete(l.owner)
				l.ownerIsDeleted = true
				deletedAny = true
			}
		}
		if !deletedAny {
			return
		}
	}
}
