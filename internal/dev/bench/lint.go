package main

import (
	"os"
	"path/filepath"
)

var lintSuites = []suite{
	{"lint: rxjs, the rules without types", func() {
		raceLint("plain", "no-console,no-debugger,no-var,prefer-const,eqeqeq,no-explicit-any,no-unused-vars", 3)
	}},
	{"lint: rxjs, the rules with types", func() { raceLint("typed", "restrict-plus-operands,no-floating-promises,await-thenable", 2) }},
}

func raceLint(set, rules string, target float64) {
	// ESLint refuses what is under node_modules or outside its working folder.
	folder := filepath.Join(scratch, set)
	check(os.CopyFS(folder, os.DirFS("node_modules/rxjs/src")))
	project := filepath.Join(folder, "tsconfig.json")
	check(os.WriteFile(project, []byte(`{"extends": "`+must(filepath.Abs(rxjsProject))+`", "include": ["**/*.ts"]}`), 0o600))
	args := []string{"lint", "--only", rules, filepath.Join(folder, "**/*.ts")}
	first, again := tsast("tsast, no cached results", codeCacheOnly(), args...), tsast("tsast, second run", keptCache(), args...)
	eslint := process("ESLint", keptCache(), "sh", "-c", `cd "$1" && RULES=$2 PROJECT=tsconfig.json exec node "$0/node_modules/eslint/bin/eslint.js" -c "$0/testdata/projects/eslint.config.js" '**/*.ts'`,
		must(os.Getwd()), folder, set)
	race(1, 3, first, again, eslint)
	atLeast("times faster than ESLint", speedup(first, eslint), target)
	atLeast("second run, times faster than ESLint", speedup(again, eslint), 20)
}
