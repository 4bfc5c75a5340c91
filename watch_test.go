// These tests run --watch as a user does, and change real files under it.

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

const verdictWords = "Watching for file changes."

// A watching is a command that runs in the working folder until the test ends.
type watching struct {
	t       *testing.T
	command *exec.Cmd
	lines   *bufio.Reader // of standard error, and of standard output unless that has a place of its own
}

func startWatch(t *testing.T, args ...string) *watching {
	return startWatchInto(t, nil, "tsast", args...)
}

func startWatchInto(t *testing.T, stdout io.Writer, program string, args ...string) *watching {
	// The limit only ends a test that would wait for ever.
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	command := exec.CommandContext(ctx, program, args...)
	// The cache lies among the watched files, where it must cause no run.
	command.Env = append(os.Environ(), "TSAST_CACHE_DIR=.cache/tsast", "LC_ALL=en_US.UTF-8")

	output, err := command.StderrPipe()
	fixture.Check(t, err)
	command.Stdout = command.Stderr
	if stdout != nil {
		command.Stdout = stdout
	}
	fixture.Check(t, command.Start())
	t.Cleanup(func() {
		cancel()
		_ = command.Wait() // it was killed, or has been waited for
	})
	return &watching{t: t, command: command, lines: bufio.NewReader(output)}
}

// nextRun returns the output up to the end of the next verdict.
func (w *watching) nextRun() string {
	w.t.Helper()
	var output string
	for !strings.Contains(output, verdictWords) {
		line, err := w.lines.ReadString('\n')
		output += line
		if err != nil {
			w.t.Fatalf("the watch gave no verdict: %s", output)
		}
	}
	return output
}

// await passes over runs until one has some words. A change of several steps may be seen half done.
func (w *watching) await(words string) {
	w.t.Helper()
	for {
		output := w.nextRun()
		if strings.Contains(output, words) {
			return
		}
		w.t.Logf("waiting for %q, got %s", words, output)
	}
}

// expectNext wants some words in the very next run.
func (w *watching) expectNext(words string) {
	w.t.Helper()
	if output := w.nextRun(); !strings.Contains(output, words) {
		w.t.Fatalf("the next run lacks %q: %s", words, output)
	}
}

// interrupt is Ctrl-C.
func (w *watching) interrupt() {
	fixture.Check(w.t, w.command.Process.Signal(os.Interrupt))
	_ = w.command.Wait() // the status tells
	want.Equal(w.t, w.command.ProcessState.ExitCode(), statusInterrupted)
}

// leaveTimeForARun lets a run start that should not. On a slow machine a test can only pass wrongly for it.
func leaveTimeForARun() { time.Sleep(500 * time.Millisecond) }

func saveInPlace(t *testing.T, name, text string) {
	fixture.Check(t, os.MkdirAll(filepath.Dir(name), 0o750))
	fixture.Check(t, os.WriteFile(name, []byte(text), 0o600))
}

func saveByRename(t *testing.T, name, text string) {
	saveInPlace(t, name+".tmp", text)
	fixture.Check(t, os.Rename(name+".tmp", name))
}

// watchedProject makes a small project with some more files the working folder.
func watchedProject(t *testing.T, more map[string]string) {
	files := map[string]string{"tsconfig.json": smallProject, "a.ts": "export const a = 1;"}
	maps.Copy(files, more)
	fixture.Folder(t, files)
}

func TestWatchFollowsSources(t *testing.T) {
	watchedProject(t, nil)
	w := startWatch(t, "check", "-w")
	w.expectNext("Found 0 errors.")

	saveInPlace(t, "a.ts", "inPlace;")
	w.await("'inPlace'")
	saveByRename(t, "a.ts", "byRename;")
	w.await("'byRename'")
	saveInPlace(t, "b.ts", "newFile;")
	w.await("'newFile'")
	saveInPlace(t, "new/deep/c.ts", "newFolder;")
	w.await("'newFolder'")
	fixture.Check(t, os.Remove("b.ts"))
	w.await("Found 2 errors.")
	w.interrupt()
}

func TestWatchPassesOverUnrelatedFiles(t *testing.T) {
	watchedProject(t, nil)
	w := startWatch(t, "check", "--watch")
	w.expectNext("Found 0 errors.")

	saveInPlace(t, "README.md", "text")
	saveInPlace(t, ".a.ts.swp", "swap")
	saveByRename(t, "a.ts", read(t, "a.ts"))
	leaveTimeForARun()
	saveByRename(t, "a.ts", "changed;")
	w.expectNext("'changed'")
}

func TestWatchFollowsTheTsconfig(t *testing.T) {
	const extending = `{"extends": "./configs/base.json"}`
	watchedProject(t, map[string]string{"a.ts": "export function f(x) {}", "configs/base.json": smallProject})
	w := startWatch(t, "check", "--watch", "-p", ".")
	w.expectNext("TS7006")

	saveByRename(t, "tsconfig.json", `{"compilerOptions": {"lib": ["es5"], "strict": false}}`)
	w.await("Found 0 errors.")
	saveByRename(t, "tsconfig.json", extending)
	w.await("TS7006")
	saveByRename(t, "configs/base.json", `{"compilerOptions": {"lib": ["es5"], "strict": false}}`)
	w.await("Found 0 errors.")
	saveByRename(t, "tsconfig.json", `{"extends": `)
	w.await("tsconfig.json(1,")
	fixture.Check(t, os.Remove("tsconfig.json"))
	w.await("tsast: tsconfig.json: ")
	saveByRename(t, "tsconfig.json", extending)
	w.await("Found 0 errors.")
}

func TestWatchFollowsGitCheckout(t *testing.T) {
	git := func(args ...string) {
		identity := []string{"-c", "user.name=test", "-c", "user.email=test@example.com"}
		command := exec.CommandContext(t.Context(), "git", append(identity, args...)...)
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("git %s: %v: %s", args, err, output)
		}
	}
	watchedProject(t, map[string]string{"old/b.ts": "onFirst;"})
	git("init", "--initial-branch", "first")
	git("add", ".")
	git("commit", "--message", "first")
	git("checkout", "-b", "second")
	git("rm", "-r", "old")
	saveInPlace(t, "new/b.ts", "onSecond;")
	git("add", ".")
	git("commit", "--message", "second")

	w := startWatch(t, "check", "--watch")
	w.expectNext("'onSecond'")
	git("checkout", "first")
	w.await("'onFirst'")
	git("checkout", "second")
	w.await("'onSecond'")
	saveInPlace(t, "new/b.ts", "afterwards;")
	w.await("'afterwards'")
}

const importsValue = `import { value } from "dependency"; export const a: null = value;`

func TestWatchFollowsAnInstall(t *testing.T) {
	watchedProject(t, map[string]string{"a.ts": importsValue})
	w := startWatch(t, "check", "--watch")
	w.expectNext("Cannot find module 'dependency'")

	saveInPlace(t, "node_modules/dependency/package.json", `{"types": "lib/main.d.ts"}`)
	saveInPlace(t, "node_modules/dependency/lib/main.d.ts", "export const value: 1;")
	w.await("Type '1'")

	saveInPlace(t, ".next/dependency/package.json", `{"types": "lib/main.d.ts"}`)
	saveInPlace(t, ".next/dependency/lib/main.d.ts", "export const value: 2;")
	fixture.Check(t, os.Rename("node_modules", ".old"))
	fixture.Check(t, os.Rename(".next", "node_modules"))
	fixture.Check(t, os.RemoveAll(".old"))
	w.await("Type '2'")

	saveInPlace(t, "node_modules/dependency/lib/main.d.ts", "export const value: 3;")
	w.await("Type '3'")
}

func TestWatchFollowsALinkedPackage(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"app/tsconfig.json":           smallProject,
		"app/a.ts":                    importsValue,
		"app/node_modules/dependency": "-> ../../packages/one",
		"packages/one/index.d.ts":     "export const value: 1;",
		"packages/two/index.d.ts":     "export const value: 2;",
	})
	w := startWatch(t, "check", "--watch", "-p", "app")
	w.expectNext("Type '1'")

	saveInPlace(t, "packages/one/index.d.ts", "export const value: 3;")
	w.await("Type '3'")
	fixture.Check(t, os.Remove("app/node_modules/dependency"))
	fixture.Check(t, os.Symlink("../../packages/two", "app/node_modules/dependency"))
	w.await("Type '2'")
}

var referringProject = map[string]string{
	"app/tsconfig.json":  `{"compilerOptions": {"lib": ["es5"], "outDir": "out"}, "references": [{"path": "../core"}]}`,
	"app/a.ts":           `import { value } from "../core/value"; export const a: 1 = value;`,
	"core/tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "composite": true}}`,
	"core/value.ts":      "export const value = 1;",
}

func TestWatchFollowsAReferencedProject(t *testing.T) {
	fixture.Folder(t, referringProject)
	w := startWatch(t, "check", "--watch", "-p", "app")
	w.expectNext("Found 0 errors.")
	saveInPlace(t, "core/value.ts", "export const value = 2;")
	w.await("Type '2'")
}

// One project writes into a new folder, and the other beside its sources.
func TestWatchEmitsWithoutCausingARun(t *testing.T) {
	fixture.Folder(t, referringProject)
	w := startWatch(t, "emit", "--watch", "-p", "app")
	w.expectNext("Found 0 errors.")
	untouched, err := os.Stat("app/out/a.js")
	fixture.Check(t, err)

	for _, value := range []string{"2", "3"} {
		leaveTimeForARun()
		saveByRename(t, "core/value.ts", "export const value = "+value+";")
		w.expectNext("Type '" + value + "'")
		want.Equal(t, read(t, "core/value.js"), "export const value = "+value+";\n")
	}

	now, err := os.Stat("app/out/a.js")
	fixture.Check(t, err)
	want.Equal(t, os.SameFile(untouched, now), true)
	w.interrupt()
}

func TestWatchFollowsRules(t *testing.T) {
	rule := func(message string) string {
		return `import { word } from "./words/word";
			export default { name: "mine", create: (context) => ({
				DebuggerStatement(node) { context.report({ node, message: ` + message + ` }); },
			}) };`
	}
	watchedProject(t, map[string]string{
		"src/a.ts":            "debugger;",
		"rules/mine.ts":       rule("word"),
		"rules/words/word.ts": `export const word = "first";`,
	})
	w := startWatch(t, "lint", "--watch", "src")
	w.expectNext("Found 1 error.")

	saveByRename(t, "tsast.json", `{"load": ["rules"], "rules": {"no-debugger": "warn"}}`)
	w.await("Found 1 error and 1 warning.")
	saveByRename(t, "rules/words/word.ts", `export const word = "second";`)
	w.await("mine: second")
	saveByRename(t, "rules/mine.ts", rule("("))
	w.await("tsast: rules/mine.ts:")
	saveByRename(t, "rules/mine.ts", rule(`word + "!"`))
	w.await("mine: second!")
	saveByRename(t, "src/a.ts", "export {};")
	w.await("Found 0 errors.")
	w.interrupt()
}

func TestWatchKeepsJSONApart(t *testing.T) {
	watchedProject(t, map[string]string{"a.ts": "unknown;"})
	var stdout strings.Builder
	w := startWatchInto(t, &stdout, "tsast", "check", "--watch", "--format", "json")
	w.expectNext("Found 1 error.")
	w.interrupt()

	var finding struct{ File string }
	fixture.Check(t, json.Unmarshal([]byte(stdout.String()), &finding))
	want.Equal(t, finding.File, "a.ts")
}

var clock = regexp.MustCompile(`\d?\d:\d\d:\d\d\p{Zs}[AP]M`)

// transcript returns the output of a watch over three runs, without the times.
func transcript(t *testing.T, program string, args ...string) string {
	watchedProject(t, map[string]string{"a.ts": "one;"})
	w := startWatchInto(t, nil, program, append(args, "--watch", "--noEmit", "--preserveWatchOutput")...)
	output := w.nextRun()
	for _, text := range []string{"one; two;", "export {};"} {
		leaveTimeForARun() // tsc sets its watches after its verdict
		saveByRename(t, "a.ts", text)
		output += w.nextRun()
	}
	return clock.ReplaceAllString(output, "TIME")
}

func TestWatchPrintsWhatTscDoes(t *testing.T) {
	tsc := fixture.Path("node_modules/typescript/bin/tsc")
	if err := exec.CommandContext(t.Context(), "node", tsc, "--version").Run(); err != nil {
		t.Skip("this needs Node and npm ci")
	}
	want.Equal(t, transcript(t, "tsast", "check"), transcript(t, "node", tsc))
}

// editorPattern is what VS Code's matchers for tsc take for an error.
var editorPattern = regexp.MustCompile(`(?m)^\S.*[(:]\d+[,:]\d+(\):\s+|\s+-\s+)error\s+TS\d+\s*:`)

func TestWatchWithFramesSuitsEditors(t *testing.T) {
	watchedProject(t, map[string]string{"a.ts": "unknown;"})
	output := startWatch(t, "check", "--watch", "--format", "frames").nextRun()
	if !editorPattern.MatchString(output) {
		t.Errorf("an editor would find no error in %s", output)
	}
}

func TestWatchOutlivesALimit(t *testing.T) {
	for _, command := range []string{"check", "emit", "lint"} {
		t.Run(command, func(t *testing.T) {
			watchedProject(t, map[string]string{"a.ts": fixture.Exponential})
			w := startWatch(t, command, "--watch", "--timeout", "2s")
			w.expectNext("--timeout")
			saveByRename(t, "a.ts", "export {};")
			w.await("Found 0 errors.")
		})
	}
}
