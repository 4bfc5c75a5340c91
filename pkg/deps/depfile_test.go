package deps_test

import (
	"os"
	"os/exec"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/deps"
)

func depfileFor(target string, names ...string) (string, error) {
	graph := &deps.Graph{Configs: names}
	return graph.Depfile(target)
}

func TestADepfileIsAsGccWritesIt(t *testing.T) {
	depfile, err := depfileFor("my $out", "b.ts", "a #1.ts")
	fixture.Check(t, err)
	want.Equal(t, depfile, "my\\ $$out: \\\n a\\ \\#1.ts \\\n b.ts\n\na\\ \\#1.ts:\n\nb.ts:\n")

	for _, name := range []string{"a\nb.ts", "lib(a)"} {
		_, err := depfileFor("out", name)
		want.Error(t, err, nil, "make cannot hold this name")
	}
}

// expectHeld has real make read a name. That has to build after the file changes and after it goes, and not before.
func expectHeld(t *testing.T, name string) {
	t.Helper()
	depfile, err := depfileFor("out", name)
	fixture.Check(t, err)
	fixture.Folder(t, texts{name: "", "decoy.ts": "", "out": "", "out.d": depfile, "Makefile": "out:\n\t@echo built\n-include out.d"})

	setAge := func(file string, hours time.Duration) {
		at := time.Now().Add(-hours * time.Hour)
		fixture.Check(t, os.Chtimes(file, at, at))
	}
	expectOutput := func(when, expected string) {
		output, _ := exec.CommandContext(t.Context(), "make", "-s", "out").CombinedOutput()
		if string(output) != expected {
			t.Errorf("%q %s: make prints %q for\n%s", name, when, output, depfile)
		}
	}

	setAge("out", 2)
	setAge(name, 3)
	expectOutput("unchanged", "")
	setAge(name, 1)
	expectOutput("changed", "built\n")
	fixture.Check(t, os.Remove(name))
	expectOutput("deleted", "built\n")
}

func TestMakeHoldsAnyName(t *testing.T) {
	t.Setenv("MAKEFLAGS", "")
	for _, name := range []string{
		"app/[id]/(group)/$page.tsx", "*.ts", "decoy.t?", "~", "~root/a.ts", "define", "export", "a&", "a\\", "a ", "é 😀.ts",
		"$(shell echo).ts", "a\\ b", "-a", "a\r",
	} {
		expectHeld(t, name)
	}

	sign := rapid.RuneFrom([]rune("a \t\\#$%:;=|&*?[]~(){}'\"`,+!"))
	fixture.Property(t, func(rt *rapid.T) {
		expectHeld(t, rapid.StringOfN(sign, 1, 5, -1).Draw(rt, "name")+".ts")
	})
}
