package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/size"
)

// snapshotsWithLibs counts them once no maker is at work. No other entry is as large.
func snapshotsWithLibs(t *testing.T, store cache.Store) int {
	claim, err := store.AwaitClaim(t.Context(), cache.Code)
	fixture.Check(t, err)
	defer claim.Release()

	count := 0
	paths, _ := filepath.Glob(filepath.Join(store.Dir, string(cache.Code), "*"))
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Size() > 16*size.MiB {
			count++
		}
	}
	return count
}

func TestACommandLeavesItsSnapshotToAMaker(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "export const a: number = document.title;"})
	store := cache.Store{Dir: t.TempDir()}
	t.Setenv("TSAST_CACHE_DIR", store.Dir)
	expect := func(words string, args ...string) {
		t.Helper()
		output, _ := exec.Command("tsast", args...).CombinedOutput()
		if !strings.Contains(string(output), words) {
			t.Errorf("tsast %q lacks %q:\n%s", args, words, output)
		}
	}
	const message = "Type 'string' is not assignable to type 'number'."

	expect(message, "check", "a.ts")
	want.Equal(t, snapshotsWithLibs(t, store), 0)

	t.Setenv("TSAST_NO_BACKGROUND", "")
	expect(message, "check", "--skipLibCheck", "a.ts")
	want.Equal(t, snapshotsWithLibs(t, store), 1)
	expect(message, "check", "--skipLibCheck", "--noUnusedLocals", "a.ts")

	expect("", "cache", "prepare")
	want.Equal(t, snapshotsWithLibs(t, store), 2)
	expect("string", "type", "a.ts:1:35")
}
