package cmd

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/explorer"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func newExplore(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "explore [FILE]",
		Short: "Browse the tree in a web page",
		Long: `Serve a page with the code beside its tree, and print its address. For each node it
shows the Go struct, the type, and a selector that finds it. Ctrl-C ends it.

Only this machine can reach the page, and only with the printed address. What you
type there is never saved.`,
		Example: "  tsast explore src/app.ts",
		Args:    cobra.MaximumNArgs(1),
	}
	var engine engineFlags
	var project string
	engine.register(command)
	addProjectFlag(command, &project)
	port := command.Flags().Int("port", 0, "the `number` of the port on 127.0.0.1 (default any free one)")

	command.RunE = func(command *cobra.Command, args []string) error {
		engine.noCache = true // it would get a tree for each key that is pressed
		options := append(engine.options(), types.WithProject(project), parser.WithStdin("stdin.ts", os.Stdin))
		files, err := openWorkspace(options)
		if err != nil {
			return err
		}
		var source *workspace.Source
		if len(args) == 1 {
			read, err := files.Read(command.Context(), args[0])
			if err != nil {
				return err
			}
			source = &read
			c.warnIfGuessed(read.Name, read.Guessed)
		}
		server, err := explorer.Listen(command.Context(), *port, explorer.NewDocument(source, options))
		if err != nil {
			return err
		}
		fmt.Fprintln(c.out, server.URL())
		c.note("tsast: open that address in a browser; Ctrl-C ends the server\n")
		return server.Serve(command.Context())
	}
	return command
}
