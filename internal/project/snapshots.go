package project

import (
	"io/fs"
	"path"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/engine"
)

// The snapshots of the compiler. Each is slower to load than the one before it. assets/src/checker/prepare.ts
// knows them by their names.
var (
	// WithoutLibs is for work that needs no types.
	WithoutLibs = &engine.Snapshot{Name: "compiler", Scripts: compilerScripts}
	// WithLibs has the default lib files parsed and bound, without their doc comments.
	WithLibs = &engine.Snapshot{Name: "libs", Scripts: compilerScripts, Texts: allLibs}
	// WithLibDocs has their doc comments too.
	WithLibDocs = &engine.Snapshot{Name: "docs", Scripts: compilerScripts, Texts: allLibs}
)

// Snapshots lists all that there are. The parser has none, because it starts as quickly from its compiled code.
var Snapshots = []*engine.Snapshot{WithoutLibs, WithLibs, WithLibDocs}

// allLibs returns the path and then the text of each lib file.
func allLibs() []string {
	files, _ := fs.Glob(assets.Libs, embeddedFolder+"*") // the pattern is valid
	var pathsAndTexts []string
	for _, embedded := range files {
		absolute := libFolder + path.Base(embedded)
		source, _ := libSource(absolute) // it is there
		pathsAndTexts = append(pathsAndTexts, absolute, source.UTF8)
	}
	return pathsAndTexts
}
