package explorer

import (
	"context"
	"fmt"

	"github.com/tsast/tsast/pkg/ast"
)

// A treeAnswer has the nodes of a tree in columns, which is far smaller than an object for each.
type treeAnswer struct {
	Version     int          `json:"version"` // for later requests
	Words       []string     `json:"words"`
	Columns     columns      `json:"columns"`
	Diagnostics []diagnostic `json:"diagnostics"`

	wordIndexes map[string]int
}

// Each column has one entry for each node, in pre-order.
type columns struct {
	Kinds   []int `json:"kinds"`   // an index in Words
	Fields  []int `json:"fields"`  // the parent's field that holds the node, as an index in Words
	Places  []int `json:"places"`  // the node's index in that field, or -1 if it is no list
	Parents []int `json:"parents"` // the index of a node, or -1
	Starts  []int `json:"starts"`
	Ends    []int `json:"ends"`
}

type diagnostic struct {
	From    int    `json:"from"`
	To      int    `json:"to"`
	Message string `json:"message"`
}

func (d *Document) tree(ctx context.Context, asked request) (any, error) {
	parsed, err := d.parse(ctx, asked)
	if err != nil {
		return nil, err
	}
	return treeOf(parsed), nil
}

// excerpt is like tree for a few statements of the text, about which no other request follows.
func (d *Document) excerpt(ctx context.Context, asked request) (any, error) {
	parsed, err := d.parseAnew(ctx, asked)
	if err != nil {
		return nil, err
	}
	return treeOf(parsed), nil
}

func treeOf(parsed *version) *treeAnswer {
	answer := &treeAnswer{Version: parsed.number, Diagnostics: []diagnostic{}, wordIndexes: map[string]int{}}
	answer.addNodes(parsed)
	for _, found := range parsed.Diagnostics {
		answer.Diagnostics = append(answer.Diagnostics, diagnostic{
			From:    parsed.lines.Unit(found.Start),
			To:      parsed.lines.Unit(found.End),
			Message: fmt.Sprintf("TS%d: %s", found.Code, found.Message),
		})
	}
	return answer
}

func (a *treeAnswer) addNodes(parsed *version) {
	columns := &a.Columns
	for i, node := range parsed.nodes {
		// In pre-order, a node's parent is the node before it, or an ancestor of that one.
		parent := i - 1
		for parent >= 0 && parsed.nodes[parent] != node.Parent() {
			parent = columns.Parents[parent]
		}
		field, place := ast.CursorOf(node).Field()

		columns.Kinds = append(columns.Kinds, a.indexOf(node.Kind().String()))
		columns.Fields = append(columns.Fields, a.indexOf(field))
		columns.Places = append(columns.Places, place)
		columns.Parents = append(columns.Parents, parent)
		columns.Starts = append(columns.Starts, parsed.lines.Unit(node.Start()))
		columns.Ends = append(columns.Ends, parsed.lines.Unit(node.End()))
	}
}

// indexOf returns the place of a word in Words, to which it adds a new one.
func (a *treeAnswer) indexOf(word string) int {
	index, known := a.wordIndexes[word]
	if !known {
		index = len(a.Words)
		a.wordIndexes[word] = index
		a.Words = append(a.Words, word)
	}
	return index
}
