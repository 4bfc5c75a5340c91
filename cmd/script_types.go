package cmd

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/internal/workspace"
)

const scriptsConfig = `{
  "compilerOptions": {
    "strict": true,
    "noEmit": true,
    "module": "preserve",
    "lib": ["es2022", "dom"],
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "paths": { "tsast": ["./.types/tsast.d.ts"], "typescript": ["./.types/typescript.d.ts"] }
  }
}
`

func newScriptTypes(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "script-types FOLDER",
		Short: "Write the declarations that editors need for scripts",
		Long: `Write the declarations of the modules "tsast" and "typescript", and the schema of
tsast.json, into FOLDER/.types, and a tsconfig.json unless FOLDER has one. Editors
then know the scripts' API. Run it again after upgrading tsast.`,
		Example: `  tsast script-types rules && tsast check -p rules`,
		Args:    cobra.ExactArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return c.writeScriptTypes(args[0]) },
	}
}

func (c *console) writeScriptTypes(folder string) error {
	contents := map[string]string{".types/tsast.d.ts": assets.ScriptTypes, ".types/typescript.d.ts": assets.CompilerTypes, ".types/tsast.schema.json": assets.ConfigSchema}
	if !workspace.Disk().Exists(filepath.Join(folder, "tsconfig.json")) {
		contents["tsconfig.json"] = scriptsConfig
	}
	return c.create(folder, contents)
}

// create writes files, and lists them.
func (c *console) create(folder string, contents map[string]string) error {
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		path := filepath.Join(cmp.Or(folder, "."), name)
		if err := staging.Create(path, contents[name]); err != nil {
			return fault.In(path, err)
		}
		fmt.Fprintln(c.out, report.FileName(path))
	}
	return nil
}
