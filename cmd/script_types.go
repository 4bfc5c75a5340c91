package cmd

import (
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/script/scaffold"
	"github.com/tsast/tsast/internal/staging"
)

func newScriptTypes(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "script-types FOLDER",
		Short: "Write the declarations that editors need for scripts",
		Long: `Write the declarations of the modules "tsast" and "typescript", and the schema of
tsast.json, into FOLDER/.types, and a tsconfig.json unless FOLDER has one. Editors
then know the scripts' API. Run it again after upgrading tsast.`,
		Example: `  tsast script-types rules && tsast check -p rules`,
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return c.create(scaffold.Declarations(args[0]))
		},
	}
}

// create writes files, and lists them.
func (c *console) create(files scaffold.Files) error {
	for _, path := range slices.Sorted(maps.Keys(files)) {
		if err := staging.Create(path, files[path]); err != nil {
			return fault.In(path, err)
		}
		fmt.Fprintln(c.out, report.FileName(path))
	}
	return nil
}
