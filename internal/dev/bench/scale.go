package main

import (
	"fmt"
	"os"
	"path/filepath"
)

var scaleSuites = []suite{
	{"scale: ten times the file size", func() {
		code := string(must(os.ReadFile("node_modules/zod/src/v3/types.ts")))
		tenfold("ordinary code", "json", func(n int) string { return repeated("code", code, 5*n) })
	}},
	{"scale: ten times one line of non-ASCII text", func() {
		// The tree format finds the line and column of every node.
		tenfold("one line", "tree", func(n int) string { return repeated("line", `größe("🍵",値);`, 40_000*n) })
	}},
	{"scale: ten times the number of files", func() {
		code := must(os.ReadFile(smallFile))
		few, many := tenfold("files", "json", func(n int) string {
			dir := must(os.MkdirTemp(scratch, "files"))
			for i := range 600 * n {
				// Each is different, so that no cache helps.
				check(os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".ts")), fmt.Appendf(code[:len(code):len(code)], "f(%d);", i), 0o600))
			}
			return dir
		})
		atMost("times the memory", many.peak/few.peak, 1.1)
	}},
}

func repeated(name, text string, count int) string {
	path := filepath.Join(scratch, fmt.Sprint(name, count, ".ts"))
	file := must(os.Create(path))
	for range count {
		must(file.WriteString(text))
	}
	check(file.Close())
	return path
}

// tenfold compares the times for input(1) and input(10).
func tenfold(what, format string, input func(n int) string) (small, large *contender) {
	small = tsast(what, emptyCache, "parse", "--format", format, input(1))
	large = tsast(what+", ten times", emptyCache, "parse", "--format", format, input(10))
	race(0, 3, small, large)
	atMost("times the time", speedup(small, large), 12)
	return small, large
}
