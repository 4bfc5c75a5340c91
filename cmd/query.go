package cmd

import (
	"context"
	"errors"
	"iter"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

type queryFlags struct {
	inputFlags
	pattern string
	role    *string
	where   []string
	project string
	explain bool
}

func newQuery(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "query (SELECTOR | --pattern CODE) [PATH...]",
		Short: "Find nodes by a selector or by a pattern of code",
		Long: `Find nodes by a selector over the kinds and fields that tsast parse shows, or by
a pattern of code in which $A stands for one node and $$$A for any number. A
selector can hold patterns, as :code("f($A)").

The exit status is 1 if nothing matches.`,
		Example: `  tsast query --pattern 'console.log($$$ARGS)' src
  tsast query --pattern '$A === $A' -C 2
  tsast query --pattern '$A.getTime()' --where 'A: Date'
  tsast query --pattern '$F($$$)' --where 'F is Identifier[text=/^use[A-Z]/]'
  tsast query ':code("JSON.parse($_)"):not(TryStatement > .tryBlock *)'
  tsast query --explain --pattern 'const $A = $B' src/app.ts
  tsast query 'FunctionDeclaration[parameters.length>4]' src
  tsast query -l 'ImportDeclaration[moduleSpecifier.text=/^lodash/]'`,
	}
	var f queryFlags
	var output matchOutput
	f.register(command)
	output.register(command)
	command.Flags().StringVar(&f.pattern, "pattern", "", "search for `code` in place of a selector")
	addWhereFlag(command, &f.where)
	command.Flags().BoolVar(&f.explain, "explain", false, "also show how the query was read, and why the nearest code does not match")
	addProjectFlag(command, &f.project)
	f.role = addRoleFlag(command)

	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		spec := query.Spec{Pattern: f.pattern, Where: f.where}
		if !command.Flags().Changed("pattern") {
			if len(args) == 0 || args[0] == "" {
				return usagef("give a selector, or code with --pattern")
			}
			spec.Selector = args[0]
			args = args[1:]
		}

		// A query that looks into doc comments gets them anyway.
		paths, options, err := f.prepare(ctx, args,
			parser.WithoutJSDoc(), query.WithRole(*f.role), types.WithProject(f.project))
		if err != nil {
			return err
		}
		search, err := compileQuery(ctx, spec, options)
		if err != nil {
			return err
		}
		if f.explain {
			options = append(options, query.WithMisses(shownMisses))
		}

		var explained explanation
		limits := engine.Limits{MaxMemory: int64(f.maxMemory)}
		matches := 0
		each(c, search.Files(ctx, paths, options...), func(result query.Result) {
			c.warnIfGuessed(result.File.FileName, result.File.EncodingGuessed)
			if faults := result.File.Diagnostics; len(faults) > 0 {
				c.warn("%s; searched what the parser recovered", faults[0])
			}
			matches += len(result.Matches)
			explained.add(result)
			if err := output.checkSize(result, limits); err != nil {
				c.trouble(fault.In(result.File.FileName, err))
				return
			}
			output.write(c, result)
		})
		if f.explain {
			explained.write(c, search.Reading(), output.isForPeople())
		}
		if matches == 0 {
			c.raise(exitNegative)
		}
		return nil
	}
	return command
}

// A searcher is a query of package query, or of package types if it asks about types.
type searcher interface {
	Files(context.Context, []string, ...parser.Option) iter.Seq2[query.Result, error]
	Reading() string
}

func compileQuery(ctx context.Context, spec query.Spec, options []parser.Option) (searcher, error) {
	compiled, err := query.New(ctx, spec, options...)
	if errors.Is(err, query.ErrNeedsTypes) {
		return types.NewQuery(ctx, spec, options...)
	}
	return compiled, err
}
