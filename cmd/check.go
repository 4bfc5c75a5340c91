package cmd

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/types"
)

func newCheck(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "check [-p TSCONFIG] [FILE...]",
		Short: "Type-check a project, or some of its files",
		Long: `Report what tsc --noEmit reports, for a project and those that it refers to. Given
files, report only their errors, each under its own tsconfig. Nothing is built.

The compiler's options work as flags, as in tsc: --strict, --target es2022.
If nothing has changed since the last run, the answer comes from the cache.`,
		Example: `  tsast check
  tsast check -p packages/api --noUncheckedIndexedAccess
  git diff --name-only --diff-filter=d -- '*.ts' | tsast check --files-from -`,
	}
	var inputs inputFlags
	var project string
	inputs.registerPaths(command)
	addProjectFlag(command, &project)
	format := addChoice(command, "format", "the output", "text", "json")

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		paths, options, err := inputs.prepare(command.Context(), args, types.WithProject(project), types.WithCompilerOptions(compilerOptions))
		if err != nil || len(paths) == 0 {
			return err
		}
		if len(args) > 0 || inputs.filesFrom != "" {
			options = append(options, types.WithFiles(paths...))
		}
		stop := c.showWaiting("checking")
		result, err := types.Check(command.Context(), options...)
		if stop(); err != nil {
			return err
		}
		c.checkReport(result, *format == "json")
		return nil
	})
	return command
}

func (c *console) checkReport(result *types.Report, asJSON bool) {
	for _, name := range result.EncodingGuessed {
		c.warnIfGuessed(name, true)
	}
	printer := report.Diagnostics{Style: c.outStyle, LikeTSC: true, Source: result.Source}
	errors := 0
	for _, d := range result.Diagnostics {
		if asJSON {
			c.json(d)
		} else {
			fmt.Fprint(c.out, printer.Format(d))
		}
		if d.Category == "error" {
			errors++
			c.raise(exitNegative)
		}
	}
	for _, hint := range result.Hints {
		c.note("tsast: hint: " + report.Message(hint) + "\n")
	}
	if c.errStyle.Terminal && errors > 1 {
		c.note(fmt.Sprintf("%d errors\n", errors))
	}
}
