package main

import (
	"bytes"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A ruleSet is some rules that tsast, ESLint and oxlint all have.
type ruleSet struct {
	name        string // by which testdata/projects/eslint.config.js knows the same rules
	rules       string // for --only
	oxlintFlags []string

	// These say how many times as fast as each peer a first run should be.
	eslintTarget, oxlintTarget float64
}

var (
	plainRules = ruleSet{
		name:         "plain",
		rules:        "no-console,no-debugger,no-var,prefer-const,eqeqeq,no-explicit-any,no-unused-vars",
		eslintTarget: 3,
		oxlintTarget: 0.25,
	}
	typedRules = ruleSet{
		name:         "typed",
		rules:        "restrict-plus-operands,no-floating-promises,await-thenable",
		oxlintFlags:  []string{"--type-aware"},
		eslintTarget: 2,
		oxlintTarget: 0.4,
	}
)

var lintSuites = []suite{
	{"lint: rxjs, the rules without types", func() { raceLint(plainRules) }},
	{"lint: rxjs, the rules with types", func() { raceLint(typedRules) }},
}

func raceLint(set ruleSet) {
	// ESLint refuses what is under node_modules or outside its working folder.
	folder := filepath.Join(scratch, set.name)
	copyRxJS(folder)

	args := lintArgs(folder, set)
	oxlintCommand := oxlintIn(folder, set)
	ourProblems := countProblems(append([]string{"bin/tsast"}, args...), ": error ")
	oxlintProblems := countProblems(oxlintCommand, " [Error/")

	changing := filepath.Join(scratch, set.name+"-changing")
	copyRxJS(changing)
	first := tsast("tsast, all files changed", preparedCache(), lintArgs(changing, set)...)
	first.after(func() { changeAllFiles(changing) })
	again := tsast("tsast, second run", preparedCache(), args...)
	eslint := eslintIn(folder, set)
	oxlint := cold(strings.Join(append([]string{"oxlint"}, set.oxlintFlags...), " "), keptCache(), oxlintCommand...)

	race(rounds{warmUps: 1, measured: 5}, first, again, eslint, oxlint)
	atLeast("times faster than ESLint", speedup(first, eslint), set.eslintTarget)
	atLeast("second run, times faster than ESLint", speedup(again, eslint), 20)
	atLeast("share of oxlint's speed", speedup(first, oxlint), set.oxlintTarget)
	figure("second run, times faster than oxlint", speedup(again, oxlint))
	figure("problems that tsast finds", float64(ourProblems))
	figure("problems that oxlint finds", float64(oxlintProblems))
}

func lintArgs(folder string, set ruleSet) []string {
	return []string{"lint", "--only", set.rules, filepath.Join(folder, "**/*.ts")}
}

// countProblems runs a linter, and counts a mark that each problem in its output has. A linter that finds none
// has not seen the files or the rules, so its time would mean nothing.
func countProblems(command []string, mark string) int {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env = withCache(emptyCache())
	output, err := cmd.CombinedOutput()

	count := bytes.Count(output, []byte(mark))
	if count == 0 {
		log.Fatalf("%q found no problem: %v\n%s", command, err, output)
	}
	return count
}

// changeAllFiles adds a comment to each source in a folder.
func changeAllFiles(folder string) {
	for _, path := range must(doublestar.FilepathGlob(filepath.Join(folder, "**/*.ts"))) {
		text := must(os.ReadFile(path))
		check(os.WriteFile(path, append(text, "// changed\n"...), 0o600))
	}
}

// copyRxJS makes a folder a project with the sources of rxjs.
func copyRxJS(folder string) {
	check(os.CopyFS(folder, os.DirFS("node_modules/rxjs/src")))

	config := `{"extends": "` + must(filepath.Abs(rxjsProject)) + `", "include": ["**/*.ts"]}`
	check(os.WriteFile(filepath.Join(folder, "tsconfig.json"), []byte(config), 0o600))
}

// eslintIn runs ESLint inside a folder.
func eslintIn(folder string, set ruleSet) *contender {
	// $0 is the checkout, $1 the folder, and $2 the name of the rules.
	const script = `cd "$1" && RULES=$2 PROJECT=tsconfig.json ` +
		`exec node "$0/node_modules/eslint/bin/eslint.js" -c "$0/testdata/projects/eslint.config.js" '**/*.ts'`

	checkout := must(os.Getwd())
	return cold("ESLint", keptCache(), "sh", "-c", script, checkout, folder, set.name)
}

// oxlintIn returns the command that runs oxlint inside a folder as a package's script would, with just a set's rules.
func oxlintIn(folder string, set ruleSet) []string {
	// $0 is the checkout, and $1 the folder. For types, oxlint looks for tsgolint on the path.
	const script = `cd "$1" && shift && PATH="$0/node_modules/.bin:$PATH" exec oxlint "$@"`

	checkout := must(os.Getwd())
	command := []string{"sh", "-c", script, checkout, folder, "--format", "unix", "--allow", "all"}
	for rule := range strings.SplitSeq(set.rules, ",") {
		command = append(command, "--deny", rule)
	}
	return append(command, set.oxlintFlags...)
}
