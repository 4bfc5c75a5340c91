// Package syntax turns a decoded source into a tree. It is the work behind package parser, for the
// packages that find and read files themselves.
package syntax

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"
	"sync"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/size"
	"github.com/tsast/tsast/internal/wire"
	"github.com/tsast/tsast/pkg/ast"
)

// Image is the parser alone. Its stack holds about 20,000 nested brackets.
var Image = &engine.Image{
	Scripts: []engine.Script{{Name: "parser.js", Source: assets.Parser}},
	Stack:   32 * size.MiB,
	Heap:    64 * size.MiB,
}

// Shared returns the pool of those who have none of their own.
var Shared = sync.OnceValue(func() *engine.Pool { return engine.NewPool(Image, 0, 0) })

// Call returns the call of a function that takes a lone file: its name, its text and the syntax settings.
func Call(function string, source files.Source, s *settings.Settings) engine.Call {
	options, _ := json.Marshal(s.Syntax)
	// The compiler looks only at the end of the name, and knows .d.ts only in lower case.
	name := strings.ToLower(filepath.Base(source.Name))
	return engine.Call{
		Function:  function,
		Args:      []string{name, position.Body(source.UTF8), string(options)},
		Timeout:   s.TimeLimit(len(source.UTF8)),
		MaxMemory: s.MaxMemory,
		Cache:     s.Cache,
	}
}

// Parse returns the tree of a source. Syntax errors are in the tree, and are no error here.
func Parse(ctx context.Context, pool *engine.Pool, source files.Source, s *settings.Settings) (*ast.SourceFile, error) {
	var receiver wire.Receiver
	call := Call("parse", source, s)
	call.Host = receiver.Receive
	facts, err := pool.Call(ctx, call)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	return Decode(receiver.Tree(facts), source)
}

// Decode builds the tree that V8 sent for a source.
func Decode(tree wire.Tree, source files.Source) (*ast.SourceFile, error) {
	file, err := wire.Decode(tree, source.Name, source.UTF8)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	file.Encoding, file.EncodingGuessed = source.Encoding, source.Guessed
	return file, nil
}
