package main

import (
	"os"
	"path/filepath"
)

// A ruleSet is some rules that both tsast and ESLint have.
type ruleSet struct {
	name   string  // by which testdata/projects/eslint.config.js knows the same rules
	rules  string  // for --only
	target float64 // how many times faster than ESLint a first run should be
}

var (
	plainRules = ruleSet{
		name:   "plain",
		rules:  "no-console,no-debugger,no-var,prefer-const,eqeqeq,no-explicit-any,no-unused-vars",
		target: 3,
	}
	typedRules = ruleSet{
		name:   "typed",
		rules:  "restrict-plus-operands,no-floating-promises,await-thenable",
		target: 2,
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

	args := []string{"lint", "--only", set.rules, filepath.Join(folder, "**/*.ts")}
	first := tsast("tsast, no cached results", codeCacheOnly(), args...)
	again := tsast("tsast, second run", keptCache(), args...)
	peer := eslint(folder, set)

	race(rounds{warmUps: 1, measured: 3}, first, again, peer)
	atLeast("times faster than ESLint", speedup(first, peer), set.target)
	atLeast("second run, times faster than ESLint", speedup(again, peer), 20)
}

// copyRxJS makes a folder a project with the sources of rxjs.
func copyRxJS(folder string) {
	check(os.CopyFS(folder, os.DirFS("node_modules/rxjs/src")))

	config := `{"extends": "` + must(filepath.Abs(rxjsProject)) + `", "include": ["**/*.ts"]}`
	check(os.WriteFile(filepath.Join(folder, "tsconfig.json"), []byte(config), 0o600))
}

// eslint runs ESLint inside a folder.
func eslint(folder string, set ruleSet) *contender {
	// $0 is the checkout, $1 the folder, and $2 the name of the rules.
	const script = `cd "$1" && RULES=$2 PROJECT=tsconfig.json ` +
		`exec node "$0/node_modules/eslint/bin/eslint.js" -c "$0/testdata/projects/eslint.config.js" '**/*.ts'`

	checkout := must(os.Getwd())
	return cold("ESLint", keptCache(), "sh", "-c", script, checkout, folder, set.name)
}
