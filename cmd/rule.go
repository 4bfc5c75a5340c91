package cmd

import (
	"encoding/json"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/script/scaffold"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/lint"
)

func newRule(c *console) *cobra.Command {
	command := &cobra.Command{Use: "rule", Short: "Start and test lint rules of your own", Args: noSuchCommand}
	command.RunE = func(command *cobra.Command, _ []string) error { return command.Help() }
	command.AddCommand(newRuleNew(c), newRuleTest(c))
	return command
}

var ruleName = lazy.Regexp(`^[a-zA-Z][\w-]*$`)

func newRuleNew(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "new NAME",
		Short: "Write a working rule with its test, to start from",
		Long: `Write a working rule, its test, the declarations for editors, and a tsast.json that
loads the rule unless there is one. No rule or test of yours is overwritten.`,
		Example: "  tsast rule new no-date-in-template && tsast rule test",
		Args:    cobra.ExactArgs(1),
	}
	folder := command.Flags().String("dir", "rules", "the `folder` of the rules")
	command.RunE = func(_ *cobra.Command, args []string) error {
		if !ruleName().MatchString(args[0]) {
			return usagef("%q cannot be a rule's name; use letters, digits and hyphens", args[0])
		}
		files, err := scaffold.Rule(*folder, args[0])
		if err != nil {
			return err
		}
		if err := c.create(files); err != nil {
			return err
		}
		if err := c.create(scaffold.Declarations(*folder)); err != nil {
			return err
		}
		return c.offerConfig(*folder)
	}
	return command
}

// offerConfig writes a tsast.json that loads a folder of rules. If there is one already, it only says what to add.
func (c *console) offerConfig(folder string) error {
	existing, _ := lint.FindConfig(".") // even a broken one is left alone
	if existing.File != "" {
		if len(existing.Load) == 0 {
			advice := fmt.Sprintf("tsast: add %q to \"load\" in %s", folder, existing.File)
			c.note(report.Message(advice) + "\n")
		}
		return nil
	}

	config := lint.Config{
		Schema:  filepath.Join(folder, scaffold.SchemaFile),
		Version: 1,
		Load:    []string{folder},
		Ignore:  []string{filepath.Join(folder, "testdata")},
	}
	data, err := json.MarshalIndent(config, "", "  ")
	if err != nil {
		return err
	}
	return c.create(scaffold.Files{"tsast.json": string(data) + "\n"})
}
