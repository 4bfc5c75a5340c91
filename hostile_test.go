package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/cmd"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

// harmless is a project in which every command has work to do. A hostile input replaces some of its files.
var harmless = map[string]string{
	"tsconfig.json":   `{"compilerOptions": {"lib": ["es5"], "declaration": true, "outDir": "out"}, "files": ["a.ts"]}`,
	"a.ts":            firstLine,
	"tsast.json":      `{}`,
	"tree.json":       treeJSON(`{"kind":"Identifier","text":"a"}`),
	"tests/no-var.ts": "",
}

const firstLine = "export const a = 1 + 1;\n"

func treeJSON(expression string) string {
	return `{"schema":1,"file":"a.ts","root":{"kind":"SourceFile","endOfFileToken":{"kind":"EndOfFileToken"},` +
		`"statements":[{"kind":"ExpressionStatement","expression":` + expression + `}]}}`
}

// commandLines has the arguments for each command. Those that read no user's file have none.
var commandLines = map[string][]string{
	"tsast parse":     {"--format", "json", "a.ts"},
	"tsast tokens":    {"a.ts"},
	"tsast outline":   {"a.ts"},
	"tsast query":     {"--pattern", "$A + $B", "--where", "B: number", "--format", "json", "a.ts"},
	"tsast check":     {"-p", "."},
	"tsast type":      {"a.ts:1:14"},
	"tsast refs":      {"a.ts:1:14"},
	"tsast scopes":    {"a.ts"},
	"tsast match":     {"--in", "a.ts", "typeof a", "number"},
	"tsast print":     {"tree.json"},
	"tsast rewrite":   {"--pattern", "$A + $B", "--to", "$A - $B", "a.ts"},
	"tsast rename":    {"a.ts:1:14", "b"},
	"tsast transform": {"add-logging", "a.ts"},
	"tsast emit":      {"-p", "."},
	"tsast lint":      {"a.ts"},
	"tsast rule test": {"tests"},
	"tsast explore":   {"a.ts"},

	"tsast rule": nil, "tsast rule new": nil, "tsast script-types": nil, "tsast cache": nil, "tsast cache clear": nil, "tsast version": nil,
}

// A hostile input may be answered or refused. The commands in refusedBy prove that it reaches a limit.
type hostile struct {
	name, file, text string
	more             map[string]string
	refusedBy        string
}

func hostileInputs() []hostile {
	const all = "parse tokens outline query check type refs scopes match rewrite rename transform emit lint"
	const withProject = "query check type refs match rename emit lint"
	const parenthesised = `{"kind":"ParenthesizedExpression","expression":`
	diamonds := map[string]string{"base0.json": "{}"}
	for step := 1; step <= 60; step++ {
		diamonds[fmt.Sprintf("base%d.json", step)] = fmt.Sprintf(`{"extends": ["./base%[1]d.json", "./base%[1]d.json"]}`, step-1)
	}
	return []hostile{
		{name: "exponential parse", file: "a.ts", text: firstLine + fixture.Exponential, refusedBy: all},
		{name: "deep brackets", file: "a.ts", text: firstLine + fixture.Nested(1_000_000), refusedBy: all},
		{name: "binary", file: "a.ts", text: strings.Repeat("\x00\x01\xff", 100), refusedBy: all},
		{name: "long sum", file: "a.ts", text: firstLine + "export const sum = a" + strings.Repeat(" + a", 210_000), refusedBy: "query rewrite"},
		{name: "long call chain", file: "a.ts", text: firstLine + "declare const p: any; p" + strings.Repeat(".then(() => a)", 30_000)},
		{name: "giant string type", file: "a.ts", refusedBy: "check emit", text: firstLine + "type T0 = '\\n\\n';\n" +
			fixture.Doubling("type T%d = `${T%d}${T%[2]d}`;", 28) + "declare const text: T28; export const one: 1 = text;"},
		{name: "giant enum", file: "a.ts", refusedBy: "check emit", text: firstLine + "export enum E { A0 = 'aЖ',\n" +
			fixture.Doubling("A%d = A%d + A%[2]d,", 28) + "}"},
		{name: "giant output", file: "a.ts", refusedBy: "emit", text: firstLine + "const enum E { A0 = 'ab',\n" +
			fixture.Doubling("A%d = A%d + A%[2]d,", 23) + "}" + strings.Repeat("String(E.A23);", 100)},
		{name: "giant type text", file: "a.ts", refusedBy: "type", text: "export const a = (() => { const v0 = 1;\n" +
			fixture.Doubling("const v%d = { l: v%d, r: v%[2]d };", 40) + "return v40 })();"},
		{name: "deep tsconfig", file: "tsconfig.json", text: `{"include": ` + fixture.Nested(1_000_000) + "}", refusedBy: withProject},
		{name: "tsconfig that extends itself", file: "tsconfig.json", text: `{"extends": "./tsconfig.json", "compilerOptions": {"lib": ["es5"]}}`, refusedBy: "query rename lint"},
		{name: "tsconfig that extends exponentially", file: "tsconfig.json", text: `{"extends": "./base60.json", "compilerOptions": {"lib": ["es5"]}}`, more: diamonds},
		{name: "deep tsast.json", file: "tsast.json", text: `{"rules": ` + fixture.Nested(10_000_000) + "}", refusedBy: "lint"},
		{name: "deep tree", file: "tree.json", refusedBy: "print",
			text: treeJSON(strings.Repeat(parenthesised, 500_000) + `{"kind":"Identifier","text":"a"}` + strings.Repeat("}", 500_000))},
		{name: "JSON of nothing but values", file: "tree.json", text: `{"a":[` + strings.Repeat("0,", 5_000_000) + "0]}", refusedBy: "print"},
	}
}

func TestEveryCommandIsInTheTable(t *testing.T) {
	var paths []string
	var collect func(*cobra.Command)
	collect = func(parent *cobra.Command) {
		for _, command := range parent.Commands() {
			paths = append(paths, command.CommandPath())
			runsCompiler := command.Flags().Lookup("timeout") != nil
			if runsCompiler && commandLines[command.CommandPath()] == nil {
				t.Errorf("%s runs the compiler, and has no arguments in commandLines", command.CommandPath())
			}
			collect(command)
		}
	}
	collect(cmd.Root())
	want.Equal(t, slices.Sorted(maps.Keys(commandLines)), slices.Sorted(slices.Values(paths)))
}

var crash = regexp.MustCompile(`(?im)fatal (error|javascript)|last few gcs|panic|^SIG[A-Z]+:|JavaScript exception`)

func TestHostileInputInEveryCommand(t *testing.T) {
	cache := t.TempDir()
	for _, input := range hostileInputs() {
		t.Run(input.name, func(t *testing.T) {
			t.Parallel()
			folder := input.write(t)
			for path, args := range commandLines {
				if args != nil {
					name := strings.TrimPrefix(path, "tsast ")
					t.Run(name, func(t *testing.T) { input.judge(t, name, runLimited(t, folder, cache, name, args)) })
				}
			}
		})
	}
}

func (h hostile) write(t *testing.T) (folder string) {
	files := maps.Clone(harmless)
	maps.Copy(files, h.more)
	files[h.file] = h.text
	files["tests/no-var.ts"] = files["a.ts"]
	folder = t.TempDir()
	fixture.Check(t, os.CopyFS(folder, fixture.Memory(files)))
	return folder
}

// An ending is how a command ended.
type ending struct {
	status         int
	stdout, stderr string
}

func (h hostile) judge(t *testing.T, command string, e ending) {
	if e.status < 0 || e.status > 2 || crash.MatchString(e.stderr) {
		t.Fatalf("it ended with %d: %.500s", e.status, e.stderr)
	}
	if slices.Contains(strings.Fields(h.refusedBy), command) && e.status != 2 {
		t.Fatalf("it ended with %d, and not with 2: %.500s", e.status, e.stderr)
	}
	if e.status != 2 {
		return
	}
	namesFile := strings.Contains(e.stderr, h.file) || strings.Contains(e.stderr, "a.ts") || strings.Contains(e.stderr, "no-var.ts")
	if !namesFile {
		t.Errorf("the error names no file: %.500s", e.stderr)
	}
	// Under a tsconfig with errors, a search still gives its whole answer.
	if e.stdout != "" && !strings.Contains(e.stderr, "mend the tsconfig") {
		t.Errorf("it failed with %.200q, and printed %.200q", e.stderr, e.stdout)
	}
}

func runLimited(t *testing.T, folder, cache, name string, args []string) ending {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	limits := []string{"--timeout", "2s", "--max-memory", "512MiB"}
	command := exec.CommandContext(ctx, "tsast", slices.Concat(strings.Fields(name), limits, args)...)
	command.Dir, command.Env = folder, append(os.Environ(), "TSAST_CACHE_DIR="+cache)
	var stdout, stderr strings.Builder
	command.Stderr = &stderr
	if name == "explore" {
		return explore(t, command, &stderr)
	}
	command.Stdout = &stdout
	_ = command.Run() // the status tells
	return ending{command.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// explore asks the server what its page would, and then ends it.
func explore(t *testing.T, server *exec.Cmd, stderr *strings.Builder) ending {
	stdout, err := server.StdoutPipe()
	fixture.Check(t, cmp.Or(err, server.Start()))
	address, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		_ = server.Wait() // the status tells
		return ending{status: server.ProcessState.ExitCode(), stderr: stderr.String()}
	}

	const nameOfA = 5
	question, _ := json.Marshal(map[string]any{"text": read(t, filepath.Join(server.Dir, "a.ts")), "index": nameOfA, "query": "$A + $B", "pattern": true})
	for _, route := range []string{"type", "query"} {
		answer, err := http.Post(strings.TrimSpace(address)+route, "application/json", bytes.NewReader(question))
		fixture.Check(t, err)
		body, err := io.ReadAll(answer.Body)
		fixture.Check(t, cmp.Or(err, answer.Body.Close()))
		if answer.StatusCode != http.StatusOK && (answer.StatusCode != http.StatusUnprocessableEntity || crash.Match(body)) {
			t.Errorf("%s answered %s: %.500s", route, answer.Status, body)
		}
	}
	fixture.Check(t, server.Process.Signal(syscall.SIGTERM))
	_ = server.Wait() // the status tells
	want.Equal(t, server.ProcessState.ExitCode(), 130)
	return ending{stderr: stderr.String()}
}
