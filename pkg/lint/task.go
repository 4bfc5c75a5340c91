package lint

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A task is a rule as it applies to one file.
type task struct {
	*Rule
	severity Severity
	options  map[string]any // the rule's defaults, with the configuration's values over them
}

// A plan is the tasks of all the files to which the same overrides apply.
type plan struct {
	tasks     []task
	signature string // stands for the tasks in a key of the cache
}

// plansFor returns a plan for each of some absolute paths.
func (l *Linter) plansFor(paths []string) []*plan {
	plans := make([]*plan, len(paths))
	known := map[string]*plan{} // by the indexes of the overrides
	for i, path := range paths {
		overrides, key := l.overridesFor(path)
		if known[key] == nil {
			tasks := l.tasksUnder(overrides)
			known[key] = &plan{tasks: tasks, signature: l.signature(tasks)}
		}
		plans[i] = known[key]
	}
	return plans
}

// overridesFor returns the overrides that apply to the file at an absolute path, and their indexes as a text.
func (l *Linter) overridesFor(path string) (overrides []Override, indexes string) {
	for i, override := range l.config.Overrides {
		if l.matches(override.Files, path) {
			overrides = append(overrides, override)
			indexes += strconv.Itoa(i) + " "
		}
	}
	return overrides, indexes
}

// tasksUnder returns the rules that are on where some overrides apply.
func (l *Linter) tasksUnder(overrides []Override) []task {
	var tasks []task
	for i := range l.rules {
		if task := l.taskOf(&l.rules[i], overrides); task.severity != Off {
			tasks = append(tasks, task)
		}
	}
	return tasks
}

func (l *Linter) taskOf(rule *Rule, overrides []Override) task {
	t := task{Rule: rule, severity: l.Severity(rule.Name), options: map[string]any{}}
	maps.Copy(t.options, rule.Options)
	maps.Copy(t.options, l.config.Rules[rule.Name].Options)
	for _, override := range overrides {
		config := override.Rules[rule.Name]
		t.severity = cmp.Or(config.Severity.canonical(), t.severity)
		maps.Copy(t.options, config.Options)
	}
	return t
}

// needProject reports whether the compiler has to read a file in its project. Go's rules have their own program.
func needProject(tasks []task) bool {
	return slices.ContainsFunc(tasks, func(t task) bool { return t.Types && !t.isInGo() })
}

func anyNeedsProject(plans []*plan) bool {
	return slices.ContainsFunc(plans, func(p *plan) bool { return needProject(p.tasks) })
}

// scriptTypesFolder holds the declarations that tsast writes beside a new rule. They are not the user's code.
const scriptTypesFolder = ".types"

// ignores reports whether the file or folder at an absolute path is left out.
func (l *Linter) ignores(path string) bool {
	globs := append([]string{scriptTypesFolder}, l.config.Ignore...)
	return l.matches(globs, path)
}

// matches reports whether one of the globs matches the file at an absolute path, or a folder that holds it.
func (l *Linter) matches(globs []string, path string) bool {
	relative, _ := filepath.Rel(l.folder, path)
	return slices.ContainsFunc(globs, func(glob string) bool {
		glob = anchored(glob)
		return doublestar.MatchUnvalidated(glob, relative) || doublestar.MatchUnvalidated(glob+"/**", relative)
	})
}

// anchored returns a glob in the form that matches a whole path from the configuration's folder. So "dist/"
// becomes "**/dist", and "./src/*.ts" becomes "src/*.ts".
func anchored(glob string) string {
	glob = strings.TrimSuffix(glob, "/")
	if !strings.Contains(glob, "/") {
		return "**/" + glob
	}
	glob = strings.TrimPrefix(glob, "./")
	return strings.TrimPrefix(glob, "/")
}
