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

// load reads the configuration, and returns its linter.
func (f *ruleFlags) load(ctx context.Context, options ...parser.Option) (*lint.Linter, error) {
	config, err := lint.LoadConfig(ctx, f.config, options...)
	if err != nil {
		return nil, err
	}
	return f.linter(ctx, config, options)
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
  tsast lint --watch src
  tsast lint --only no-var,prefer-const --fix src
  tsast lint --rules tools/rules --format github
  tsast lint --list`,
	}
	var inputs inputFlags
	var rules ruleFlags
	var watch watchFlags
	var project string
	inputs.registerPaths(command)
	rules.register(command)
	addProjectFlag(command, &project)
	format := addReportFormat(command)
	fix := command.Flags().Bool("fix", false, "apply the fixes, and report what is left")
	list := command.Flags().Bool("list", false, "list the rules, and lint nothing")
	maxWarnings := command.Flags().Int("max-warnings", -1, "exit with 1 if there are more warnings than this `number`")
	watch.register(command, format)
	command.Flags().BoolVar(&watch.preserve, preserveFlag, false, "with --watch, do not clear the screen")

	command.RunE = func(command *cobra.Command, args []string) error {
		if err := watch.refusal(args); err != nil {
			return err
		}
		if watch.on && *fix {
			return usagef("--fix would change files while you edit them; leave out --fix or --watch")
		}
		if watch.on && *list {
			return usagef("--list lints nothing, so there is nothing to watch; leave out --list or --watch")
		}

		ctx := command.Context()
		paths, options, err := inputs.prepare(ctx, args, types.WithProject(project))
		if err != nil {
			return err
		}
		if *fix && slices.Contains(paths, workspace.Stdin) {
			return usagef("standard input cannot be fixed; leave out --fix")
		}
		show := func(linter *lint.Linter, results iter.Seq2[lint.Result, error]) {
			warnings := c.problems(linter, results, *format)
			c.limitWarnings(warnings, *maxWarnings)
		}
		if watch.on {
			return watchLint(ctx, watch.lintStatus(c), rules.load, paths, options, show)
		}

		linter, err := rules.load(ctx, options...)
		if err != nil {
			return err
		}
		if *list {
			c.listRules(linter, *format == "json")
			return nil
		}

		results := linter.Files(ctx, paths)
		if *fix {
			results, err = c.fix(ctx, linter, paths)
			if err != nil {
				return err
			}
		}
		show(linter, results)
		return nil
	}
	return command
}

// watchLint shows each pass with the linter that was set up for it.
func watchLint(
	ctx context.Context, status *watchStatus, setup lint.Setup, paths []string, options []parser.Option,
	show func(*lint.Linter, iter.Seq2[lint.Result, error]),
) error {
	if len(paths) == 0 {
		return nil
	}

	var linter *lint.Linter // nil if the setup has failed
	setUpAndKeep := func(ctx context.Context, options ...parser.Option) (*lint.Linter, error) {
		var err error
		linter, err = setup(ctx, options...)
		return linter, err
	}
	passes := func(ctx context.Context, options ...parser.Option) iter.Seq2[[]lint.Result, error] {
		return lint.Watch(ctx, setUpAndKeep, paths, options...)
	}
	return watchRuns(ctx, status, passes, options, func(results []lint.Result, err error) {
		if linter != nil {
			show(linter, withoutErrors(results))
		}
		status.console.troubles(err)
	})
}

// limitWarnings makes too many warnings the negative answer. A negative limit is none.
func (c *console) limitWarnings(warnings, limit int) {
	if limit >= 0 && warnings > limit {
		c.note(fmt.Sprintf("tsast: %s, and --max-warnings allows %d\n", count(warnings, "warning"), limit))
		c.raise(exitNegative)
	}
}

// fix writes the fixes, and returns the problems that are left.
func (c *console) fix(ctx context.Context, linter *lint.Linter, paths []string) (iter.Seq2[lint.Result, error], error) {
	stop := c.showWaiting("fixing")
	changes, results, err := linter.Fix(ctx, paths)
	stop()
	c.troubles(err)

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
	var text string // of the file at hand
	found := c.findings(format, func(string) (string, bool) { return text, true })
	found.Descriptions = map[string]string{}
	for _, rule := range linter.Rules() {
		found.Descriptions[rule.Name] = rule.Description
	}
	each(c, results, func(result lint.Result) {
		text = result.Text
		c.warnIfGuessed(result.File, result.EncodingGuessed)
		for _, problem := range result.Problems {
			found.add(findingOf(problem))
		}
	})
	found.close()
	return found.warnings
}

func findingOf(problem lint.Problem) report.Finding {
	diagnostic := ast.Diagnostic{
		File:     problem.File,
		Start:    problem.Start,
		End:      problem.End,
		Line:     problem.Line,
		Column:   problem.Column,
		Category: string(problem.Severity),
		Message:  problem.Message,
	}
	return report.Finding{Diagnostic: diagnostic, Rule: problem.Rule, JSON: problem}
}

type ruleJSON struct {
	lint.Rule
	Severity lint.Severity `json:"severity"`
}

func (c *console) listRules(linter *lint.Linter, asJSON bool) {
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	for _, rule := range linter.Rules() {
		severity := linter.Severity(rule.Name)
		if asJSON {
			c.json(ruleJSON{Rule: rule, Severity: severity})
			continue
		}
		needs := ""
		if rule.Types {
			needs = "types"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", report.FileName(rule.Name), severity, needs, inert.Line(rule.Description))
	}
	_ = table.Flush() // the console keeps a failed write
}
