package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

var depsSuites = []suite{
	{"deps: the graph of effect", raceDeps},
	{"deps: the cycles of effect", raceCycles},
	{"deps: ten times the files", raceDepsGrowth},
}

// copyOfEffect returns a folder with its sources and a tsconfig. In node_modules, the peers would pass over them.
func copyOfEffect() (sources, config string) {
	folder := must(os.MkdirTemp(scratch, "effect"))
	sources = filepath.Join(folder, "src")
	check(os.CopyFS(sources, os.DirFS("node_modules/effect/src")))

	config = filepath.Join(folder, "tsconfig.json")
	check(os.WriteFile(config, []byte(`{"compilerOptions": {"module": "nodenext"}, "include": ["src"]}`), 0o600))
	check(os.WriteFile(filepath.Join(folder, "package.json"), []byte(`{"type": "module"}`), 0o600))
	return sources, config
}

func madge(sources, config string, args ...string) *contender {
	command := []string{"node", "node_modules/madge/bin/cli.js", "--json", "--extensions", "ts", "--ts-config", config}
	return cold("madge", keptCache(), append(append(command, args...), sources)...)
}

func raceDeps() {
	sources, config := copyOfEffect()
	args := []string{"deps", "--format", "json", "-p", config}
	first := tsast("tsast, empty cache", emptyCache, args...)
	again := tsast("tsast, second run", keptCache(), args...)

	// It has a copy of its own, because the edit would outdate the second run's cache.
	editedSources, editedConfig := copyOfEffect()
	edits := 0
	edited := tsast("tsast, after an edit", preparedCache(), "deps", "--format", "json", "-p", editedConfig).after(func() {
		edits++
		check(os.WriteFile(filepath.Join(editedSources, "new.ts"), fmt.Appendf(nil, "export const a = %d", edits), 0o600))
	})

	peers := []*contender{
		madge(sources, config),
		cold("dependency-cruiser", keptCache(), "node", "node_modules/dependency-cruiser/bin/dependency-cruise.mjs",
			"--no-config", "--ts-config", config, "--ts-pre-compilation-deps", "--output-type", "json", sources),
	}
	race(rounds{warmUps: 1, measured: 5}, append(peers, first, again, edited)...)
	for _, peer := range peers {
		atLeast("empty cache, times faster than "+peer.name, speedup(first, peer), 3)
		atLeast("second run, times faster than "+peer.name, speedup(again, peer), 20)
	}
}

// raceCycles has no target. Cycles take a parse of each whole file, and the graph mostly only one of its first lines.
func raceCycles() {
	sources, config := copyOfEffect()
	ours := tsast("tsast, empty cache", emptyCache, "deps", "--cycles", "-p", config)
	peer := madge(sources, config, "--circular")

	race(rounds{warmUps: 1, measured: 3}, ours, peer)
	figure("times faster than madge", speedup(ours, peer))
}

func raceDepsGrowth() {
	few, many := writeProject(1000), writeProject(10_000)
	for _, question := range [][]string{{"--format", "json"}, {"--cycles"}} {
		name := strings.Join(question, " ")
		small := tsast(name, emptyCache, append([]string{"deps", "-p", few}, question...)...)
		large := tsast(name+", ten times", emptyCache, append([]string{"deps", "-p", many}, question...)...)

		race(rounds{measured: 3}, small, large)
		atMost("times the time", timeRatio(large, small), 12)
		fmt.Println()
	}
}

// writeProject writes one in which each file imports five others, near and far, so that all lie on cycles.
func writeProject(files int) string {
	const filesInFolder = 50
	folder := must(os.MkdirTemp(scratch, "project"))
	nameOf := func(i int) string { return fmt.Sprintf("f%d/m%d", i%files/filesInFolder, i%files) }
	for i := range files {
		var text strings.Builder
		for _, other := range []int{i + 1, i + 2, i + files - 1, i + filesInFolder, i * 7} {
			fmt.Fprintf(&text, "import \"../%s\";\n", nameOf(other))
		}
		path := filepath.Join(folder, nameOf(i)+".ts")
		check(os.MkdirAll(filepath.Dir(path), 0o700))
		check(os.WriteFile(path, []byte(text.String()), 0o600))
	}
	check(os.WriteFile(filepath.Join(folder, "tsconfig.json"), []byte("{}"), 0o600))
	return folder
}
