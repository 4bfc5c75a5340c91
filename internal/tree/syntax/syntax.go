// Package syntax turns a decoded source into a tree. It is the work behind package parser, for the
// packages that find and read files themselves.
package syntax

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// Image is the parser alone. Its stack holds about 20,000 nested brackets.
var Image = &engine.Image{
	Scripts: []engine.Script{{Name: "parser.js", Source: assets.Parser}},
	Stack:   32 * size.MiB,
	Heap:    64 * size.MiB,
}

// Call returns the call of a function that takes a lone file: its name, its text and the language.
func Call(function string, source workspace.Source, options Options) engine.Call {
	language, _ := json.Marshal(options.Language) // strings and booleans always have JSON

	// The compiler looks only at the end of the name, and knows .d.ts only in lower case.
	name := strings.ToLower(filepath.Base(source.Name))

	progress := new(engine.Progress)
	progress.WorkOn(source.Name)

	return engine.Call{
		Progress:  progress,
		Function:  function,
		Args:      []string{name, position.Body(source.UTF8), string(language)},
		Timeout:   options.timeLimit(len(source.UTF8)),
		MaxMemory: options.Limits.MaxMemory,
		Cache:     options.Results.Store,
	}
}

// Parse returns the tree of a source, from the cache or from a pool, which is the shared one if nil.
// Syntax errors are in the tree, and are no error here.
func Parse(ctx context.Context, pool *engine.Pool, source workspace.Source, options Options) (*ast.SourceFile, error) {
	call := Call("parse", source, options)
	entry := options.Results.Entry(cache.Job{Section: cache.Trees, Name: call.Function, Inputs: call.Args})

	// A call that would be refused has to fail even if its tree is known.
	poolIsOpen := pool == nil || !pool.Closed()
	if ctx.Err() == nil && poolIsOpen {
		if file := recall(ctx, entry, source); file != nil {
			return file, nil
		}
	}

	if pool == nil {
		pool = engine.Shared(Image, options.Limits.Isolates)
	}
	stream := wire.NewStream(source.UTF8)
	call.Host = stream.Receive
	facts, err := pool.Call(ctx, call)
	if err != nil {
		stream.Close()
		return nil, fault.In(source.Name, err)
	}

	if entry.Enabled() {
		tree := stream.Tree(facts)
		entry.Remember(tree.Pack())
	}
	file, err := stream.Finish(source.Name, facts)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	noteOrigin(file, source)
	return file, nil
}

// recall returns the tree in the cache, or nil if there is none or it is damaged.
func recall(ctx context.Context, entry cache.Entry, source workspace.Source) *ast.SourceFile {
	tree, ok := wire.Unpack(entry.Recall(ctx))
	if !ok {
		return nil
	}
	file, err := Decode(tree, source)
	if err != nil {
		return nil
	}
	return file
}

// Decode builds the tree that V8 sent for a source.
func Decode(tree wire.Tree, source workspace.Source) (*ast.SourceFile, error) {
	file, err := wire.Decode(tree, source.Name, source.UTF8)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	noteOrigin(file, source)
	return file, nil
}

// noteOrigin tells a tree how its text was read.
func noteOrigin(file *ast.SourceFile, source workspace.Source) {
	file.Encoding = source.Encoding
	file.EncodingGuessed = source.Guessed
	hidden.FileOf[ast.Node](file).FromFS = source.FromFS
}

// FromFS reports whether a tree's file is one in an fs.FS, and not on the disk.
func FromFS(file *ast.SourceFile) bool {
	shared := hidden.FileOf[ast.Node](file)
	return shared != nil && shared.FromFS
}

// TextOf returns the decoded text of a tree's file.
func TextOf(file *ast.SourceFile) charset.Text {
	return charset.Text{UTF8: file.Text, Encoding: file.Encoding, Guessed: file.EncodingGuessed}
}
