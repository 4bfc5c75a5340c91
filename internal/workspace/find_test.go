package workspace_test

import (
	"context"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/workspace"
)

// expectFound takes the paths to search, and those of the files to be found, with spaces between them.
func expectFound(t *testing.T, w *workspace.Workspace, paths, expected string) {
	t.Helper()
	var found []string
	for entry := range w.Find(t.Context(), strings.Fields(paths)) {
		if entry.Err != nil {
			t.Errorf("in %s: %v", paths, entry.Err)
		}
		found = append(found, entry.Path)
	}
	want.Equal(t, found, strings.Fields(expected))
}

func expectNotFound(t *testing.T, w *workspace.Workspace, path, reason string) {
	t.Helper()
	entries := slices.Collect(w.Find(t.Context(), []string{path}))
	if len(entries) != 1 {
		t.Fatalf("%s gives %v, want one error", path, entries)
	}
	want.Error(t, entries[0].Err, nil, path+": ", reason)
}

func TestAFolderStandsForItsSources(t *testing.T) {
	w := inMemory(t, emptyFiles(
		"a.ts", "b.tsx", "c.mts", "d.cts", "e.js", "f.jsx", "g.mjs", "h.cjs", "i.TS",
		"data.json", "notes.md", "._a.ts",
	))
	expectFound(t, w, ".", "a.ts b.tsx c.mts d.cts e.js f.jsx g.mjs h.cjs i.TS")
}

func TestOrderIsThatOfThePathsAndThenOfTheNames(t *testing.T) {
	w := inMemory(t, emptyFiles("lib/z.ts", "src/a.ts", "src/b/c.ts", "src/d.ts"))
	expectFound(t, w, "src lib", "src/a.ts src/b/c.ts src/d.ts lib/z.ts")
}

func TestNoFileComesTwice(t *testing.T) {
	w := inMemory(t, emptyFiles("src/a.ts", "src/b.ts"))
	expectFound(t, w, "src/b.ts src ./src/a.ts /src/*.ts", "src/b.ts src/a.ts")
}

func TestWhatIsSkippedIsFoundWhenNamed(t *testing.T) {
	w := inMemory(t, map[string]string{
		".git/hook.js":          "",
		".gitignore":            "dist/\n*.gen.ts\n",
		"a.ts":                  "",
		"a.gen.ts":              "",
		"data.json":             "",
		"dist/a.js":             "",
		"node_modules/pkg/a.js": "",
	})
	expectFound(t, w, ".", "a.ts")
	expectFound(t, w, "**/*", "a.ts")

	expectFound(t, w, "a.gen.ts data.json", "a.gen.ts data.json")
	expectFound(t, w, "dist", "dist/a.js")
	expectFound(t, w, "node_modules/pkg", "node_modules/pkg/a.js")
	expectFound(t, w, "**/node_modules/*/a.js", "node_modules/pkg/a.js")
}

func TestIgnoreRulesComeFromAboveAndBelow(t *testing.T) {
	w := inMemory(t, map[string]string{
		".gitignore":          "*.gen.ts\n",
		"src/a.gen.ts":        "",
		"src/a.ts":            "",
		"src/kept/.gitignore": "!*.gen.ts\n",
		"src/kept/b.gen.ts":   "",
		"src/later/c.gen.ts":  "",
	})
	expectFound(t, w, "src", "src/a.ts src/kept/b.gen.ts")
}

func TestGlobs(t *testing.T) {
	w := inMemory(t, emptyFiles("a.ts", "a.json", "a.md", "src/b.ts", "src/c.tsx", "src/ui/d.tsx", "src/ui/e.json"))
	expectFound(t, w, "*.ts", "a.ts")
	expectFound(t, w, "*/*.ts", "src/b.ts")
	expectFound(t, w, "src/**/*.tsx", "src/c.tsx src/ui/d.tsx")
	expectFound(t, w, "src/?.{ts,tsx}", "src/b.ts src/c.tsx")
	expectFound(t, w, "src/[a-b].*", "src/b.ts")

	// A folder that matches stands for its sources.
	expectFound(t, w, "src/u*", "src/ui/d.tsx")

	// JSON counts only where the glob names it.
	expectFound(t, w, "a.*", "a.ts")
	expectFound(t, w, "**/*.json", "a.json src/ui/e.json")
}

func TestAPathThatExistsIsNeverAGlob(t *testing.T) {
	w := inMemory(t, emptyFiles("[id].ts", "i.ts"))
	expectFound(t, w, "[id].ts", "[id].ts")
	expectFound(t, w, "[di].ts", "i.ts")

	want.Equal(t, w.Base("[id].ts"), "[id].ts")
	want.Equal(t, w.Base("src/ui/**/*.ts"), "src/ui")
}

func TestPathsThatLeadToNoFile(t *testing.T) {
	w := inMemory(t, emptyFiles("docs/a.md"))
	expectNotFound(t, w, "missing.ts", fs.ErrNotExist.Error())
	expectNotFound(t, w, "docs", "no TypeScript or JavaScript files here")
	expectNotFound(t, w, "docs/*", "no TypeScript or JavaScript file matches")
	expectNotFound(t, w, "docs/[a", "not a valid glob")
}

func TestLinksAreFollowedToEachFolderOnce(t *testing.T) {
	w := onDisk(t, map[string]string{
		"linked/b.ts":  "",
		"src/a.ts":     "",
		"src/alias.ts": "-> a.ts",
		"src/first":    "-> ../linked",
		"src/lock.ts":  "-> nowhere",
		"src/second":   "-> ../linked",
		"src/self":     "-> .",
		"src/up":       "-> ..",
	})
	expectFound(t, w, "src", "src/a.ts src/alias.ts src/first/b.ts")
}

func TestFindWithMoreExtensions(t *testing.T) {
	w := inMemory(t, map[string]string{"a.ts": "1", "b.vue": "22", "c.md": "333"})
	entries := slices.Collect(w.FindWith(t.Context(), ".", []string{".vue"}))
	want.Equal(t, entries, []workspace.Entry{{Path: "a.ts", Size: 1}, {Path: "b.vue", Size: 2}})
}

func TestFindStopsWhenItsContextEnds(t *testing.T) {
	w := inMemory(t, emptyFiles("a.ts", "b.ts"))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()

	var found []string
	for entry := range w.Find(ctx, []string{"."}) {
		found = append(found, entry.Path)
		cancel()
	}
	want.Equal(t, found, []string{"a.ts"})
}
