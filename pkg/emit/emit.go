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
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// Project compiles a project and those that it refers to, or with [types.WithFiles] only some files. The
// options and the transformers concern only the project that is named.
func Project(ctx context.Context, opts ...parser.Option) (*Result, error) {
	all := settings.Of(opts...)
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return nil, err
	}

	namesOnlyStdin := slices.Equal(host.Options.Files, []string{workspace.Stdin})
	c := compilation{
		settings: all,
		host:     host,
		request:  request,
		scripts:  host.Workspace.Workspace,
		fromFS:   host.Workspace.Confined(),
		fromText: namesOnlyStdin && host.Workspace.IsStdin(workspace.Stdin),
	}
	return c.run(ctx)
}

// File compiles one text alone, as [WithIsolation] does, and reads no tsconfig and no other source. The name
// decides the language as for [parser.Parse]. A text that has no output, such as a declaration file, is an error.
func File(ctx context.Context, name string, src []byte, opts ...parser.Option) (*Result, error) {
	all := settings.Of(opts...)
	// Transformers come from where the caller's options say.
	scripts, err := workspace.New(all)
	if err != nil {
		return nil, err
	}

	onlyTheText := settings.Change(func(o *workspace.Options) {
		o.FS = workspace.Empty{}
		o.Overlay = map[string][]byte{name: src}
		o.Stdin = nil
	})
	withoutProject := settings.Change(func(o *project.Options) {
		o.Project = ""
		o.Files = []string{name}
	})
	all = settings.With[parser.Option](all, onlyTheText, withoutProject, WithIsolation())
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return nil, err
	}

	c := compilation{
		settings: all,
		host:     host,
		request:  request,
		scripts:  scripts,
		fromText: true,
	}
	result, err := c.run(ctx)
	if err != nil {
		return nil, err
	}
	reasonIsGiven := len(result.Diagnostics) > 0 || result.NoEmit
	if len(result.Outputs) == 0 && !reasonIsGiven {
		return nil, fault.In(name, errors.New("a file of this name has no output; for code, end the name in .ts or .js"))
	}
	return result, nil
}

// A compilation is one call of the compiler.
type compilation struct {
	settings *settings.Settings
	host     *project.Host
	request  project.Request
	scripts  *workspace.Workspace // where the transformers are read
	fromFS   bool                 // the project is not on the disk
	fromText bool                 // the only source was given as a text, and not as a file
}

func (c compilation) run(ctx context.Context) (*Result, error) {
	emitting := settings.Get[options](c.settings)
	scripting := settings.Get[script.Options](c.settings)
	if !emitting.Isolated {
		c.host.Snapshot = project.WithLibs
	}
	collected := collector{host: c.host, texts: map[string]string{}}
	runner := script.NewRunner(c.host, script.New(ctx, c.scripts, scripting.Console), collected.receive)
	defer runner.Close()

	job := map[string]any{
		"request":      c.request,
		"transformers": emitting.Transformers,
		"options":      scripting.Values,
		"isolated":     emitting.Isolated,
		"fromText":     c.fromText,
	}
	result := &Result{host: c.host, fromFS: c.fromFS}
	if err := runner.Call(ctx, "emit", job, result); err != nil {
		return nil, err
	}

	result.Outputs = collected.outputs
	if c.fromText {
		result.textName = c.host.Name(c.request.Files[0])
	}
	c.host.PlaceDiagnostics(result.Diagnostics)
	result.EncodingGuessed = c.host.Guessed()
	return result, nil
}
