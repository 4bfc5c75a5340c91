package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

var scaleSuites = []suite{
	{"scale: ten times the file size", raceFileSize},
	{"scale: ten times one line of non-ASCII text", raceLineLength},
	{"scale: ten times the number of files", raceFileCount},
}

func raceFileSize() {
	code := string(must(os.ReadFile("node_modules/zod/src/v3/types.ts")))
	raceTenfold("ordinary code", "json", func(scale int) string {
		return writeRepeated("code", code, 5*scale)
	})
}

func raceLineLength() {
	// The tree format finds the line and column of every node.
	raceTenfold("one line", "tree", func(scale int) string {
		return writeRepeated("line", `größe("🍵",値);`, 40_000*scale)
	})
}

func raceFileCount() {
	code := must(os.ReadFile(smallFile))
	few, many := raceTenfold("files", "json", func(scale int) string {
		return writeVariants(code, 600*scale)
	})
	atMost("times the memory", many.peak/few.peak, 1.1)
}

// raceTenfold compares the times for parsing input(1) and input(10), each of which is a path.
func raceTenfold(what, format string, input func(scale int) string) (small, large *contender) {
	small = tsast(what, emptyCache, "parse", "--format", format, input(1))
	large = tsast(what+", ten times", emptyCache, "parse", "--format", format, input(10))

	race(rounds{measured: 3}, small, large)
	atMost("times the time", timeRatio(large, small), 12)
	return small, large
}

// writeRepeated writes a file that has a text count times, and returns its path.
func writeRepeated(name, text string, count int) string {
	path := filepath.Join(scratch, fmt.Sprintf("%s%d.ts", name, count))
	file := must(os.Create(path))
	for range count {
		must(file.WriteString(text))
	}
	check(file.Close())
	return path
}

// writeVariants writes count files with some code into a new folder, and returns that. Each ends differently,
// so that no cache helps.
func writeVariants(code []byte, count int) string {
	folder := must(os.MkdirTemp(scratch, "files"))
	for i := range count {
		path := filepath.Join(folder, fmt.Sprintf("%d.ts", i))
		variant := fmt.Appendf(slices.Clip(code), "f(%d);", i)
		check(os.WriteFile(path, variant, 0o600))
	}
	return folder
}
