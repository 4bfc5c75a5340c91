package main

import (
	"context"
	"path/filepath"

	"github.com/tsast/tsast/internal/workspace"
)

const (
	// smallFile has 20 KB.
	smallFile = "node_modules/rxjs/src/internal/Observable.ts"

	rxjsProject = "testdata/projects/rxjs.json"
	zodProject  = "testdata/projects/zod.json"
)

var corpusFolders = []string{
	"node_modules/effect/src",
	"node_modules/rxjs/src",
	"node_modules/zod/src",
	"node_modules/@tanstack/react-query/src",
}

// corpusFiles returns the files that tsast finds in corpusFolders.
func corpusFiles() []string {
	var paths []string
	for entry := range workspace.Disk().Find(context.Background(), corpusFolders) {
		check(entry.Err)
		paths = append(paths, entry.Path)
	}
	return paths
}

// nativeBinary finds a peer's program by a pattern, because the name of its package depends on the platform.
func nativeBinary(pattern string) string {
	matches := must(filepath.Glob(pattern))
	return matches[0]
}
