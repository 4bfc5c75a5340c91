package main

import (
	"context"
	"os"
	"path/filepath"

	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

var infoSuites = []suite{
	{"facts: Info for all of rxjs", raceInfo},
	{"facts: the schema of SARIF's types", raceSchema},
}

func raceInfo() {
	// A Go program makes its own snapshots, which this one does in the round that is not measured.
	ours := cold("tsast from Go, with loading and trees", keptCache(), goCommand(onceMode, "info", []string{rxjsProject})...)
	noCache := func() string { return "" }
	plain := cold("the same without a cache", noCache, goCommand(onceMode, "info", []string{rxjsProject})...)
	node := coldNode("the same questions in Node", "info", rxjsProject)

	race(rounds{warmUps: 1, measured: 5}, ours, plain, node)
	atMost("times Node's time", timeRatio(ours, node), 1)
	atMost("the same without a cache", timeRatio(plain, node), 1)
}

// infoJob loads the project that its argument names, and gets the facts about each file.
func infoJob(args []string) func() {
	ctx := context.Background()
	return func() {
		folder := os.Getenv("TSAST_CACHE_DIR")
		cache := parser.WithCacheDir(folder)
		if folder != "" {
			check(types.PrepareCache(ctx, cache))
		}
		program := must(types.Load(ctx, types.WithProject(args[0]), cache))
		for _, name := range program.FileNames() {
			must(program.Info(ctx, name))
		}
	}
}

// raceSchema takes some fifty interfaces with doc comments. As tsast does, the peer leaves type errors to a check.
func raceSchema() {
	folder := must(os.MkdirTemp(scratch, "schema"))
	file := filepath.Join(folder, "sarif.d.ts")
	config := filepath.Join(folder, "tsconfig.json")
	check(os.WriteFile(file, must(os.ReadFile("node_modules/@types/sarif/index.d.ts")), 0o600))
	check(os.WriteFile(config, []byte(`{"compilerOptions": {"target": "es2022", "types": []}}`), 0o600))

	ours := tsast("tsast", preparedCache(), "schema", file, "Log")
	empty := tsast("tsast, empty cache", emptyCache, "schema", file, "Log")
	peer := cold("ts-json-schema-generator", keptCache(), "node_modules/.bin/ts-json-schema-generator",
		"--path", file, "--type", "Log", "--tsconfig", config, "--no-type-check", "--additional-properties")

	race(rounds{warmUps: 1, measured: 7}, ours, empty, peer)
	atLeast("times faster than ts-json-schema-generator", speedup(ours, peer), 2)
	figure("the same, empty cache", speedup(empty, peer))
}
