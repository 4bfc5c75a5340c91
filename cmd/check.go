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
If nothing has changed since the last run, the answer comes from the cache.
--watch checks again after each change, with the status lines of tsc --watch.`,
		Example: `  tsast check
  tsast check --watch
  tsast check -p packages/api --noUncheckedIndexedAccess
  git diff --name-only --diff-filter=d -- '*.ts' | tsast check --files-from -`,
	}
	var inputs inputFlags
	var watch watchFlags
	var project string
	inputs.registerPaths(command)
	addProjectFlag(command, &project)
	format := addReportFormat(command)
	watch.register(command, format)

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		if err := watch.refusal(args); err != nil {
			return err
		}
		ctx := command.Context()
		options, hasWork, err := inputs.forProject(ctx, args,
			types.WithProject(project), types.WithCompilerOptions(compilerOptions))
		if err != nil || !hasWork {
			return err
		}

		show := func(result *types.Result) error {
			c.diagnostics(result.Diagnostics, result.EncodingGuessed, result.Source, *format)
			for _, hint := range result.Hints {
				c.note("tsast: hint: " + report.Message(hint) + "\n")
			}
			return nil
		}
		if watch.on {
			status := watch.compilerStatus(c, "checking", compilerOptions)
			return watchRuns(ctx, status, types.Watch, options, orTrouble(c, show))
		}

		stop := c.showWaiting("checking")
		result, err := types.Check(ctx, options...)
		stop()
		if err != nil {
			return err
		}
		return show(result)
	})
	return command
}
