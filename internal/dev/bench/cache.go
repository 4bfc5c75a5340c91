package main

import (
	"os"
	"path/filepath"

	"github.com/tsast/tsast/internal/cache"
)

// A cacheFolder returns the folder for tsast's cache in the next round.
type cacheFolder func() string

// emptyCache is the cacheFolder that is new in each round.
func emptyCache() string {
	return must(os.MkdirTemp(scratch, "cache"))
}

// keptCache returns a cache that fills during the first round, which is not measured.
func keptCache() cacheFolder {
	folder := emptyCache()
	return func() string { return folder }
}

// codeCacheOnly returns a cache that keeps V8's compiled code, and no result.
func codeCacheOnly() cacheFolder {
	folder := emptyCache()
	resultSections := cache.Sections[1:]
	return func() string {
		for _, section := range resultSections {
			check(os.RemoveAll(filepath.Join(folder, string(section))))
		}
		return folder
	}
}
