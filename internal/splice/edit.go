package splice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// ErrOverlap is the error for two edits of the same text.
var ErrOverlap = errors.New("two edits overlap")

// An Edit puts code, or nothing, in the place of a range.
type Edit struct {
	Start, End int
	Code       *Code // nil deletes

	order order
	// optional says that the edit only guards a place, and lapses if another edit takes the place away.
	optional bool
	// isRaw says that the edit is of bytes, and makes no claim about the tree.
	isRaw bool
}

// An order sorts the insertions at one offset as the grammar has them. Most edits have the zero value, siblingOrder.
type order int

const (
	typesOrder    order = iota - 2 // type arguments and type parameters
	trailingOrder                  // arguments and heritage clauses
	siblingOrder                   // the end of one node, and all that stands between it and the next
	docOrder
	modifierOrder
)

func insertion(at int, parts ...*Code) Edit {
	return Edit{Start: at, End: at, Code: Row(parts...)}
}

// boundaryAt returns the edit that keeps an offset between two items.
func (f *File) boundaryAt(offset int) Edit {
	return Edit{Start: offset, End: offset, Code: f.boundary(), optional: true}
}

func compareEdits(a, b Edit) int {
	return cmp.Or(a.Start-b.Start, a.End-b.End, int(a.order-b.order))
}

// Compose returns a range of the file with the edits applied. It sorts the edits, and insertions at one place keep
// their order. The row that it returns starts and ends with kept text, which may be empty.
func (f *File) Compose(start, end int, edits []Edit) (*Code, error) {
	slices.SortStableFunc(edits, compareEdits)

	row := Row()
	at := start
	for i, edit := range edits {
		hasRoom := at <= edit.Start && edit.End <= end
		if !hasRoom && edit.optional {
			continue
		}
		if !hasRoom {
			previous := edits[max(i-1, 0)]
			return nil, fmt.Errorf("%s: %w, here and at %s; make them one edit",
				f.Position(edit.Start), ErrOverlap, f.Position(previous.Start))
		}

		row.add(f.Kept(at, edit.Start))
		if edit.Code != nil {
			row.add(edit.Code)
		}
		at = edit.End
	}
	row.add(f.Kept(at, end))
	return row, nil
}

// Replace returns the edits that put code in the place of n, or of the statements from n up to end.
func (f *File) Replace(n ast.Node, end int, code *Code) []Edit {
	return f.replaceIn(region{}, n, end, code)
}

// replaceIn is Replace inside a region. It leaves the edges of a capture to the template, in which other code stands
// beside them.
func (f *File) replaceIn(where region, n ast.Node, end int, code *Code) []Edit {
	return f.placeGuarded(where, n, end, f.InPlaceOf(n, code, true))
}

// placeGuarded is replaceIn for code that has its guard.
func (f *File) placeGuarded(where region, n ast.Node, end int, code *Code) []Edit {
	if changesShorthand(n, code) {
		code = Row(f.Kept(n.Start(), n.End()), raw(": "), code)
	}

	var edits []Edit
	startsItem, endsItem := edgesOfItem(n, end, where.holder)
	if startsItem && (!where.isCapture() || n.Start() > where.start) {
		edits = append(edits, f.boundaryAt(n.Start()))
	}
	if endsItem && (!where.isCapture() || end < where.end) {
		code = Row(code, f.boundary())
	}
	return append(edits, Edit{Start: n.Start(), End: end, Code: code})
}

// changesShorthand reports whether other code is to replace the a of { a }. That one name is both key and value, and
// the key has to stay.
func changesShorthand(n ast.Node, code *Code) bool {
	shorthand, ok := n.Parent().(*ast.ShorthandPropertyAssignment)
	return ok && ast.Node(shorthand.Name) == n && code.firstText() != shorthand.Name.Text
}

// edgesOfItem reports whether the code from n up to end starts, and whether it ends, the nearest item around it. It
// looks for that item only below a holder, which may be nil.
func edgesOfItem(n ast.Node, end int, holder ast.Node) (starts, ends bool) {
	for outer := n; outer.Parent() != nil && outer != holder; outer = outer.Parent() {
		starts = outer.Start() == n.Start()
		ends = outer.End() <= end
		if !starts && !ends {
			break
		}
		if isItem(outer) {
			return starts, ends
		}
	}
	return false, false
}
