// Package parser parses TypeScript, JavaScript and JSON with the TypeScript compiler, which runs
// in V8 inside the process. It needs cgo, and no Node.
//
// [Parse] and its relatives need no set-up and are safe from many goroutines: they share a pool of V8
// isolates that starts on first use. A [Parser] has a pool of its own.
//
// The extension of a file's name decides its language, as in tsc; any other name is TypeScript. The
// source may be UTF-8, UTF-16 or UTF-32, with or without a byte order mark. Invalid UTF-8 is read as
// Windows-1252, which the tree's EncodingGuessed reports.
//
// # Errors
//
// A file with syntax errors gives both the recovered tree and a [*SyntaxError]. Any other error comes
// without a tree. It is a [*FileError] if it concerns one file, and [errors.Is] finds the limit
// that was hit or the context's error. For an exception in the compiler, [errors.As] finds a
// *v8go.JSError with its message, location and stack.
package parser

import (
	"context"
	"io"
	"iter"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// shared returns the parser behind the package's functions, which has the shared pool and no options.
func shared() *Parser { return new(Parser) }

// Parse parses src as a file of the given name. The tree does not refer to src.
func Parse(ctx context.Context, name string, src []byte, opts ...Option) (*ast.SourceFile, error) {
	return shared().Parse(ctx, name, src, opts...)
}

// ParseFile reads and parses a file.
func ParseFile(ctx context.Context, path string, opts ...Option) (*ast.SourceFile, error) {
	return shared().ParseFile(ctx, path, opts...)
}

// ParseReader parses what r holds. It stops reading at the size limit.
func ParseReader(ctx context.Context, name string, r io.Reader, opts ...Option) (*ast.SourceFile, error) {
	return shared().ParseReader(ctx, name, r, opts...)
}

// ParseFiles parses many files in parallel, and yields what [ParseFile] returns for each, in a
// stable order. It works only a little ahead of the loop, so memory stays bounded. An error for one
// file does not stop the others.
//
// A path is a file, a folder or a glob such as "src/**/*.ts". Folders and globs stand for their
// TypeScript and JavaScript files, outside node_modules and what git ignores.
func ParseFiles(ctx context.Context, paths []string, opts ...Option) iter.Seq2[*ast.SourceFile, error] {
	return shared().ParseFiles(ctx, paths, opts...)
}

// A Parser has its own pool of isolates and its own default options. It is safe for concurrent use.
// Make one with [New].
type Parser struct {
	pool     *engine.Pool       // nil for the shared one
	defaults *settings.Settings // nil for none
}

// New returns a parser whose calls all have the given options. It starts isolates only when needed.
func New(opts ...Option) (*Parser, error) {
	defaults := settings.Of(opts...)
	if err := defaults.Err(); err != nil {
		return nil, err
	}
	limits := settings.Get[engine.Limits](defaults)
	pool := engine.NewPool(syntax.Image, limits.Isolates, limits.IdleTimeout)
	return &Parser{pool: pool, defaults: defaults}, nil
}

// Close frees the isolates. Calls in progress and later ones return [ErrClosed]; trees stay valid.
// The error is always nil.
func (p *Parser) Close() error {
	p.pool.Close()
	return nil
}

// Parse is like the function [Parse].
func (p *Parser) Parse(ctx context.Context, name string, src []byte, opts ...Option) (*ast.SourceFile, error) {
	return p.readAndParse(ctx, opts, func(chosen *settings.Settings) (workspace.Source, error) {
		return workspace.FromBytes(name, src, chosen)
	})
}

// ParseFile is like the function [ParseFile].
func (p *Parser) ParseFile(ctx context.Context, path string, opts ...Option) (*ast.SourceFile, error) {
	return p.readAndParse(ctx, opts, func(chosen *settings.Settings) (workspace.Source, error) {
		files, err := workspace.New(chosen)
		if err != nil {
			return workspace.Source{}, err
		}
		return files.Read(ctx, path)
	})
}

// ParseReader is like the function [ParseReader].
func (p *Parser) ParseReader(ctx context.Context, name string, r io.Reader, opts ...Option) (*ast.SourceFile, error) {
	return p.readAndParse(ctx, opts, func(chosen *settings.Settings) (workspace.Source, error) {
		return workspace.FromReader(ctx, name, r, chosen)
	})
}

// ParseFiles is like the function [ParseFiles].
func (p *Parser) ParseFiles(ctx context.Context, paths []string, opts ...Option) iter.Seq2[*ast.SourceFile, error] {
	chosen := settings.With(p.defaults, opts...)
	parsing := syntax.OptionsOf(chosen)
	parseSource := func(ctx context.Context, source workspace.Source) (*ast.SourceFile, error) {
		return p.parse(ctx, source, parsing)
	}
	return workspace.Each(ctx, paths, chosen, parseSource)
}

// A sourceReader gets one source, within the limits and in the encoding that the settings give.
type sourceReader func(*settings.Settings) (workspace.Source, error)

// readAndParse parses one source, with the given options on top of the parser's own.
func (p *Parser) readAndParse(ctx context.Context, opts []Option, read sourceReader) (*ast.SourceFile, error) {
	chosen := settings.With(p.defaults, opts...)
	if err := chosen.Err(); err != nil {
		return nil, err
	}
	source, err := read(chosen)
	if err != nil {
		return nil, err
	}
	return p.parse(ctx, source, syntax.OptionsOf(chosen))
}

func (p *Parser) parse(ctx context.Context, source workspace.Source, parsing syntax.Options) (*ast.SourceFile, error) {
	file, err := syntax.Parse(ctx, p.pool, source, parsing)
	if err != nil {
		return nil, err
	}
	if len(file.Diagnostics) > 0 {
		return file, &SyntaxError{Diagnostics: file.Diagnostics}
	}
	return file, nil
}

// Stats is a snapshot of a parser's pool, for a service's metrics.
type Stats struct {
	Busy    int // isolates at work
	Idle    int // isolates ready for work
	Waiting int // calls that wait for an isolate

	Started  int64 // isolates started so far
	Replaced int64 // isolates ended by a limit, a cancellation or an exception
	Retired  int64 // isolates ended because they were idle or bloated

	HeapBytes int64 // V8's heaps, as of each isolate's last call
}

// Stats returns the figures of the parser's pool.
func (p *Parser) Stats() Stats { return Stats(p.pool.Stats()) }
