package cmd

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// ruleFlags say which rules there are.
type ruleFlags struct {
	config      string
	rules, only []string
}

func (f *ruleFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.config, "config", "", "the configuration `file` (default the nearest tsast.json)")
	flags.StringArrayVar(&f.rules, "rules", nil, "load more rules from a TypeScript file or a folder at this `path`; may repeat")
	flags.StringSliceVar(&f.only, "only", nil, "run only the rules with these `names`; may repeat")
}

func (f *ruleFlags) linter(ctx context.Context, config lint.Config, options []parser.Option) (*lint.Linter, error) {
	options = append(options, codemod.WithConsole(scriptConsole{}))
	loaded, err := lint.LoadRules(ctx, f.rules, options...)
	if err != nil {
		return nil, err
	}
	linter, err := lint.New(ctx, config, append(lint.BuiltIn(), loaded...), options...)
	if err != nil || f.only == nil {
		return linter, err
	}
	return linter.Only(f.only...)
}

func newLint(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "lint [PATH...]",
		Short: "Run built-in rules and your own",
		Long: `Run rules: the built-in ones, and your own from tsast.json or --rules. Every rule
is an error unless tsast.json says otherwise. The exit status is 1 if there is an
error, or more warnings than --max-warnings allows.

tsast rule new starts a rule of your own. Rules are trusted code.`,
		Example: `  tsast lint src
  tsast lint --only no-var,prefer-const --fix src
  tsast lint --rules tools/rules --format github
  tsast lint --list`,
	}
	var inputs inputFlags
	var rules ruleFlags
	var project string
	inputs.registerPaths(command)
	rules.register(command)
	addProjectFlag(command, &project)
	format := addReportFormat(command)
	fix := command.Flags().Bool("fix", false, "apply the fixes, and report what is left")
	list := command.Flags().Bool("list", false, "list the rules, and lint nothing")
	maxWarnings := command.Flags().Int("max-warnings", -1, "exit with 1 if there are more warnings than this `number`")

	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		paths, options, err := inputs.prepare(ctx, args, types.WithProject(project))
		if err != nil {
			return err
		}
		if *fix && slices.Contains(paths, workspace.Stdin) {
			return usagef("standard input cannot be fixed; leave out --fix")
		}
		config, err := lint.LoadConfig(ctx, rules.config, options...)
		if err != nil {
			return err
		}
		linter, err := rules.linter(ctx, config, options)
		if err != nil {
			return err
		}
		results := linter.Files(ctx, paths)
		switch {
		case *list:
			c.listRules(linter, *format == "json")
			return nil
		case *fix:
			if results, err = c.fix(ctx, linter, paths); err != nil {
				return err
			}
		}
		if warnings := c.problems(linter, results, *format); *maxWarnings >= 0 && warnings > *maxWarnings {
			c.note(fmt.Sprintf("tsast: %s, and --max-warnings allows %d\n", count(warnings, "warning"), *maxWarnings))
			c.raise(exitNegative)
		}
		return nil
	}
	return command
}

func (c *console) fix(ctx context.Context, linter *lint.Linter, paths []string) (iter.Seq2[lint.Result, error], error) {
	stop := c.showWaiting("fixing")
	changes, results, err := linter.Fix(ctx, paths)
	stop()
	for _, failure := range flatten(err) {
		c.trouble(failure)
	}
	guard := newLinkGuard(paths)
	for _, change := range changes {
		guard.admit(c, change.File)
	}
	if err := c.write(ctx, changes); err != nil {
		return nil, err
	}
	if len(changes) > 0 {
		c.note(fmt.Sprintf("tsast: fixed %s\n", count(len(changes), "file")))
	}
	return withoutErrors(results), nil
}

// problems reports the results, and returns the number of warnings.
func (c *console) problems(linter *lint.Linter, results iter.Seq2[lint.Result, error], format string) int {
	var text string
	found := c.findings(format, func(string) (string, bool) { return text, true })
	found.Descriptions = map[string]string{}
	for _, rule := range linter.Rules() {
		found.Descriptions[rule.Name] = rule.Description
	}
	each(c, results, func(result lint.Result) {
		text = result.Text
		c.warnIfGuessed(result.File, result.EncodingGuessed)
		for _, p := range result.Problems {
			d := ast.Diagnostic{File: p.File, Start: p.Start, End: p.End, Line: p.Line, Column: p.Column, Category: string(p.Severity), Message: p.Message}
			found.add(report.Finding{Diagnostic: d, Rule: p.Rule, JSON: p})
		}
	})
	found.close()
	return found.warnings
}

func (c *console) listRules(linter *lint.Linter, asJSON bool) {
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	for _, rule := range linter.Rules() {
		if asJSON {
			c.json(struct {
				lint.Rule
				Severity lint.Severity `json:"severity"`
			}{rule, linter.Severity(rule.Name)})
			continue
		}
		needs := map[bool]string{true: "types"}[rule.Types]
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", report.FileName(rule.Name), linter.Severity(rule.Name), needs, inert.Line(rule.Description))
	}
	_ = table.Flush() // the console keeps a failed write
}
