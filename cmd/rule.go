package cmd

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/lint/linttest"
	"github.com/tsast/tsast/pkg/parser"
)

func newRule(c *console) *cobra.Command {
	command := &cobra.Command{Use: "rule", Short: "Start and test lint rules of your own", Args: noSuchCommand}
	command.RunE = func(command *cobra.Command, _ []string) error { return command.Help() }
	command.AddCommand(newRuleNew(c), newRuleTest(c))
	return command
}

var ruleName = regexp.MustCompile(`^[a-zA-Z][\w-]*$`)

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
		if !ruleName.MatchString(args[0]) {
			return usagef("%q cannot be a rule's name; use letters, digits and hyphens", args[0])
		}
		contents := map[string]string{}
		for name, model := range map[string]string{"%s.ts": "rule", "testdata/%s.ts": "test", "testdata/%s.ts.golden": "golden"} {
			name = fmt.Sprintf(name, args[0])
			if workspace.Disk().Exists(filepath.Join(*folder, name)) {
				return fmt.Errorf("%s exists; choose another name", filepath.Join(*folder, name))
			}
			text, _ := assets.Scaffold.ReadFile("scaffold/" + model + ".ts.txt")
			contents[name] = strings.ReplaceAll(string(text), "NAME", args[0])
		}
		if err := c.create(*folder, contents); err != nil {
			return err
		}
		if err := c.writeScriptTypes(*folder); err != nil {
			return err
		}
		return c.offerConfig(*folder)
	}
	return command
}

func (c *console) offerConfig(folder string) error {
	if config, _ := lint.FindConfig("."); config.File != "" {
		if len(config.Load) == 0 {
			c.note(report.Message(fmt.Sprintf("tsast: add %q to \"load\" in %s", folder, config.File)) + "\n")
		}
		return nil
	}
	data, _ := json.MarshalIndent(lint.Config{
		Schema: filepath.Join(folder, ".types/tsast.schema.json"), Version: 1, Load: []string{folder}, Ignore: []string{filepath.Join(folder, "testdata")},
	}, "", "  ")
	return c.create(".", map[string]string{"tsast.json": string(data) + "\n"})
}

func newRuleTest(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "test [FOLDER]",
		Short: "Test rules on source files with // want comments",
		Long: `Test each rule that has files in FOLDER, by default rules/testdata. The rule no-x
has no-x.ts, no-x.more.tsx and the like, and all that is in a folder no-x.

// want "regexp" expects a problem on its line. FILE.golden is the text after all
fixes. The exit status is 1 if a test fails.`,
		Example: "  tsast rule test\n  tsast rule test --rules tools/rules --only no-x tools/rules/testdata",
		Args:    cobra.MaximumNArgs(1),
	}
	var engine engineFlags
	var rules ruleFlags
	engine.register(command)
	rules.register(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		return c.testRules(command.Context(), &rules, append(args, "rules/testdata")[0], engine.options())
	}
	return command
}

func (c *console) testRules(ctx context.Context, rules *ruleFlags, folder string, options []parser.Option) error {
	entries, err := workspace.Disk().List(folder)
	if err != nil {
		return fault.In(folder, err)
	}
	config, err := lint.LoadConfig(ctx, rules.config, options...)
	if err != nil {
		return err
	}
	config.Ignore = nil // it mostly names the tests
	linter, err := rules.linter(ctx, config, options)
	if err != nil {
		return err
	}
	var names []string
	paths := map[string][]string{}
	for _, entry := range entries {
		if name, _, _ := strings.Cut(entry.Name, "."); name != "" && (entry.Kind == workspace.Folder || slices.Contains(workspace.Extensions, filepath.Ext(entry.Name))) && (rules.only == nil || slices.Contains(rules.only, name)) {
			if paths[name] == nil {
				names = append(names, name)
			}
			paths[name] = append(paths[name], filepath.Join(folder, entry.Name))
		}
	}
	if len(names) == 0 {
		return fmt.Errorf("%s has no tests; name each after its rule, as in no-x.ts", folder)
	}
	for _, name := range names {
		only, err := linter.Only(name)
		if err != nil {
			c.trouble(fault.In(paths[name][0], err))
			continue
		}
		failure := linttest.Check(ctx, only, paths[name])
		fmt.Fprintln(c.out, map[bool]string{true: "ok  ", false: "FAIL"}[failure == nil], report.FileName(name))
		if failure != nil {
			c.raise(exitNegative)
			for line := range strings.SplitSeq(fault.ForShell(failure), "\n") {
				fmt.Fprintln(c.out, "    "+report.FileName(line))
			}
		}
	}
	return nil
}
