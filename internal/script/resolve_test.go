package script_test

import (
	"regexp"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
)

// marks matches the text by which each file in a bundle shows its name.
var marks = regexp.MustCompile(`found [^"]+`)

// importingProject has a script, rules/main.ts, with an import of each sort, and files to find and to pass over.
func importingProject() map[string]string {
	files := map[string]string{
		"package.json":                   `{"imports": {"#own/*": "./lib/*.ts", "#dep": "plain"}}`,
		"node_modules/main/package.json": `{"main": "cjs", "module": "./esm/entry.js"}`,
		"node_modules/@s/map/package.json": `{"exports": {
			".": {"node": "./node.js", "require": "./required.js", "default": [{"import": "./imported.js"}]},
			"./parts/*": "./wide/*.js",
			"./parts/deep/*": "./narrow/*.js"
		}}`,
		"rules/main.ts": `
			import "./a";
			import "./b.js";
			import "../lib";
			import "#own/c";
			import "#dep";
			import "plain/sub";
			import "main";
			import "@s/map";
			require("@s/map");
			import "@s/map/parts/x";
			import "@s/map/parts/deep/y";
			import "typescript";`,
	}

	candidates := []string{
		"rules/a.ts",
		"rules/a.js",
		"rules/b.ts",
		"lib/index.mjs",
		"lib/index.js",
		"lib/c.ts",
		"node_modules/plain/index.js",
		"node_modules/plain/sub.js",
		"node_modules/main/cjs.js",
		"node_modules/main/esm/entry.js",
		"node_modules/@s/map/node.js",
		"node_modules/@s/map/required.js",
		"node_modules/@s/map/imported.js",
		"node_modules/@s/map/wide/x.js",
		"node_modules/@s/map/wide/deep/y.js",
		"node_modules/@s/map/narrow/y.js",
	}
	for _, name := range candidates {
		files[name] = `console.log("found ` + name + `");`
	}
	return files
}

// bundledFiles returns the marks in the bundle of rules/main.ts.
func bundledFiles(t *testing.T, options workspace.Options) []string {
	t.Helper()
	files, err := workspace.New(settings.Of(settings.Set(options)))
	fixture.Check(t, err)
	bundle, err := script.New(t.Context(), files, nil).Bundle("rules/main.ts", "")
	fixture.Check(t, err)
	return marks.FindAllString(bundle.Code, -1)
}

// On the disk esbuild's own resolver finds the imports, so that gives the expected files.
func TestImportsInMemoryAreFoundAsOnTheDisk(t *testing.T) {
	files := importingProject()
	fixture.Folder(t, files)
	expected := bundledFiles(t, workspace.Options{})
	want.Equal(t, len(expected), 11)

	fixture.Folder(t, nil)
	overlay := map[string][]byte{}
	for name, text := range files {
		overlay[name] = []byte(text)
	}
	want.Equal(t, bundledFiles(t, workspace.Options{FS: fixture.Memory(files)}), expected)
	want.Equal(t, bundledFiles(t, workspace.Options{Overlay: overlay}), expected)
}
