package cache_test

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func entry(i int) (cache.Key, []byte) {
	return cache.Digest(strconv.Itoa(i)), bytes.Repeat([]byte{byte(i)}, 10_000)
}

func expectMode(t *testing.T, path string, mode fs.FileMode) {
	t.Helper()
	info, err := os.Stat(path)
	fixture.Check(t, err)
	want.Equal(t, info.Mode().Perm(), mode)
}

func TestEntriesArePrivateAndChecked(t *testing.T) {
	store := cache.Store{Dir: filepath.Join(t.TempDir(), "new")}
	key, data := entry(1)
	store.Put(cache.Trees, key, data)
	want.Equal(t, store.Get(cache.Trees, key), data)

	paths, _ := filepath.Glob(filepath.Join(store.Dir, "trees", "*"))
	expectMode(t, store.Dir, 0o700)
	expectMode(t, paths[0], 0o600)

	fixture.Check(t, os.Chmod(paths[0], 0o666))
	want.Equal(t, store.Get(cache.Trees, key), nil)

	store.Put(cache.Trees, key, data)
	fixture.Check(t, os.Truncate(paths[0], 5000))
	want.Equal(t, store.Get(cache.Trees, key), nil)
}

func TestSizeStaysBoundedUnderConcurrentWriters(t *testing.T) {
	store := cache.Store{Dir: t.TempDir(), Limit: 1 << 20}
	var writers sync.WaitGroup
	for range 4 {
		writers.Go(func() {
			for i := range 400 {
				key, data := entry(i)
				store.Put(cache.Trees, key, data)
				if got := store.Get(cache.Trees, key); got != nil && !bytes.Equal(got, data) {
					t.Error("got half an entry")
				}
			}
		})
	}
	writers.Wait()
	if count, size := store.Usage(cache.Trees); count == 0 || size > store.Limit*5/4 {
		t.Errorf("%d entries take %d bytes", count, size)
	}
}

func TestClearLeavesOtherFiles(t *testing.T) {
	fixture.Folder(t, map[string]string{"code/main.ts": "precious"})
	store := cache.Store{Dir: "."}
	key, data := entry(1)
	store.Put(cache.Code, key, data)
	fixture.Check(t, store.Clear())
	left, _ := filepath.Glob("*/*")
	want.Equal(t, left, []string{"code/main.ts"})
}
