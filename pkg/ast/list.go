package ast

import (
	"reflect"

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
	if r, ok := irregularLists(n)[listKey{n, i}]; ok {
		return r, true
	}
	list := kind.Fields[i].Of(n)
	if list.Len() == 0 {
		return ListRange{}, false
	}
	return ListRange{Pos: nodeIn(list.Index(0)).Pos(), End: nodeIn(list.Index(list.Len() - 1)).End()}, true
}

type listKey struct {
	owner Node
	field int
}

// irregularLists returns the lists in n's tree whose range is not that of their elements.
func irregularLists(n Node) map[listKey]ListRange {
	shared := n.header().File
	if shared == nil {
		return nil
	}
	return index(shared, listKey{}, func() map[listKey]ListRange { return indexLists(shared.Lists) })
}

func indexLists(lists []hidden.List[Node]) map[listKey]ListRange {
	ranges := make(map[listKey]ListRange, len(lists))
	for _, list := range lists {
		ranges[listKey{list.Owner, int(list.Field)}] = ListRange{int(list.Pos), int(list.End), list.Missing}
	}
	return ranges
}

// nodeIn returns the node in a field or a list's element, or nil.
func nodeIn(value reflect.Value) Node {
	if value.IsNil() {
		return nil
	}
	return value.Interface().(Node)
}
