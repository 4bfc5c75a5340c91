package types

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// ErrStale is the error for a [Type] or a node from before a change to its program, or from another one.
var ErrStale = errors.New("the type or node is not from the program as it is now; get it again")

// A Program is a set of files with their checker. It is safe for concurrent use, and answers one
// call at a time. It sees each file as it was when first read, until [Program.Update].
//
// A call that is cancelled or hits a limit ends the checker. The next call starts it again, and the
// types from before are then stale.
//
// Each file is answered for under the options of its own project, also if that is one which the loaded
// project refers to. Types of two projects are compared in the one that has the files of both.
type Program struct {
	turn    chan struct{} // held during a call
	closing context.Context
	close   context.CancelFunc
	names   atomic.Pointer[[]string]

	host    *project.Host
	request project.Request
	isolate *engine.Private
	trees   map[string]*tree // by the compiler's path
	types   []*Type          // by their number less one
}

// A tree is a file that was converted for Go.
type tree struct {
	*ast.SourceFile
	path    string
	indexes map[ast.Node]int32 // made on first use
}

// Load makes the program of a project, or of some files; see [WithProject] and [WithFiles].
func Load(ctx context.Context, opts ...parser.Option) (*Program, error) {
	host, request, err := project.Open(ctx, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	p := &Program{turn: make(chan struct{}, 1), host: host, request: request, trees: map[string]*tree{}}
	p.names.Store(new([]string))
	p.closing, p.close = context.WithCancel(context.Background())
	if err := p.start(ctx); err != nil {
		return nil, errors.Join(err, p.Close())
	}
	return p, nil
}

// Close frees the checker. Calls in progress and later ones return [parser.ErrClosed]; trees stay valid.
// The error is always nil. A program that nothing refers to any more is freed too, but only in time.
func (p *Program) Close() error {
	p.close()
	p.turn <- struct{}{}
	defer func() { <-p.turn }()
	p.stop()
	return nil
}

func (p *Program) stop() {
	if p.isolate != nil {
		p.isolate.Close()
	}
	p.isolate, p.types = nil, nil
}

func (p *Program) start(ctx context.Context) (err error) {
	p.stop()
	if p.isolate, err = project.NewSession(ctx); err != nil {
		return err
	}
	return p.rebuild(ctx, "load", map[string]any{"request": p.request, "isWalk": p.host.Options.Walk})
}

func (p *Program) rebuild(ctx context.Context, function string, request any) error {
	p.types = nil
	err := p.call(ctx, function, request, nil)
	if err != nil {
		p.stop()
	}
	return err
}

// exclusively runs work with the checker ready and to itself.
func exclusively[T any](ctx context.Context, p *Program, work func(context.Context) (T, error)) (result T, err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(p.closing, cancel)()
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
	}
	if err = cmp.Or(p.closing.Err(), ctx.Err()); err == nil && (p.isolate == nil || p.isolate.Closed()) {
		err = p.start(ctx)
	}
	if err == nil {
		result, err = work(ctx)
	}
	if err != nil && p.closing.Err() != nil {
		err = fault.ErrClosed
	}
	return result, err
}

// call runs a function of compiler.js, and stores its result unless that is nil.
func (p *Program) call(ctx context.Context, function string, request, result any) error {
	reply, err := p.host.Call(ctx, p.isolate, function, request)
	if err != nil && ctx.Err() != nil {
		// The call may have finished, and its news of types is lost.
		p.stop()
		return err
	}
	for _, broken := range p.host.TakeBroken() {
		if p.host.Options.Warn != nil {
			p.host.Options.Warn(broken)
		}
	}

	p.learnFiles(reply.Files)
	err = cmp.Or(err, p.learnTypes(reply.Types))
	if err != nil || result == nil {
		return err
	}
	return json.Unmarshal(reply.Result, result)
}

func (p *Program) learnFiles(paths []string) {
	if paths == nil {
		return
	}
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = p.host.Name(path)
	}
	p.names.Store(&names)
}

// FileNames returns the program's files, those from node_modules included and the lib files left out.
func (p *Program) FileNames() []string { return slices.Clone(*p.names.Load()) }

// File returns the tree of one of the program's files. Questions about nodes take nodes of such a
// tree. It is made on first use, and stays the same until the file is updated.
func (p *Program) File(ctx context.Context, name string) (*ast.SourceFile, error) {
	return exclusively(ctx, p, func(ctx context.Context) (*ast.SourceFile, error) {
		path := p.host.Absolute(name)
		if t := p.trees[path]; t != nil {
			return t.SourceFile, nil
		}
		var sent struct{ Path, Facts string }
		err := p.call(ctx, "tree", map[string]any{"path": path, "tokens": p.request.Syntax.Tokens}, &sent)
		encoded := p.host.Tree(sent.Facts)
		if err != nil {
			return nil, fault.In(name, err)
		}
		source, err := p.host.Source(sent.Path)
		if err != nil {
			return nil, err
		}
		if p.trees[sent.Path] == nil {
			file, err := syntax.Decode(encoded, source)
			if err != nil {
				return nil, err
			}
			p.trees[sent.Path] = &tree{SourceFile: file, path: sent.Path}
		}
		return p.trees[sent.Path].SourceFile, nil
	})
}

// Update gives a file, which may be a new one or a tsconfig, a text in memory; nil removes the file.
// Nothing is written, and no other file is parsed again. All types, and the file's tree, become stale.
func (p *Program) Update(ctx context.Context, name string, text []byte) error {
	_, err := exclusively(ctx, p, func(ctx context.Context) (any, error) {
		path := p.host.Replace(name, slices.Clone(text))
		delete(p.trees, path)
		// The options, and so the trees, of other files may depend on this one.
		if strings.HasSuffix(path, ".json") {
			clear(p.trees)
			return nil, p.start(ctx)
		}
		return nil, p.rebuild(ctx, "update", path)
	})
	return err
}

// Diagnostics returns those of the program, or only those of some files. Unlike [Check], it does not
// check the projects that this one refers to, unless it is a solution without files of its own.
func (p *Program) Diagnostics(ctx context.Context, names ...string) ([]ast.Diagnostic, error) {
	return exclusively(ctx, p, func(ctx context.Context) (diagnostics []ast.Diagnostic, err error) {
		var paths []string
		for _, name := range names {
			paths = append(paths, p.host.Absolute(name))
		}
		err = p.call(ctx, "diagnostics", paths, &diagnostics)
		p.host.PlaceDiagnostics(diagnostics)
		return diagnostics, err
	})
}

// A batch names nodes of one file for V8, each by its index in a pre-order walk that enters doc comments.
type batch struct {
	File    string  `json:"file"`
	Indexes []int32 `json:"indexes"`
}

func (p *Program) batches(nodes []ast.Node) ([]batch, error) {
	batches := []batch{}
	var t *tree
	for _, n := range nodes {
		if !printing.IsNode(n) || ast.FileOf(n) == nil {
			return nil, ErrStale
		}
		if file := ast.FileOf(n); t == nil || t.SourceFile != file {
			if t = p.trees[p.host.Absolute(file.FileName)]; t == nil || t.SourceFile != file {
				return nil, fault.In(file.FileName, ErrStale)
			}
			batches = append(batches, batch{File: t.path})
		}
		// A copy of a node has its file too.
		index, ok := t.indexOf(n)
		if !ok {
			return nil, fault.In(t.FileName, ErrStale)
		}
		last := &batches[len(batches)-1]
		last.Indexes = append(last.Indexes, index)
	}
	return batches, nil
}

func (t *tree) indexOf(n ast.Node) (int32, bool) {
	if t.indexes == nil {
		t.indexes = match.Indexes(t.SourceFile)
	}
	index, ok := t.indexes[n]
	return index, ok
}

// ask runs a function of compiler.js on nodes.
func (p *Program) ask(ctx context.Context, function string, nodes []ast.Node, result any) error {
	batches, err := p.batches(nodes)
	if err != nil {
		return err
	}
	return p.call(ctx, function, batches, result)
}
