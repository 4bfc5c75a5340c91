package cmd

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/jsonschema"
	"github.com/tsast/tsast/pkg/types"
)

type schemaFlags struct {
	engineFlags
	project, out      string
	all, check        bool
	noExtraProperties bool
}

func newSchema(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "schema FILE TYPE...",
		Short: "Write the JSON Schema of types",
		Long: `Write JSON Schema 2020-12 for types that a file exports. Named types become $defs,
doc comments become descriptions, and tags such as @minimum become keywords.
A type that JSON cannot hold is an error.

The compiler's options work as flags, as in tsc: --exactOptionalPropertyTypes.`,
		Example: `  tsast schema src/api.ts Order 'Page<User>'
  tsast schema src/api.ts --all --out api.schema.json
  tsast schema src/api.ts --all --out api.schema.json --check`,
	}
	var f schemaFlags
	f.register(command)
	addProjectFlag(command, &f.project)
	flags := command.Flags()
	flags.BoolVar(&f.all, "all", false, "take all the exported types that need no type arguments")
	flags.StringVarP(&f.out, "out", "o", "", "write to this `file`, unless it is up to date")
	flags.BoolVar(&f.check, "check", false, "write nothing, and exit with 1 if the file of --out is stale")
	flags.BoolVar(&f.noExtraProperties, "no-extra-properties", false, "forbid the properties that a type does not declare")

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		if err := f.refusal(args); err != nil {
			return err
		}
		schema, err := f.generate(command.Context(), c, args, compilerOptions)
		if err != nil {
			c.troubles(err)
			return nil
		}
		return f.deliver(command.Context(), c, schema)
	})
	return command
}

func (f *schemaFlags) refusal(args []string) error {
	switch {
	case len(args) == 0:
		return usagef("name a file, and then its types or --all")
	case len(args) == 1 && !f.all:
		return usagef("name some types of %s, or give --all", args[0])
	case len(args) > 1 && f.all:
		return usagef("--all does not go with the names of types")
	case f.out == "-":
		return usagef("--out needs a file; leave it out to print the schema")
	case f.check && f.out == "":
		return usagef("--check needs --out, to say which file to compare")
	case slices.Contains(workspace.Extensions, strings.ToLower(path.Ext(f.out))):
		return usagef("--out %s would put JSON in the place of code; name a .json file", f.out)
	}
	return nil
}

func (f *schemaFlags) generate(ctx context.Context, c *console, args []string, flags map[string]any) (string, error) {
	// Without this option, the checker drops null from string | null.
	compilerOptions := map[string]any{"strictNullChecks": true}
	maps.Copy(compilerOptions, flags)
	options := append(f.options(), types.WithProject(f.project), types.WithCompilerOptions(compilerOptions))
	program, file, err := loadFile(ctx, c, args[0], options)
	if err != nil {
		return "", err
	}

	request := jsonschema.Request{File: file.FileName, Types: args[1:], NoExtraProperties: f.noExtraProperties}
	schema, err := jsonschema.Generate(ctx, program, request)
	return string(schema), err
}

func (f *schemaFlags) deliver(ctx context.Context, c *console, schema string) error {
	if f.out == "" {
		fmt.Fprint(c.out, schema)
		return nil
	}

	upToDate, err := isUpToDate(ctx, f.out, schema)
	switch {
	case upToDate:
		return nil
	case !f.check:
		return fault.In(f.out, staging.Create(f.out, schema))
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	}
	c.note("tsast: " + report.FileName(f.out) + " is stale or missing; run the same command without --check\n")
	c.raise(exitNegative)
	return nil
}

// isUpToDate overlooks line ends and a byte order mark, which git and editors add.
func isUpToDate(ctx context.Context, name, text string) (bool, error) {
	old, err := workspace.Disk().Read(ctx, name)
	oldText := strings.ReplaceAll(position.Body(old.UTF8), "\r\n", "\n")
	return err == nil && oldText == text, err
}
