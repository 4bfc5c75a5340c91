package cmd

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

type matchFlags struct {
	engineFlags
	in, project, batch string
	noLib              bool
}

func newMatch(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "match SOURCE TARGET [--in FILE]",
		Short: "Say whether one type is assignable to another",
		Long: `Say whether a value of the SOURCE type can be assigned to the TARGET type. The
first line is true or false; the compiler's reason follows a false, and the exit
status is then 1. A name that does not resolve is an error, never a true.

The compiler's options work as flags, as in tsc: --strict false.`,
		Example: `  tsast match '{a: number, b: string}' '{a: number}'
  tsast match --in src/api.ts 'typeof defaults' 'Partial<Config>'
  echo '{"source": "1", "target": "number"}' | tsast match --batch -`,
	}
	var f matchFlags
	f.register(command)
	addProjectFlag(command, &f.project)
	command.Flags().StringVar(&f.in, "in", "", "resolve names as at the top level of this `file`, under its tsconfig")
	command.Flags().StringVar(&f.batch, "batch", "",
		"take pairs from a `file` or -, one a line: JSON with source and target, or two types and a tab")
	command.Flags().BoolVar(&f.noLib, "no-lib", false, "start faster without the lib files, and refuse types that need them")
	format := addChoice(command, "format", "the output", "text", "json")

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		pairs, err := f.pairs(command.Context(), args)
		if err != nil {
			return err
		}
		options := append(f.options(), types.WithCompilerOptions(compilerOptions))
		verdicts, err := f.judge(command.Context(), c, pairs, options)
		if err != nil {
			return err
		}
		for i, verdict := range verdicts {
			c.verdict(pairs[i], verdict, *format == "json", f.batch != "")
		}
		return nil
	})
	return command
}

func (f *matchFlags) pairs(ctx context.Context, args []string) ([]types.Pair, error) {
	switch {
	case f.batch == "" && len(args) == 2:
		return []types.Pair{{Source: args[0], Target: args[1]}}, nil
	case f.batch == "" || len(args) > 0:
		return nil, usagef("give two types, each in quotes, or else --batch")
	}
	files, err := openWorkspace(f.options())
	if err != nil {
		return nil, err
	}
	list, err := files.Read(ctx, f.batch)
	if err != nil {
		return nil, err
	}
	return parseBatch(list.Name, list.UTF8)
}

func (f *matchFlags) judge(
	ctx context.Context, c *console, pairs []types.Pair, options []parser.Option,
) ([]types.Verdict, error) {
	switch {
	case f.in == "" && f.project != "":
		return nil, usagef("--project needs --in, to say whose names the types use")
	case f.in != "" && f.noLib:
		return nil, usagef("--no-lib does not go with --in, because a file's types may need the lib files")
	case f.noLib:
		return types.MatchAll(ctx, pairs, append(options, types.WithoutLib())...)
	case f.in == "":
		return types.MatchAll(ctx, pairs, options...)
	}
	program, _, err := loadFile(ctx, c, f.in, append(options, types.WithProject(f.project)))
	if err != nil {
		return nil, err
	}
	return program.MatchAll(ctx, f.in, pairs)
}

type verdictJSON struct {
	types.Pair
	Assignable *bool  `json:"assignable,omitempty"` // nil with an Error
	Reason     string `json:"reason,omitempty"`
	Error      string `json:"error,omitempty"`
}

// verdict prints one. In a batch each pair has exactly one line.
func (c *console) verdict(pair types.Pair, verdict types.Verdict, asJSON, inBatch bool) {
	if verdict.Err != nil {
		c.trouble(verdict.Err)
		if asJSON {
			c.json(verdictJSON{Pair: pair, Reason: verdict.Reason, Error: verdict.Err.Error()})
		} else if inBatch {
			fmt.Fprintln(c.out, "error")
		}
		return
	}

	if !verdict.Assignable {
		c.raise(exitNegative)
	}
	if asJSON {
		c.json(verdictJSON{Pair: pair, Assignable: &verdict.Assignable, Reason: verdict.Reason})
		return
	}
	fmt.Fprintln(c.out, verdict.Assignable)
	if !verdict.Assignable && !inBatch {
		fmt.Fprintln(c.out, report.Message(verdict.Reason))
	}
}
