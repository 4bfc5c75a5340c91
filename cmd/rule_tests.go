package cmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/lint/linttest"
	"github.com/tsast/tsast/pkg/parser"
)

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
		folder := argumentOr(args, "rules/testdata")
		return c.testRules(command.Context(), &rules, folder, engine.options())
	}
	return command
}

func (c *console) testRules(ctx context.Context, rules *ruleFlags, folder string, options []parser.Option) error {
	tests, err := linttest.Find(folder)
	if err != nil {
		return err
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

	if rules.only != nil {
		tests = slices.DeleteFunc(tests, func(test linttest.Test) bool { return !slices.Contains(rules.only, test.Rule) })
	}
	if len(tests) == 0 {
		return fmt.Errorf("%s has no tests; name each after its rule, as in no-x.ts", folder)
	}
	for _, test := range tests {
		oneRule, err := linter.Only(test.Rule)
		if err != nil {
			c.trouble(fault.In(test.Paths[0], err))
			continue
		}
		c.testOutcome(test.Rule, linttest.Check(ctx, oneRule, test.Paths))
	}
	return nil
}

func (c *console) testOutcome(rule string, failure error) {
	if failure == nil {
		fmt.Fprintln(c.out, "ok  ", report.FileName(rule))
		return
	}
	c.raise(exitNegative)
	fmt.Fprintln(c.out, "FAIL", report.FileName(rule))
	for line := range strings.SplitSeq(fault.ForShell(failure), "\n") {
		fmt.Fprintln(c.out, "    "+report.FileName(line))
	}
}
