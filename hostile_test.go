// These tests send each hostile input through every command. A command may answer or refuse, but it may never
// crash, hang, or fail without naming a file.

package main

import (
	"bufio"
	"bytes"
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

// treeJSON returns the JSON of a file whose one statement is an expression.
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
	"tsast deps":      {"--cycles"},
	"tsast check":     {"-p", "."},
	"tsast type":      {"a.ts:1:14"},
	"tsast refs":      {"a.ts:1:14"},
	"tsast scopes":    {"a.ts"},
	"tsast match":     {"--in", "a.ts", "typeof a", "number"},
	"tsast schema":    {"a.ts", "typeof a"},
	"tsast print":     {"tree.json"},
	"tsast rewrite":   {"--pattern", "$A + $B", "--to", "$A - $B", "a.ts"},
	"tsast rename":    {"a.ts:1:14", "b"},
	"tsast transform": {"add-logging", "a.ts"},
	"tsast emit":      {"-p", "."},
	"tsast lint":      {"a.ts"},
	"tsast rule test": {"tests"},
	"tsast explore":   {"a.ts"},

	"tsast rule":          nil,
	"tsast rule new":      nil,
	"tsast script-types":  nil,
	"tsast cache":         nil,
	"tsast cache clear":   nil,
	"tsast cache prepare": nil,
	"tsast version":       nil,
}

// A hostile input replaces one file of the harmless project.
type hostile struct {
	name string
	file string
	text string
	more map[string]string // files that it adds
	// refusedBy has the commands that have to fail, which proves that the input reaches a limit.
	refusedBy string
}

func hostileInputs() []hostile {
	return slices.Concat(hostileSources(), hostileConfigs(), hostileTrees())
}

func hostileSources() []hostile {
	const all = "parse tokens outline query deps check type refs scopes match schema rewrite rename transform emit lint"

	return []hostile{
		{
			name:      "exponential parse",
			file:      "a.ts",
			text:      firstLine + fixture.Exponential,
			refusedBy: all,
		},
		{
			name:      "deep brackets",
			file:      "a.ts",
			text:      firstLine + fixture.Nested(1_000_000),
			refusedBy: all,
		},
		{
			name:      "binary",
			file:      "a.ts",
			text:      strings.Repeat("\x00\x01\xff", 100),
			refusedBy: all,
		},
		{
			name:      "long sum",
			file:      "a.ts",
			text:      firstLine + "export const sum = a" + strings.Repeat(" + a", 210_000),
			refusedBy: "query rewrite",
		},
		{
			name: "long call chain",
			file: "a.ts",
			text: firstLine + "declare const p: any; p" + strings.Repeat(".then(() => a)", 30_000),
		},
		{
			name: "giant string type",
			file: "a.ts",
			text: firstLine +
				"type T0 = '\\n\\n';\n" +
				fixture.Doubling("type T%d = `${T%d}${T%[2]d}`;", 28) +
				"declare const text: T28; export const one: 1 = text;",
			refusedBy: "check emit",
		},
		{
			name: "giant enum",
			file: "a.ts",
			text: firstLine +
				"export enum E { A0 = 'aЖ',\n" +
				fixture.Doubling("A%d = A%d + A%[2]d,", 28) +
				"}",
			refusedBy: "check emit",
		},
		{
			name: "giant output",
			file: "a.ts",
			text: firstLine +
				"const enum E { A0 = 'ab',\n" +
				fixture.Doubling("A%d = A%d + A%[2]d,", 23) +
				"}" +
				strings.Repeat("String(E.A23);", 100),
			refusedBy: "emit",
		},
		{
			name: "giant type text",
			file: "a.ts",
			text: "export const a = (() => { const v0 = 1;\n" +
				fixture.Doubling("const v%d = { l: v%d, r: v%[2]d };", 40) +
				"return v40 })();",
			refusedBy: "type",
		},
	}
}

func hostileConfigs() []hostile {
	// Each of these extends the one before it twice.
	bases := map[string]string{"base0.json": "{}"}
	for step := 1; step <= 60; step++ {
		name := fmt.Sprintf("base%d.json", step)
		bases[name] = fmt.Sprintf(`{"extends": ["./base%[1]d.json", "./base%[1]d.json"]}`, step-1)
	}

	return []hostile{
		{
			name:      "deep tsconfig",
			file:      "tsconfig.json",
			text:      `{"include": ` + fixture.Nested(1_000_000) + "}",
			refusedBy: "query deps check type refs match rename emit lint",
		},
		{
			name:      "tsconfig that extends itself",
			file:      "tsconfig.json",
			text:      `{"extends": "./tsconfig.json", "compilerOptions": {"lib": ["es5"]}}`,
			refusedBy: "query deps rename lint",
		},
		{
			name: "tsconfig that extends exponentially",
			file: "tsconfig.json",
			text: `{"extends": "./base60.json", "compilerOptions": {"lib": ["es5"]}}`,
			more: bases,
		},
		{
			name:      "deep tsast.json",
			file:      "tsast.json",
			text:      `{"rules": ` + fixture.Nested(10_000_000) + "}",
			refusedBy: "lint",
		},
	}
}

func hostileTrees() []hostile {
	const depth = 500_000
	deepExpression := strings.Repeat(`{"kind":"ParenthesizedExpression","expression":`, depth) +
		`{"kind":"Identifier","text":"a"}` +
		strings.Repeat("}", depth)

	return []hostile{
		{
			name:      "deep tree",
			file:      "tree.json",
			text:      treeJSON(deepExpression),
			refusedBy: "print",
		},
		{
			name:      "JSON of nothing but values",
			file:      "tree.json",
			text:      `{"a":[` + strings.Repeat("0,", 5_000_000) + "0]}",
			refusedBy: "print",
		},
	}
}

func TestEveryCommandIsInTheTable(t *testing.T) {
	var paths []string
	for _, command := range commandsUnder(cmd.Root()) {
		path := command.CommandPath()
		paths = append(paths, path)

		runsCompiler := command.Flags().Lookup("timeout") != nil
		if runsCompiler && commandLines[path] == nil {
			t.Errorf("%s runs the compiler, and has no arguments in commandLines", path)
		}
	}
	slices.Sort(paths)
	want.Equal(t, slices.Sorted(maps.Keys(commandLines)), paths)
}

func commandsUnder(parent *cobra.Command) []*cobra.Command {
	var commands []*cobra.Command
	for _, command := range parent.Commands() {
		commands = append(commands, command)
		commands = append(commands, commandsUnder(command)...)
	}
	return commands
}

func TestHostileInputInEveryCommand(t *testing.T) {
	cache := t.TempDir()
	for _, input := range hostileInputs() {
		t.Run(input.name, func(t *testing.T) {
			t.Parallel()
			folder := input.write(t)

			for path, args := range commandLines {
				if args == nil {
					continue
				}
				name := strings.TrimPrefix(path, "tsast ")
				t.Run(name, func(t *testing.T) {
					end := runLimited(t, folder, cache, name, args)
					input.judge(t, name, end)
				})
			}
		})
	}
}

// write puts the project with the hostile input into a new folder.
func (h hostile) write(t *testing.T) (folder string) {
	files := maps.Clone(harmless)
	maps.Copy(files, h.more)
	files[h.file] = h.text
	files["tests/no-var.ts"] = files["a.ts"]

	folder = t.TempDir()
	fixture.Check(t, os.CopyFS(folder, fixture.Memory(files)))
	return folder
}

const (
	statusRefused     = 2 // the highest of a command that ends by itself
	statusInterrupted = 130
)

// crash matches what V8 and Go print when they give up, and the report of an exception that nothing has caught.
var crash = regexp.MustCompile(`(?im)fatal (error|javascript)|last few gcs|panic|^SIG[A-Z]+:|JavaScript exception`)

// An ending is how a command ended.
type ending struct {
	status         int
	stdout, stderr string
}

func (h hostile) judge(t *testing.T, command string, end ending) {
	if end.status < 0 || end.status > statusRefused || crash.MatchString(end.stderr) {
		t.Fatalf("it ended with %d: %.500s", end.status, end.stderr)
	}
	if end.status == statusRefused {
		h.judgeRefusal(t, end)
		return
	}
	if slices.Contains(strings.Fields(h.refusedBy), command) {
		t.Fatalf("it ended with %d, and not with %d: %.500s", end.status, statusRefused, end.stderr)
	}
}

func (h hostile) judgeRefusal(t *testing.T, end ending) {
	mentions := func(words string) bool { return strings.Contains(end.stderr, words) }

	namesFile := mentions(h.file) || mentions("a.ts") || mentions("no-var.ts")
	if !namesFile {
		t.Errorf("the error names no file: %.500s", end.stderr)
	}
	// Under a tsconfig with errors, a search still gives its whole answer.
	if end.stdout != "" && !mentions("mend the tsconfig") {
		t.Errorf("it failed with %.200q, and printed %.200q", end.stderr, end.stdout)
	}
}

// runLimited runs a command in a folder, with low limits.
func runLimited(t *testing.T, folder, cache, name string, args []string) ending {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()

	var stdout, stderr strings.Builder
	limits := []string{"--timeout", "2s", "--max-memory", "512MiB"}
	command := exec.CommandContext(ctx, "tsast", slices.Concat(strings.Fields(name), limits, args)...)
	command.Dir = folder
	command.Env = append(os.Environ(), "TSAST_CACHE_DIR="+cache)
	command.Stderr = &stderr
	if name == "explore" {
		return explore(t, command, &stderr)
	}

	command.Stdout = &stdout
	_ = command.Run() // the status tells
	return ending{status: command.ProcessState.ExitCode(), stdout: stdout.String(), stderr: stderr.String()}
}

// explore starts the server, asks it what its page would, and then ends it.
func explore(t *testing.T, server *exec.Cmd, stderr *strings.Builder) ending {
	stdout, err := server.StdoutPipe()
	fixture.Check(t, err)
	fixture.Check(t, server.Start())

	line, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		_ = server.Wait() // the status tells
		return ending{status: server.ProcessState.ExitCode(), stderr: stderr.String()}
	}
	address := strings.TrimSpace(line)

	const nameOfA = 5 // its index in a pre-order walk
	question, err := json.Marshal(map[string]any{
		"text":    read(t, filepath.Join(server.Dir, "a.ts")),
		"index":   nameOfA,
		"query":   "$A + $B",
		"pattern": true,
	})
	fixture.Check(t, err)
	askExplorer(t, address, "type", question)
	askExplorer(t, address, "query", question)

	fixture.Check(t, server.Process.Signal(syscall.SIGTERM))
	_ = server.Wait() // the status tells
	want.Equal(t, server.ProcessState.ExitCode(), statusInterrupted)
	return ending{stderr: stderr.String()}
}

// askExplorer expects the server to answer a question, or to refuse it without a crash.
func askExplorer(t *testing.T, address, route string, question []byte) {
	response, err := http.Post(address+route, "application/json", bytes.NewReader(question))
	fixture.Check(t, err)
	body, err := io.ReadAll(response.Body)
	fixture.Check(t, err)
	fixture.Check(t, response.Body.Close())

	answered := response.StatusCode == http.StatusOK
	refused := response.StatusCode == http.StatusUnprocessableEntity && !crash.Match(body)
	if !answered && !refused {
		t.Errorf("%s answered %s: %.500s", route, response.Status, body)
	}
}
