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
	"github.com/tsast/tsast/internal/cache"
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

// The bundle decides both the tree and its encoding, so it stands for our version in a cache key.
var version = sync.OnceValue(func() string { return cache.Fingerprint(assets.Parser) })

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

// Parse returns the tree of a source, from the cache or from a pool, which is the shared one if nil.
// Syntax errors are in the tree, and are no error here.
func Parse(ctx context.Context, pool *engine.Pool, source files.Source, s *settings.Settings) (*ast.SourceFile, error) {
	call := Call("parse", source, s)
	var key cache.Key
	if s.Cache.Dir != "" && ctx.Err() == nil && (pool == nil || !pool.Closed()) {
		key = cache.NewKey(append([]string{version()}, call.Args...)...)
		if tree, ok := wire.Unpack(s.Cache.Get(cache.Trees, key)); ok {
			if file, err := Decode(tree, source); err == nil {
				return file, nil
			}
		}
	}
	if pool == nil {
		pool = engine.Shared(Image, s.Jobs)
	}
	var receiver wire.Receiver
	call.Host = receiver.Receive
	facts, err := pool.Call(ctx, call)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	tree := receiver.Tree(facts)
	if s.Cache.Dir != "" {
		s.Cache.Put(cache.Trees, key, tree.Pack())
	}
	return Decode(tree, source)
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
