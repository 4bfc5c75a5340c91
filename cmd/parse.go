package cmd

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/estree"
	"github.com/tsast/tsast/pkg/parser"
)

func newParse(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "parse [PATH...]",
		Short: "Print the syntax tree of each file",
		Long: `Print the tree that the TypeScript compiler builds for each file.

A file with syntax errors still gives the tree that the parser recovered. The
errors go to standard error, and the exit status is 1.

--format estree gives ESLint's form of the tree. Its ranges count UTF-16 units,
where all other offsets count bytes, and a file with errors has a null root.

The formats plain, frames, sarif and github report only the errors, on standard output.`,
		Example: `  tsast parse src/app.ts
  tsast parse --format none src               # only check the syntax
  tsast parse --format json 'src/**/*.tsx' | jq .file
  echo 'let a = <b/>' | tsast parse --stdin-name a.tsx -`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", "tree", "json", "estree", "none", "plain", "frames", "sarif", "github")
	target := command.Flags().String("target", "", "the language `version`, such as es2020 (default the latest)")
	noJSDoc := command.Flags().Bool("no-jsdoc", false, "leave doc comments unparsed, which is faster")

	command.RunE = func(command *cobra.Command, args []string) error {
		options := []parser.Option{parser.WithTarget(*target)}
		// No syntax error is in a doc comment.
		isReport := *format != "json" && slices.Contains(report.Formats, *format)
		if *noJSDoc || *format == "none" || isReport {
			options = append(options, parser.WithoutJSDoc())
		}
		if isReport {
			return reportSyntax(command.Context(), c, &inputs, args, options, *format)
		}
		if *format == "estree" {
			return parseESTree(command.Context(), c, &inputs, args, options)
		}
		return inputs.eachTree(command.Context(), c, args, func(file *ast.SourceFile) {
			// The console keeps a failed write, and reports it once.
			switch *format {
			case "tree":
				_ = ast.Fprint(c.out, file)
			case "json":
				_ = ast.WriteJSON(c.out, file)
			}
		}, options...)
	}
	return command
}

func parseESTree(ctx context.Context, c *console, inputs *inputFlags, args []string, more []parser.Option) error {
	paths, options, err := inputs.prepare(ctx, args, more...)
	if err != nil {
		return err
	}
	each(c, estree.ParseFiles(ctx, paths, options...), func(file *estree.File) {
		c.warnIfGuessed(file.FileName, file.EncodingGuessed)
		_ = estree.WriteJSON(c.out, file)
		c.syntaxErrors(file.Diagnostics, file.Text)
	})
	return nil
}

func reportSyntax(ctx context.Context, c *console, inputs *inputFlags, args []string, more []parser.Option, format string) error {
	paths, options, err := inputs.prepare(ctx, args, more...)
	if err != nil {
		return err
	}
	var text string
	found := c.findings(format, func(string) (string, bool) { return text, true })
	each(c, parser.ParseFiles(ctx, paths, options...), func(file *ast.SourceFile) {
		text = file.Text
		c.warnIfGuessed(file.FileName, file.EncodingGuessed)
		for _, d := range file.Diagnostics {
			found.add(report.Finding{Diagnostic: d})
		}
	})
	found.close()
	return nil
}
