// A job turns one tree into the JSON of the Job of assets/src/printer/print.ts: a flat list of items, in
// which a parent names its children by their index.
//
// Trees may be of any depth, so a job does not recurse. A node becomes an item, and gets its index, while its
// parent is described. It then waits on a stack until it is the current item and is described itself.

package printing

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/ast"
)

type job struct {
	verbatim Verbatim        // may be nil
	file     *ast.SourceFile // whose comments are printed; may be nil
	lines    *position.Lines // of file
	maxBytes int64

	items   []item
	waiting []int // a stack of indexes into items
	current int   // the index of the item being described
	seen    map[ast.Node]bool
	broken  bool // part of the tree is from a file with syntax errors
}

// An item is a node in its place. A built tree may hold one node in several places.
type item struct {
	node       ast.Node
	parent     int // an index, or -1 for the root
	depth      int
	inVerbatim bool // it, or a node above it, is printed from a given text
	json       []byte
}

func newJob(root ast.Node, verbatim Verbatim, limits engine.Limits) *job {
	j := &job{
		verbatim: verbatim,
		maxBytes: min(limits.Memory(), engine.LongestText),
		items:    []item{{node: root, parent: -1}},
		waiting:  []int{0},
		seen:     map[ast.Node]bool{},
	}

	file := ast.FileOf(root)
	if verbatim == nil && file != nil && file.Text != "" {
		j.file = file
		j.lines = position.NewLines(file.Text)
	}
	return j
}

// encodeItems gives each item its JSON. The bytes that earlier jobs have used count towards the limit.
func (j *job) encodeItems(ctx context.Context, usedBytes int64) error {
	for len(j.waiting) > 0 {
		top := len(j.waiting) - 1
		j.current = j.waiting[top]
		j.waiting = j.waiting[:top]

		if err := j.encodeCurrent(); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}

		usedBytes += int64(len(j.items[j.current].json))
		if usedBytes > j.maxBytes {
			return fault.New(fault.ErrMemory,
				"the tree takes more than %s on its way to the printer; print it in parts", size.Format(j.maxBytes))
		}
	}
	return nil
}

// encodeCurrent gives the current item its JSON, and makes its children wait.
func (j *job) encodeCurrent() error {
	n := j.items[j.current].node

	// If the way from the root has more steps than there are different nodes, it has passed one twice.
	j.seen[n] = true
	if j.items[j.current].depth >= len(j.seen) {
		return fmt.Errorf("a %s holds itself", j.repeated().Kind())
	}

	firstChild := len(j.waiting)
	described, err := j.describe(n)
	if err != nil {
		return err
	}
	slices.Reverse(j.waiting[firstChild:]) // so that the first child is next

	j.items[j.current].json, err = json.Marshal(described)
	return err
}

// repeated returns a node that is twice on the way from the current one to the root.
func (j *job) repeated() ast.Node {
	passed := map[ast.Node]bool{}
	at := j.current
	for !passed[j.items[at].node] {
		passed[j.items[at].node] = true
		at = j.items[at].parent
	}
	return j.items[at].node
}

// add makes an item of a child of the current node, and returns its index.
func (j *job) add(child ast.Node) int {
	parent := j.items[j.current]
	index := len(j.items)
	j.items = append(j.items, item{
		node:       child,
		parent:     j.current,
		depth:      parent.depth + 1,
		inVerbatim: parent.inVerbatim,
	})
	j.waiting = append(j.waiting, index)
	return index
}

// addToken makes an item of a token that the current node has left out, and returns its index.
func (j *job) addToken(kind uint16) int {
	data, _ := json.Marshal(newSent(kind)) // a number and two empty maps always have JSON
	index := len(j.items)
	j.items = append(j.items, item{json: data})
	return index
}

// appendJSON appends the job, whose items have been encoded.
func (j *job) appendJSON(data []byte) []byte {
	var source, scriptKind string
	if j.file != nil {
		source = position.Body(j.file.Text)
		scriptKind = string(j.file.ScriptKind)
	}
	verify := j.verbatim == nil && !j.broken

	data = append(data, `{"name":"code.ts","source":`...)
	data = jsontext.AppendString(data, source)
	data = append(data, `,"scriptKind":`...)
	data = jsontext.AppendString(data, scriptKind)
	data = fmt.Appendf(data, `,"verify":%t,"nodes":[`, verify)
	for i, item := range j.items {
		if i > 0 {
			data = append(data, ',')
		}
		data = append(data, item.json...)
	}
	return append(data, "]}"...)
}
