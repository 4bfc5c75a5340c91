package types

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// ErrStale is the error for a [Type], a [Symbol] or a node from before a change to its program, or from another one.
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
	turn         chan struct{}   // a lock that can be waited for with a context; it holds a value during a call
	closing      context.Context // ends when Close is called
	beginClosing context.CancelFunc
	names        atomic.Pointer[[]string] // for FileNames, which does not wait for its turn

	// These belong to whoever has the turn.
	host    *project.Host
	request project.Request
	isolate *engine.Private  // nil while the checker is stopped
	trees   map[string]*tree // by the compiler's path
	known   known
}

// known is what Go has heard from the checker since the program last changed.
type known struct {
	types   []*Type   // by their number less one
	symbols []*Symbol // likewise
	// symbolNumbers also has the symbols that are exported under another name.
	symbolNumbers map[*Symbol]symbolNumber
	infos         map[*tree]*Info
}

func nothingKnown() known {
	return known{symbolNumbers: map[*Symbol]symbolNumber{}, infos: map[*tree]*Info{}}
}

// Load makes the program of a project, or of some files; see [WithProject] and [WithFiles].
func Load(ctx context.Context, opts ...parser.Option) (*Program, error) {
	host, request, err := project.Open(ctx, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	host.Snapshot = project.WithLibDocs
	p := &Program{
		turn:    make(chan struct{}, 1),
		host:    host,
		request: request,
		trees:   map[string]*tree{},
	}
	p.names.Store(new([]string))
	p.closing, p.beginClosing = context.WithCancel(context.Background())

	if err := p.start(ctx); err != nil {
		return nil, errors.Join(err, p.Close())
	}
	return p, nil
}

// Close frees the checker. Calls in progress and later ones return [parser.ErrClosed]; trees stay valid.
// The error is always nil. A program that nothing refers to any more is freed too, but only in time.
func (p *Program) Close() error {
	p.beginClosing()
	p.turn <- struct{}{}
	defer p.endTurn()
	p.stop()
	return nil
}

// FileNames returns the program's files, those from node_modules included and the lib files left out.
func (p *Program) FileNames() []string { return slices.Clone(*p.names.Load()) }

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
	return exclusively(ctx, p, func(ctx context.Context) ([]ast.Diagnostic, error) {
		var paths []string
		for _, name := range names {
			paths = append(paths, p.host.Absolute(name))
		}
		var diagnostics []ast.Diagnostic
		err := p.call(ctx, "diagnostics", paths, &diagnostics)
		p.host.PlaceDiagnostics(diagnostics)
		return diagnostics, err
	})
}
