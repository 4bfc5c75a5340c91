package lint_test

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
)

// padding makes a few files worth several isolates.
var padding = "\n//" + strings.Repeat(".", int(300*size.KiB))

// withManyCores lets a test have a pool of some size, which no other test may use, on any machine.
func withManyCores(t *testing.T, jobs int) (parser.Option, *engine.Pool) {
	before := runtime.GOMAXPROCS(8)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
	t.Cleanup(engine.RetireShared)
	host := project.Host{Limits: engine.Limits{Isolates: jobs}}
	return parser.WithJobs(jobs), host.Runs()
}

// twoProjects has a broken tsconfig, a syntax error, and problems with and without types.
func twoProjects() map[string]string {
	files := map[string]string{
		"a/tsconfig.json": smallProject,
		"a/bad.ts":        "let = = 1",
		"b/tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "bogus": true}}`,
		"values.d.ts":     "export declare const value: number[]",
	}
	for _, name := range []string{"a/1.ts", "a/2.ts", "b/1.ts", "b/2.ts"} {
		files[name] = "import { value } from '../values';\nexport var sum = value + 1;" + padding
	}
	return files
}

func TestSeveralIsolatesGiveTheResultsOfOne(t *testing.T) {
	fixture.Folder(t, twoProjects())
	jobs, pool := withManyCores(t, 3)

	alone := report(t, linterOf(t, lint.BuiltIn(), parser.WithJobs(1)), "a", "b")
	want.Equal(t, report(t, linterOf(t, lint.BuiltIn(), jobs), "a", "b"), alone)
	want.Equal(t, pool.Stats().Busy, 0)

	text := strings.Join(alone, "\n")
	want.Equal(t, strings.Count(text, "error no-var"), 4)
	want.Equal(t, strings.Count(text, "the type number[]"), 4)
	want.Equal(t, strings.Count(text, "bogus"), 1)
	if pool.Stats().Started < 2 {
		t.Errorf("the run had %d isolates", pool.Stats().Started)
	}
}

func TestCacheKnowsWhatEachIsolateHasRead(t *testing.T) {
	files := twoProjects()
	files["b/tsconfig.json"] = smallProject
	files["b/2.ts"] = "import { value } from '../onlyForB';\nvalue + 1;" + padding
	files["onlyForB.d.ts"] = "export declare const value: string[]"
	fixture.Folder(t, files)
	jobs, _ := withManyCores(t, 4)
	linter := linterOf(t, lint.BuiltIn(), jobs, parser.WithCacheDir(t.TempDir()))
	mentions := func(text string) int {
		return strings.Count(strings.Join(report(t, linter, "a", "b"), "\n"), text)
	}

	want.Equal(t, mentions("the type string[]"), 1)
	fixture.Check(t, os.WriteFile("onlyForB.d.ts", []byte("export declare const value: boolean[]"), 0o600))
	want.Equal(t, mentions("the type boolean[]"), 1)
}

func TestAnEarlyEndGivesAllIsolatesBack(t *testing.T) {
	fixture.Folder(t, twoProjects())
	jobs, pool := withManyCores(t, 5)
	linter := linterOf(t, lint.BuiltIn(), jobs)

	for result, err := range linter.Files(t.Context(), []string{"a", "b"}) {
		fixture.Check(t, err)
		want.Equal(t, result.File, "a/1.ts")
		break
	}
	want.Equal(t, pool.Stats().Busy, 0)

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var errs []error
	for _, err := range linter.Files(ctx, []string{"a", "b"}) {
		errs = append(errs, err)
		cancel()
	}
	want.Equal(t, len(errs), 2)
	want.Error(t, errs[1], context.Canceled)
	want.Equal(t, pool.Stats().Busy, 0)
}

func TestAUsersScriptSeesTheFilesInTurn(t *testing.T) {
	files := twoProjects()
	delete(files, "a/bad.ts")
	files["tsast.json"] = `{"load": "counts.ts"}`
	files["counts.ts"] = `let count = 0;
		export default { name: "counts", create: () => ({ SourceFile() { console.log(++count) } }) }`
	fixture.Folder(t, files)
	jobs, _ := withManyCores(t, 6)

	var log strings.Builder
	for result, err := range linterOf(t, nil, jobs, codemod.WithConsole(&log)).Files(t.Context(), []string{"a", "b"}) {
		fixture.Check(t, err)
		fmt.Fprintln(&log, result.File)
	}
	want.Equal(t, strings.Fields(log.String()), strings.Fields("1 a/1.ts 2 a/2.ts 3 b/1.ts 4 b/2.ts"))
}

func TestATypeReadsTheSameWhateverWasLintedBefore(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsconfig.json": smallProject,
		"a.ts":          "interface A { a: 1 }\ninterface B { b: 1 }\ndeclare const b: B;\nb + 1;",
		"b.ts":          "declare const either: A | B;\neither + 1;",
	})
	linter, err := linterOf(t, lint.BuiltIn()).Only("restrict-plus-operands")
	fixture.Check(t, err)
	want.Equal(t, report(t, linter, "a.ts", "b.ts")[1:], report(t, linter, "b.ts"))
}
