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

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"tsast": main}) }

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
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "write": write},
	})
}

// status N COMMAND... runs a command and expects that exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// write FILE [COUNT TEXT]... writes a file of repeated texts, which may have Go's escapes.
func write(ts *testscript.TestScript, _ bool, args []string) {
	var content strings.Builder
	for pair := range slices.Chunk(args[1:], 2) {
		count, err := strconv.Atoi(pair[0])
		ts.Check(err)
		text, err := strconv.Unquote(`"` + strings.ReplaceAll(pair[1], `"`, `\"`) + `"`)
		ts.Check(err)
		content.WriteString(strings.Repeat(text, count))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(content.String()), 0o600))
}
