package types

import (
	"context"
	"encoding/json"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// A Result is what [Check] found.
type Result struct {
	Diagnostics []ast.Diagnostic
	// Hints name the defaults that changed in TypeScript 6.0 and are the likely cause of some errors.
	Hints []string
	// EncodingGuessed lists the files that were not valid UTF-8, and were read as Windows-1252.
	EncodingGuessed []string

	host *project.Host
}

// Source returns the text of a file as it was checked, which the offsets of its diagnostics index.
// It is not safe for concurrent use.
func (r *Result) Source(file string) (text string, ok bool) { return r.host.Text(file) }

// Check returns the diagnostics of tsc --noEmit; with [WithFiles], only those of these files. It also
// checks the projects that a project refers to, as tsc -b does, and writes nothing.
//
// With [parser.WithCacheDir], the result comes from the cache if nothing that the last check read or
// looked for has changed. Errors in the code or in a tsconfig are diagnostics, and no error here.
func Check(ctx context.Context, opts ...parser.Option) (*Result, error) {
	host, request, err := project.Open(ctx, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	data, err := host.Check(ctx, request)
	if err != nil {
		return nil, err
	}
	result := &Result{EncodingGuessed: host.Guessed(), host: host}
	if err := json.Unmarshal(data, result); err != nil {
		return nil, err
	}
	host.PlaceDiagnostics(result.Diagnostics)
	return result, nil
}
