package cmd

import (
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
	format := addReportFormat(command)

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		options, hasWork, err := inputs.forProject(command.Context(), args,
			types.WithProject(project), types.WithCompilerOptions(compilerOptions))
		if err != nil || !hasWork {
			return err
		}

		stop := c.showWaiting("checking")
		result, err := types.Check(command.Context(), options...)
		stop()
		if err != nil {
			return err
		}

		c.diagnostics(result.Diagnostics, result.EncodingGuessed, result.Source, *format)
		for _, hint := range result.Hints {
			c.note("tsast: hint: " + report.Message(hint) + "\n")
		}
		return nil
	})
	return command
}
