package main

import (
	"errors"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/tsast/tsast/internal/dev/fixture"
)

// TestMain puts this test binary on the PATH as the command tsast.
func TestMain(m *testing.M) {
	// Most tests have a cache of their own, for which each would leave a process that makes snapshots.
	if _, isSet := os.LookupEnv("TSAST_NO_BACKGROUND"); !isSet {
		_ = os.Setenv("TSAST_NO_BACKGROUND", "1")
	}
	testscript.Main(m, map[string]func(){"tsast": main})
}

// TestCommands runs the scripts in testdata/script as a user would type them.
func TestCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("TSAST_CACHE_DIR", env.WorkDir+"/.cache")
			env.Setenv("EXPONENTIAL", fixture.Exponential)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": statusCommand,
			"write":  writeCommand,
		},
	})
}

// statusCommand is "status N COMMAND...", which runs a command and expects that exit status.
func statusCommand(ts *testscript.TestScript, _ bool, args []string) {
	expected := args[0]
	err := ts.Exec(args[1], args[2:]...)

	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != expected {
		ts.Fatalf("exit status %d, want %s", got, expected)
	}
}

// writeCommand is "write FILE [COUNT TEXT]...", which writes a file of repeated texts. They may have Go's escapes.
func writeCommand(ts *testscript.TestScript, _ bool, args []string) {
	var content strings.Builder
	for pair := range slices.Chunk(args[1:], 2) {
		count, err := strconv.Atoi(pair[0])
		ts.Check(err)

		quoted := `"` + strings.ReplaceAll(pair[1], `"`, `\"`) + `"`
		text, err := strconv.Unquote(quoted)
		ts.Check(err)

		content.WriteString(strings.Repeat(text, count))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(content.String()), 0o600))
}
