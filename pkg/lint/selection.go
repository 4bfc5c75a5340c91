package lint

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A selection is the Selection of events.ts: the events of one rule in TypeScript.
type selection struct {
	Failure string `json:"failure,omitempty"` // the fault in one of its selectors
	// Events has two numbers for each: the index of the listener, and that of the node.
	Events []int `json:"events"`
	// Captures has those of some events, by their place. Each is the index of a node, or for $$$ a list of them.
	Captures map[int]map[string]any `json:"captures"`
}

// selectNodes takes a list of selectors for each rule, and answers with a selection for each, both in JSON.
func (s *scripts) selectNodes(ctx context.Context, request string) string {
	var rules [][]string
	err := json.Unmarshal([]byte(request), &rules)
	s.call.err = cmp.Or(s.call.err, err)
	if s.call.err != nil {
		return "[]"
	}

	events, errs := s.dispatcher.events(ctx, s.call.file, rules)
	selections := make([]selection, len(rules))
	for i := range rules {
		selections[i] = s.call.selectionOf(events[i])
		if errs[i] != nil {
			selections[i].Failure = errs[i].Error()
		}
	}
	data, _ := json.Marshal(selections)
	return string(data)
}

func (c *scriptCall) selectionOf(events []event) selection {
	selected := selection{Events: []int{}, Captures: map[int]map[string]any{}}
	for i, event := range events {
		selected.Events = append(selected.Events, event.listener, event.Index)
		if len(event.Captures) > 0 {
			selected.Captures[i] = c.capturesOf(event)
		}
	}
	return selected
}

func (c *scriptCall) capturesOf(e event) map[string]any {
	sent := map[string]any{}
	for name, capture := range e.Captures {
		indexes := c.indexesOf(capture.Nodes)
		if e.query.CapturesList(name) {
			sent[name] = indexes
		} else {
			sent[name] = indexes[0]
		}
	}
	return sent
}

func (c *scriptCall) indexesOf(nodes []ast.Node) []int32 {
	if c.indexes == nil {
		c.indexes = match.Indexes(c.file)
	}
	indexes := make([]int32, len(nodes))
	for i, n := range nodes {
		indexes[i] = c.indexes[n]
	}
	return indexes
}
