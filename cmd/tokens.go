package cmd

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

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
				isSpace := token.Kind == ast.KindWhitespaceTrivia || token.Kind == ast.KindNewLineTrivia
				if *trivia || !isSpace {
					c.token(file, token, *format == "json")
				}
			}
		}, parser.WithTokens(), parser.WithoutJSDoc())
	}
	return command
}

func (c *console) token(file *ast.SourceFile, token ast.Token, asJSON bool) {
	if asJSON {
		c.json(codeIn(file, token.Kind, token.Start, token.End))
		return
	}
	place := c.outStyle.Place(file.Position(token.Start))
	fmt.Fprintf(c.out, "%s: %s - %s\n", place, token.Kind, inert.Line(token.Text))
}
