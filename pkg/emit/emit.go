// Package emit compiles TypeScript to JavaScript, declarations and source maps, as tsc does.
//
// The options are those of packages parser and types, and codemod's WithScriptOptions and WithConsole.
// Emitting runs the transformers that a project names in compilerOptions.plugins, which are trusted code.
package emit

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// An Output is a file that the compiler made.
type Output struct {
	File string `json:"file"`
	Text string `json:"text"`
}

// A Result holds the outputs in memory. As with tsc, errors do not prevent them unless noEmitOnError is set.
type Result struct {
	Outputs     []Output
	Diagnostics []ast.Diagnostic
	// NoEmit reports that a project has that option, and so has no outputs.
	NoEmit bool
	// EncodingGuessed lists the files that were not valid UTF-8, and were read as Windows-1252.
	EncodingGuessed []string

	host *project.Host
}

// Source is like [types.Result.Source].
func (r *Result) Source(file string) (text string, ok bool) { return r.host.Text(file) }

// A Stage is a time at which transformers run.
type Stage string

// The stages, under the compiler's names.
const (
	Before            Stage = "before"            // on the TypeScript
	After             Stage = "after"             // on the JavaScript
	AfterDeclarations Stage = "afterDeclarations" // on the declarations
)

// WithTransformers adds transformers to a stage. Each is named as for codemod.Transform.
func WithTransformers(stage Stage, transformers ...string) parser.Option {
	return func(s *settings.Settings) {
		if !slices.Contains([]Stage{Before, After, AfterDeclarations}, stage) {
			s.Reject(fmt.Errorf("there is no stage %q", stage))
		}
		all := map[string][]string{}
		maps.Copy(all, s.Transformers)
		all[string(stage)] = append(slices.Clip(all[string(stage)]), transformers...)
		s.Transformers = all
	}
}

// WithIsolation compiles each file alone, which is fast. Only syntax errors are reported, and the code has
// to suit isolatedModules, and isolatedDeclarations if declarations are on.
func WithIsolation() parser.Option { return func(s *settings.Settings) { s.Isolated = true } }

// Project compiles a project and those that it refers to, or with [types.WithFiles] only some files.
func Project(ctx context.Context, opts ...parser.Option) (*Result, error) {
	host, request, err := project.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	result := &Result{host: host}
	runner := script.NewRunner(host, func(request string, details []string) (string, bool) {
		if request == "output" {
			result.Outputs = append(result.Outputs, Output{host.Name(host.Absolute(details[0])), details[1]})
		}
		return "", request == "output"
	})
	defer runner.Close()
	job := map[string]any{"request": request, "transformers": host.Transformers, "options": host.ScriptOptions, "isolated": host.Isolated}
	if err := runner.Call(ctx, "emit", job, result); err != nil {
		return nil, err
	}
	host.PlaceDiagnostics(result.Diagnostics)
	result.EncodingGuessed = host.Guessed()
	return result, nil
}

// File compiles one text alone, as [WithIsolation] does, and reads no tsconfig and no other source.
func File(ctx context.Context, name string, src []byte, opts ...parser.Option) (*Result, error) {
	alone := func(s *settings.Settings) { s.FS = nothing{} }
	return Project(ctx, append(slices.Clip(opts), alone, WithIsolation(), types.WithOverlay(map[string][]byte{name: src}), types.WithFiles(name))...)
}

type nothing struct{}

func (nothing) Open(string) (fs.File, error) { return nil, fs.ErrNotExist }

// Write saves the outputs, each either whole or not at all. One that is up to date is not touched.
func (r *Result) Write(ctx context.Context) error {
	for _, output := range r.Outputs {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := staging.Create(output.File, output.Text); err != nil {
			return fault.In(output.File, err)
		}
	}
	return nil
}
