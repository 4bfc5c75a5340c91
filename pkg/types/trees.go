package types

import (
	"context"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// A tree is a file that was converted for Go.
type tree struct {
	*ast.SourceFile
	path    string             // the compiler's
	indexes map[ast.Node]int32 // made on first use, and never changed
	nodes   []ast.Node         // by their indexes; likewise
}

// File returns the tree of one of the program's files. Questions about nodes take nodes of such a
// tree. It is made on first use, and stays the same until the file is updated.
func (p *Program) File(ctx context.Context, name string) (*ast.SourceFile, error) {
	return exclusively(ctx, p, func(ctx context.Context) (*ast.SourceFile, error) {
		file, err := p.treeOf(ctx, name)
		if err != nil {
			return nil, err
		}
		return file.SourceFile, nil
	})
}

// treeOf gets the tree of a file from V8 the first time, and keeps it.
func (p *Program) treeOf(ctx context.Context, name string) (*tree, error) {
	if known := p.trees[p.host.Absolute(name)]; known != nil {
		return known, nil
	}

	request := map[string]any{"path": p.host.Absolute(name), "tokens": p.request.Syntax.Tokens}
	var sent struct{ Path, Facts string }
	err := p.call(ctx, "tree", request, &sent)
	// The tree is taken from the host even after an error, so that no part of it is left for the next call.
	encoded := p.host.Tree(sent.Facts)
	if err != nil {
		return nil, fault.In(name, err)
	}
	source, err := p.host.Source(sent.Path)
	if err != nil {
		return nil, err
	}

	// The compiler may know the file by another path, under which there is a tree already.
	if known := p.trees[sent.Path]; known != nil {
		return known, nil
	}
	file, err := syntax.Decode(encoded, source)
	if err != nil {
		return nil, err
	}
	p.trees[sent.Path] = &tree{SourceFile: file, path: sent.Path}
	return p.trees[sent.Path], nil
}

// ask runs a function of compiler.js on nodes.
func (p *Program) ask(ctx context.Context, function string, nodes []ast.Node, result any) error {
	batches, err := p.batches(nodes)
	if err != nil {
		return err
	}
	return p.call(ctx, function, batches, result)
}

// A batch names nodes of one file for V8, each by its index in a pre-order walk that enters doc comments.
type batch struct {
	File    string  `json:"file"`
	Indexes []int32 `json:"indexes"`
}

// batches keeps the order of the nodes, so it starts a new batch wherever the file changes.
func (p *Program) batches(nodes []ast.Node) ([]batch, error) {
	batches := []batch{}
	var current *tree
	for _, n := range nodes {
		if !printing.IsNode(n) {
			return nil, ErrStale
		}
		file := ast.FileOf(n)
		if file == nil {
			return nil, ErrStale
		}

		if current == nil || current.SourceFile != file {
			current = p.trees[p.host.Absolute(file.FileName)]
			if current == nil || current.SourceFile != file {
				return nil, fault.In(file.FileName, ErrStale)
			}
			batches = append(batches, batch{File: current.path})
		}

		// A copy of a node has its file too, but no index.
		index, ok := current.allIndexes()[n]
		if !ok {
			return nil, fault.In(file.FileName, ErrStale)
		}
		last := &batches[len(batches)-1]
		last.Indexes = append(last.Indexes, index)
	}
	return batches, nil
}

func (t *tree) allIndexes() map[ast.Node]int32 {
	if t.indexes == nil {
		t.indexes = match.Indexes(t.SourceFile)
	}
	return t.indexes
}

func (t *tree) nodeAt(index int) ast.Node {
	if t.nodes == nil {
		t.nodes = match.PreOrder(t.SourceFile)
	}
	return t.nodes[index]
}
