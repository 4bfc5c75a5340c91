package cmd

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/tree/schema"
)

// version returns the module's version, which Go takes from the tag or the commit.
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok || info.Main.Version == "" || info.Main.Version == "(devel)" {
		return "devel"
	}
	return info.Main.Version
}

func newVersion(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:     "version",
		Short:   "Print the versions of tsast, TypeScript and V8",
		Example: "  tsast version --format json",
		Args:    cobra.NoArgs,
	}
	format := addChoice(command, "format", "the output", "text", "json")
	command.Run = func(*cobra.Command, []string) {
		if *format == "json" {
			c.json(map[string]string{"tsast": version(), "typescript": schema.CompilerVersion, "v8": engine.V8Version()})
			return
		}
		fmt.Fprintf(c.out, "tsast %s\nTypeScript %s\nV8 %s\n", version(), schema.CompilerVersion, engine.V8Version())
	}
	return command
}
