package cmd

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// A place is the part of a finding's JSON that says where it is.
type place struct {
	File   string `json:"file"`
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

func placeIn(file *ast.SourceFile, start, end int) place {
	at := file.Position(start)
	return place{at.File, start, end, at.Line, at.Column}
}

// A finding is the JSON of a piece of code.
type finding struct {
	place
	Kind ast.Kind `json:"kind"`
	Text string   `json:"text"`
}

func newTokens(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "tokens [PATH...]",
		Short: "List the tokens and comments of each file",
		Long: `List the tokens and comments of each file, as the parser read them: a regular
expression, a part of a template and a run of JSX text are one token each.`,
		Example: `  tsast tokens src/app.ts
  tsast tokens --format json src | jq 'select(.kind == "StringLiteral").text'`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", "text", "json")
	trivia := command.Flags().Bool("trivia", false, "list white space and line breaks too, so that the tokens rebuild the file")

	command.RunE = func(command *cobra.Command, args []string) error {
		return inputs.eachTree(command.Context(), c, args, func(file *ast.SourceFile) {
			for _, token := range file.Tokens {
				switch {
				case !*trivia && (token.Kind == ast.KindWhitespaceTrivia || token.Kind == ast.KindNewLineTrivia):
				case *format == "json":
					c.json(finding{placeIn(file, token.Start, token.End), token.Kind, token.Text})
				default:
					fmt.Fprintf(c.out, "%s: %s - %s\n", c.outStyle.Place(file.Position(token.Start)), token.Kind, inert.Line(token.Text))
				}
			}
		}, parser.WithTokens(), parser.WithoutJSDoc())
	}
	return command
}
