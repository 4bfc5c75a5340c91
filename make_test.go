// These tests run real make on the Makefiles of the manual.

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

// enterPage makes a folder with the files of a page and some more, and makes it the working one.
func enterPage(t *testing.T, page string, more map[string]string) {
	files, _ := blocksOf(read(t, fixture.Path(page)))
	for name, text := range more {
		files[name] = text
	}
	fixture.Folder(t, files)
	t.Setenv("TSAST_CACHE_DIR", t.TempDir())
	t.Setenv("MAKEFLAGS", "")
}

// shell returns the output of a command, and whether it has succeeded.
func shell(t *testing.T, command string) (string, bool) {
	output, err := exec.CommandContext(t.Context(), "sh", "-c", command).CombinedOutput()
	return string(output), err == nil
}

// ageAll makes all files an hour old, so that make sees the next change whatever the clock of the file system.
func ageAll(t *testing.T) {
	earlier := time.Now().Add(-time.Hour)
	fixture.Check(t, filepath.WalkDir(".", func(path string, _ os.DirEntry, _ error) error {
		return os.Chtimes(path, earlier, earlier)
	}))
}

func TestTheDepfileSaysWhenToBuild(t *testing.T) {
	enterPage(t, "docs/imports.md", map[string]string{"src/unrelated.ts": "export {}"})
	expectMake := func(change string, builds, succeeds bool) {
		t.Helper()
		ageAll(t)
		output, succeeded := shell(t, change+" && make")
		if strings.Contains(output, "tsast schema") != builds || succeeded != succeeds {
			t.Errorf("after %s, make prints:\n%s", change, output)
		}
	}

	expectMake("true", true, true)
	expectMake("true", false, true)
	expectMake("echo >> src/unrelated.ts", false, true)
	expectMake("echo >> src/item.ts", true, true)
	expectMake("echo >> base.json", true, true)

	// A deleted file fails the build for as long as it is imported, and is never an error of make's.
	expectMake("rm src/item.ts", true, false)
	expectMake("true", true, false)
	expectMake("echo 'export type Cart = []' > src/cart.ts", true, true)
	expectMake("true", false, true)
}

func TestTheReadmeRunsOnlyAffectedTests(t *testing.T) {
	enterPage(t, "README.md", map[string]string{
		"src/app.test.ts":    `import "./app"`,
		"src/my tax.test.ts": `import "./tax"`,
		"src/tax.ts":         "export const rate = 19",
	})
	const commit = "git init -q && git add . && git -c user.name=a -c user.email=a@example.com commit -qm first"
	if output, ok := shell(t, commit); !ok {
		t.Fatal(output)
	}
	expectTests := func(change, expected string) {
		t.Helper()
		output, _ := shell(t, change+` && make -s affected-tests BASE=HEAD RUN_TESTS='printf "<%s>"' && git reset -q --hard`)
		want.Equal(t, output, expected)
	}

	expectTests("true", "")
	expectTests("echo >> src/app.ts", "<src/app.test.ts>")
	expectTests("git mv src/tax.ts src/rate.ts", "<src/my tax.test.ts>")
}
