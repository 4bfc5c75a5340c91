package staging

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

var three = []Replacement{
	{Name: "a", Old: "old a", New: "new a"},
	{Name: "b", Old: "old b", New: "new b"},
	{Name: "c", Old: "old c", New: "new c"},
}

// Three files take three writes, and then three renames.
const (
	firstRename = 4
	steps       = 6
)

func prepare(t *testing.T) {
	fixture.Folder(t, map[string]string{"a": "old a", "b": "old b", "c": "old c"})
}

func contents() (all []string) {
	for _, r := range three {
		data, _ := os.ReadFile(r.Name)
		all = append(all, string(data))
	}
	return all
}

// sabotage calls fail in the middle of the given step.
func sabotage(t *testing.T, step int, fail func() error) {
	t.Cleanup(func() {
		write = (*os.File).WriteString
		rename = os.Rename
	})

	current := 0
	write = func(file *os.File, text string) (int, error) {
		current++
		if current == step {
			n, _ := file.WriteString(text[:2])
			return n, fail()
		}
		return file.WriteString(text)
	}
	rename = func(from, to string) error {
		current++
		if current == step {
			return fail()
		}
		return os.Rename(from, to)
	}
}

func TestAFailureAtAnyStepLeavesAllOld(t *testing.T) {
	for step := 1; step <= steps; step++ {
		prepare(t)
		sabotage(t, step, func() error { return syscall.ENOSPC })
		want.Error(t, Replace(t.Context(), three), syscall.ENOSPC)
		want.Equal(t, contents(), []string{"old a", "old b", "old c"})

		entries, _ := os.ReadDir(".")
		want.Equal(t, len(entries), len(three))
	}
}

func TestAFileThatChangesWhileOthersAreWritten(t *testing.T) {
	prepare(t)
	t.Cleanup(func() { rename = os.Rename })
	rename = func(from, to string) error {
		return errors.Join(os.WriteFile("c", []byte("mine"), 0o600), os.Rename(from, to))
	}
	want.Error(t, Replace(t.Context(), three), ErrModified)
	want.Equal(t, contents(), []string{"old a", "old b", "mine"})
}

func TestAKillAtAnyStepLeavesEachFileWhole(t *testing.T) {
	// The test runs itself again for each step, in a process that kills itself there.
	if step, err := strconv.Atoi(os.Getenv("KILL_AT")); err == nil {
		sabotage(t, step, func() error {
			_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
			select {}
		})
		t.Fatal(Replace(t.Context(), three))
	}

	self, err := os.Executable()
	fixture.Check(t, err)
	for step := 1; step <= steps; step++ {
		prepare(t)
		child := exec.CommandContext(t.Context(), self, "-test.run", t.Name())
		child.Env = append(os.Environ(), fmt.Sprint("KILL_AT=", step))
		want.Equal(t, fmt.Sprint(child.Run()), "signal: killed")

		renamed := max(step-firstRename, 0)
		expected := strings.Replace("old a,old b,old c", "old", "new", renamed)
		want.Equal(t, strings.Join(contents(), ","), expected)
	}
}
