// Package emit compiles TypeScript to JavaScript, declarations and source maps, as tsc does.
//
// The options are those of packages parser and types, and codemod's WithScriptOptions and WithConsole.
// Emitting runs the transformers that a project names in compilerOptions.plugins, which are trusted code.
// For a project from [types.WithFS] they are an error.
package emit

import (
	"context"
	"errors"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/internal/workspace"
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

	host     *project.Host
	fromFS   bool
	textName string // of a source that was given as a text, which the compiler lets an output replace
}

// Source is like [types.Result.Source].
func (r *Result) Source(file string) (text string, ok bool) { return r.host.Text(file) }

// Project compiles a project and those that it refers to, or with [types.WithFiles] only some files. The
// options and the transformers concern only the project that is named.
func Project(ctx context.Context, opts ...parser.Option) (*Result, error) {
	s := settings.Of(opts...)
	host, request, err := project.Open(ctx, s)
	if err != nil {
		return nil, err
	}
	fromStdin := host.Workspace.IsStdin(workspace.Stdin) && slices.Equal(host.Options.Files, []string{workspace.Stdin})
	result := &Result{host: host, fromFS: host.Workspace.Confined()}
	return result.compile(ctx, s, request, host.Workspace.Workspace, fromStdin)
}

// File compiles one text alone, as [WithIsolation] does, and reads no tsconfig and no other source. The name
// decides the language as for [parser.Parse]. A text that has no output, such as a declaration file, is an error.
func File(ctx context.Context, name string, src []byte, opts ...parser.Option) (*Result, error) {
	s := settings.Of(opts...)
	// Transformers come from where the caller's options say.
	scripts, err := workspace.New(s)
	if err != nil {
		return nil, err
	}
	onlyTheText := settings.Change(func(o *workspace.Options) {
		o.FS = workspace.Empty{}
		o.Overlay = map[string][]byte{name: src}
		o.Stdin = nil
	})
	s = settings.With[parser.Option](s, onlyTheText, types.WithProject(""), types.WithFiles(name), WithIsolation())
	host, request, err := project.Open(ctx, s)
	if err != nil {
		return nil, err
	}

	result, err := (&Result{host: host}).compile(ctx, s, request, scripts, true)
	if err == nil && len(result.Outputs) == 0 && len(result.Diagnostics) == 0 && !result.NoEmit {
		return nil, fault.In(name, errors.New("a file of this name has no output; for code, end the name in .ts or .js"))
	}
	return result, err
}

func (r *Result) compile(ctx context.Context, s *settings.Settings, request project.Request, scripts *workspace.Workspace, fromText bool) (*Result, error) {
	host := r.host
	outputs := collector{host: host, texts: map[string]string{}}
	emitting := settings.Get[options](s)
	scripting := settings.Get[script.Options](s)
	runner := script.NewRunner(host, script.New(ctx, scripts, scripting.Console), outputs.receive)
	defer runner.Close()
	job := map[string]any{
		"request": request, "transformers": emitting.Transformers, "options": scripting.Values, "isolated": emitting.Isolated, "fromText": fromText,
	}
	if err := runner.Call(ctx, "emit", job, r); err != nil {
		return nil, err
	}

	r.Outputs = outputs.all
	if fromText {
		r.textName = host.Name(request.Files[0])
	}
	host.PlaceDiagnostics(r.Diagnostics)
	r.EncodingGuessed = host.Guessed()
	return r, nil
}

// Write saves the outputs, each either whole or not at all. One that is up to date is not touched. The
// outputs of a project from [types.WithFS] have no place on the disk, and give an error.
func (r *Result) Write(ctx context.Context) error {
	for _, output := range r.Outputs {
		if err := r.refuse(output); err != nil {
			return fault.In(output.File, err)
		}
	}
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

// refuse returns why an output must not be written.
func (r *Result) refuse(output Output) error {
	if r.fromFS {
		return staging.ErrFromFS
	}
	if r.textName == output.File {
		return errors.New("the output would replace its own source; set outDir")
	}
	return nil
}
