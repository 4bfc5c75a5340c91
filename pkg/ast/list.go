package ast

import (
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/schema"
)

// A ListRange is the extent of a list of children: inside its brackets, with a trailing comma.
type ListRange struct {
	Pos     int  `json:"pos"`
	End     int  `json:"end"`
	Missing bool `json:"missing,omitempty"` // the parser expected the list, and did not find its bracket
}

// ListRangeOf returns the range of one of n's lists, such as "parameters". That is the only way to
// place an empty list. It reports false if n has no such list.
func ListRangeOf(n Node, field string) (ListRange, bool) {
	kind := describe(n)
	i := kind.Index(field)
	if i < 0 || kind.Fields[i].Shape != schema.List {
		return ListRange{}, false
	}
	if extent, ok := irregularLists(n)[listKey{owner: n, field: i}]; ok {
		return extent, true
	}

	list := slotOf(n, &kind.Fields[i])
	if list.len() == 0 {
		return ListRange{}, false
	}
	first, last := list.at(0), list.at(list.len()-1)
	return ListRange{Pos: first.Pos(), End: last.End()}, true
}

// A listKey identifies a list in a tree.
type listKey struct {
	owner Node
	field int // its index in the fields of the owner's kind
}

type irregularListsKey struct{}

// irregularLists returns the lists in n's tree whose range is not that of their elements.
func irregularLists(n Node) map[listKey]ListRange {
	shared := n.header().File
	if shared == nil {
		return nil
	}
	return cached(shared, irregularListsKey{}, func() map[listKey]ListRange { return indexLists(shared.Lists) })
}

func indexLists(lists []hidden.List[Node]) map[listKey]ListRange {
	ranges := make(map[listKey]ListRange, len(lists))
	for _, list := range lists {
		key := listKey{owner: list.Owner, field: int(list.Field)}
		ranges[key] = ListRange{Pos: int(list.Pos), End: int(list.End), Missing: list.Missing}
	}
	return ranges
}
