package match

import (
	"context"

	"github.com/tsast/tsast/pkg/ast"
)

// An Event is a node that one of several selectors matches.
type Event struct {
	Node     ast.Node
	Index    int // of the node, in [PreOrder]
	Selector int // the index of the selector
	Captures map[string]Capture
}

// Events runs selectors without conditions in one walk. Those for which onExit is true match when it
// leaves a node. If ctx ends, the events are incomplete.
func Events(ctx context.Context, root ast.Node, selectors []*Query, onExit []bool) []Event {
	w := eventWalk{
		ctx:       ctx,
		selectors: selectors,
		onExit:    onExit,
		searches:  make([]*search, len(selectors)),
		byKind:    map[ast.Kind][]int{},
	}
	for i, q := range selectors {
		w.searches[i] = q.newSearch(ctx, nil)
	}

	ast.Walk(root, ast.Visitor{JSDoc: true, Enter: w.enter, Exit: w.exit})
	return w.events
}

// An eventWalk is the state of one call of Events.
type eventWalk struct {
	ctx       context.Context
	selectors []*Query
	onExit    []bool             // for each selector
	searches  []*search          // for each selector
	byKind    map[ast.Kind][]int // what selectorsFor has returned

	entered  int   // how many nodes the walk has entered
	open     []int // the indexes of those that it has not yet left
	docDepth int   // how many of those are doc comments
	events   []Event
}

func (w *eventWalk) enter(n ast.Node) ast.Action {
	w.open = append(w.open, w.entered)
	w.entered++
	if n.Kind() == ast.KindJSDoc {
		w.docDepth++
	}

	w.try(n, false)
	if w.ctx.Err() != nil {
		return ast.Stop
	}
	return ast.Continue
}

func (w *eventWalk) exit(n ast.Node) ast.Action {
	w.try(n, true)

	w.open = w.open[:len(w.open)-1]
	if n.Kind() == ast.KindJSDoc {
		w.docDepth--
	}
	return ast.Continue
}

// try adds an event for each selector that matches n, which is the innermost open node.
func (w *eventWalk) try(n ast.Node, exiting bool) {
	for _, i := range w.selectorsFor(n.Kind()) {
		if w.onExit[i] != exiting {
			continue
		}
		q := w.selectors[i]
		if w.docDepth > 0 && !q.NeedsJSDoc {
			continue
		}
		if m, ok := q.at(n, w.searches[i]); ok {
			w.events = append(w.events, Event{Node: n, Index: w.open[len(w.open)-1], Selector: i, Captures: m.Captures})
		}
	}
}

// selectorsFor returns the indexes of the selectors that can match a node of some kind.
func (w *eventWalk) selectorsFor(kind ast.Kind) []int {
	if indexes, ok := w.byKind[kind]; ok {
		return indexes
	}

	var indexes []int
	for i, q := range w.selectors {
		if q.whole.kinds.has(kind) {
			indexes = append(indexes, i)
		}
	}
	w.byKind[kind] = indexes
	return indexes
}
