package cmd

import (
	"context"
	"errors"
	"iter"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// inputFlags are those of every command that takes PATH arguments.
type inputFlags struct {
	engineFlags
	stdinName, filesFrom string
	scriptKind           *string
	jobs                 int
}

// registerPaths adds the flags that also suit a command which works on a whole project.
func (f *inputFlags) registerPaths(command *cobra.Command) {
	f.engineFlags.register(command)
	f.scriptKind = new(string)
	flags := command.Flags()
	flags.StringVar(&f.stdinName, "stdin-name", "stdin.ts", "the file `name` for standard input; its extension decides the language")
	flags.StringVar(&f.filesFrom, "files-from", "", "take more paths from a `file` or -, one a line or separated by NUL")
}

// register adds all the flags, for a command that works on each file alone.
func (f *inputFlags) register(command *cobra.Command) {
	f.registerPaths(command)
	command.Flags().IntVarP(&f.jobs, "jobs", "j", 0, "how many files to work on at once (default one a core)")
	f.scriptKind = addChoice(command, "script-kind", "the language, whatever the extension", "", "ts", "tsx", "js", "jsx", "json")
}

func (f *inputFlags) options() []parser.Option {
	return append(f.engineFlags.options(),
		parser.WithStdin(f.stdinName, os.Stdin),
		parser.WithJobs(f.jobs),
		parser.WithScriptKind(ast.ScriptKind(*f.scriptKind)),
	)
}

// paths returns the PATH arguments with those of --files-from.
func (f *inputFlags) paths(ctx context.Context, args []string) ([]string, error) {
	switch {
	case f.filesFrom == "" && len(args) == 0:
		return []string{"."}, nil
	case f.filesFrom == "":
		return args, nil
	case f.filesFrom == workspace.Stdin && slices.Contains(args, workspace.Stdin):
		return nil, usagef("standard input cannot be both the list of files and a file")
	}
	listed, err := readPaths(ctx, f.filesFrom)
	return append(args, listed...), err
}

func readPaths(ctx context.Context, list string) ([]string, error) {
	files, err := openWorkspace(nil)
	if err != nil {
		return nil, err
	}
	return files.ReadPaths(ctx, list)
}

// openWorkspace is for the files that a command reads itself, such as a list.
func openWorkspace(options []parser.Option) (*workspace.Workspace, error) {
	withStdin := settings.Of(parser.WithStdin("standard input", os.Stdin))
	files, err := workspace.New(settings.With(withStdin, options...))
	if err != nil {
		return nil, usageError{err}
	}
	return files, nil
}

// prepare returns the paths that args stand for, and the options of the flags followed by more.
func (f *inputFlags) prepare(
	ctx context.Context, args []string, more ...parser.Option,
) ([]string, []parser.Option, error) {
	options := append(f.options(), more...)
	if err := settings.Of(options...).Err(); err != nil {
		return nil, nil, usageError{err}
	}
	paths, err := f.paths(ctx, args)
	return paths, options, err
}

// forProject returns the options for a whole project, or for the files that args name. An empty list of
// files, as from git diff, leaves no work.
func (f *inputFlags) forProject(
	ctx context.Context, args []string, more ...parser.Option,
) (options []parser.Option, hasWork bool, err error) {
	paths, options, err := f.prepare(ctx, args, more...)
	if err != nil {
		return nil, false, err
	}
	namesFiles := len(args) > 0 || f.filesFrom != ""
	if namesFiles {
		options = append(options, types.WithFiles(paths...))
	}
	return options, len(paths) > 0, nil
}

// each calls use with the result for each file, and reports the files that give none.
func each[T any](c *console, results iter.Seq2[T, error], use func(T)) {
	for result, err := range results {
		// A syntax error comes with a result.
		_, isSyntax := errors.AsType[*parser.SyntaxError](err)
		if err != nil && !isSyntax {
			c.trouble(err)
			continue
		}
		use(result)
		c.fileDone()
		if c.outputFailed() {
			return
		}
	}
}

func withoutErrors[T any](results []T) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for _, result := range results {
			if !yield(result, nil) {
				return
			}
		}
	}
}

// eachTree parses the files that args stand for, and calls use with each tree. Syntax errors are
// the command's negative answer.
func (f *inputFlags) eachTree(
	ctx context.Context, c *console, args []string, use func(*ast.SourceFile), more ...parser.Option,
) error {
	paths, options, err := f.prepare(ctx, args, more...)
	if err != nil {
		return err
	}
	each(c, parser.ParseFiles(ctx, paths, options...), func(file *ast.SourceFile) {
		c.warnIfGuessed(file.FileName, file.EncodingGuessed)
		use(file)
		c.syntaxErrors(file.Diagnostics, file.Text)
	})
	return nil
}
