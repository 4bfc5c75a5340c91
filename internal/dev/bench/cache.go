package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"sync"

	"github.com/tsast/tsast/internal/cache"
)

// A cacheFolder returns the folder for tsast's cache in the next round.
type cacheFolder func() string

// withCache returns the environment of a process. It leaves no work behind, which would slow the next contender.
func withCache(folder string) []string {
	return append(os.Environ(), "TSAST_CACHE_DIR="+folder, "TSAST_NO_BACKGROUND=1")
}

// emptyCache is the cacheFolder that is new in each round.
func emptyCache() string {
	return must(os.MkdirTemp(scratch, "cache"))
}

// keptCache returns a cache that fills during the first round, which is not measured.
func keptCache() cacheFolder {
	folder := emptyCache()
	return func() string { return folder }
}

// snapshots is a cache that has only those.
var snapshots = sync.OnceValue(func() string {
	folder := emptyCache()
	prepare := exec.Command("bin/tsast", "cache", "prepare")
	prepare.Env = withCache(folder)
	check(prepare.Run())
	return folder
})

// preparedCache is a keptCache that has the snapshots, as any cache has some seconds after its first use.
func preparedCache() cacheFolder {
	folder := emptyCache()
	code := filepath.Join(folder, string(cache.Code))
	check(os.Mkdir(code, 0o700))
	for _, path := range must(filepath.Glob(filepath.Join(snapshots(), string(cache.Code), "*"))) {
		check(os.Link(path, filepath.Join(code, filepath.Base(path))))
	}
	return func() string { return folder }
}

// codeCacheOnly returns a cache that keeps V8's snapshots and compiled code, and no result.
func codeCacheOnly() cacheFolder {
	folder := preparedCache()()
	resultSections := cache.Sections[1:]
	return func() string {
		for _, section := range resultSections {
			check(os.RemoveAll(filepath.Join(folder, string(section))))
		}
		return folder
	}
}
