package cmd

import (
	"iter"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/estree"
	"github.com/tsast/tsast/pkg/parser"
)

func newParse(c *console) *cobra.Command {
	treeFormats := []string{"tree", "json", "estree", "none"}
	reportFormats := syntaxReportFormats()
	command := &cobra.Command{
		Use:   "parse [PATH...]",
		Short: "Print the syntax tree of each file",
		Long: `Print the tree that the TypeScript compiler builds for each file.

A file with syntax errors still gives the tree that the parser recovered. The
errors go to standard error, and the exit status is 1.

--format estree gives ESLint's form of the tree. Its ranges count UTF-16 units,
where all other offsets count bytes, and a file with errors has a null root.

These formats report only the errors, on standard output: ` + strings.Join(reportFormats, ", ") + ".",
		Example: `  tsast parse src/app.ts
  tsast parse --format none src               # only check the syntax
  tsast parse --format json 'src/**/*.tsx' | jq .file
  echo 'let a = <b/>' | tsast parse --stdin-name a.tsx -`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", slices.Concat(treeFormats, reportFormats)...)
	target := command.Flags().String("target", "", "the language `version`, such as es2020 (default the latest)")
	noJSDoc := command.Flags().Bool("no-jsdoc", false, "leave doc comments unparsed, which is faster")

	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		isReport := slices.Contains(reportFormats, *format)
		more := []parser.Option{parser.WithTarget(*target)}
		// No syntax error is in a doc comment.
		if *noJSDoc || *format == "none" || isReport {
			more = append(more, parser.WithoutJSDoc())
		}
		if !isReport && *format != "estree" {
			return inputs.eachTree(ctx, c, args, func(file *ast.SourceFile) { c.tree(file, *format) }, more...)
		}

		paths, options, err := inputs.prepare(ctx, args, more...)
		if err != nil {
			return err
		}
		if isReport {
			c.syntaxReport(parser.ParseFiles(ctx, paths, options...), *format)
		} else {
			each(c, estree.ParseFiles(ctx, paths, options...), c.estree)
		}
		return nil
	}
	return command
}

// tree prints a tree, or for the format "none" nothing. The console keeps a failed write, and reports it once.
func (c *console) tree(file *ast.SourceFile, format string) {
	switch format {
	case "tree":
		_ = ast.Fprint(c.out, file)
	case "json":
		_ = ast.WriteJSON(c.out, file)
	}
}

func (c *console) estree(file *estree.File) {
	c.warnIfGuessed(file.FileName, file.EncodingGuessed)
	_ = estree.WriteJSON(c.out, file) // the console keeps a failed write
	c.syntaxErrors(file.Diagnostics, file.Text)
}

// syntaxReport reports the syntax errors of files on standard output.
func (c *console) syntaxReport(files iter.Seq2[*ast.SourceFile, error], format string) {
	var text string // of the file at hand
	found := c.findings(format, func(string) (string, bool) { return text, true })
	each(c, files, func(file *ast.SourceFile) {
		text = file.Text
		c.warnIfGuessed(file.FileName, file.EncodingGuessed)
		for _, diagnostic := range file.Diagnostics {
			found.add(report.Finding{Diagnostic: diagnostic})
		}
	})
	found.close()
}

// syntaxReportFormats returns those of a report, except for the two whose place the trees take.
func syntaxReportFormats() []string {
	return slices.DeleteFunc(slices.Clone(report.Formats), func(format string) bool {
		return format == "text" || format == "json"
	})
}
