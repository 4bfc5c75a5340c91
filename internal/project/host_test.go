package project_test

import (
	"io/fs"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
)

// inMemory returns the option for a workspace of some files. The compiler sees them in the folder "/".
func inMemory(files map[string]string) func(*settings.Settings) {
	return settings.Set(workspace.Options{FS: fixture.Memory(files)})
}

func open(t *testing.T, files map[string]string, options project.Options) (*project.Host, project.Request) {
	t.Helper()
	host, request, err := project.Open(t.Context(), settings.Of(inMemory(files), settings.Set(options)))
	fixture.Check(t, err)
	return host, request
}

func hostOf(t *testing.T, files map[string]string) *project.Host {
	t.Helper()
	host, _ := open(t, files, project.Options{})
	return host
}

// expectPath checks the way from a user's name to the compiler's path, and back to the name that is printed.
func expectPath(t *testing.T, host *project.Host, name, path, printed string) {
	t.Helper()
	want.Equal(t, host.Absolute(name), path)
	want.Equal(t, host.Name(path), printed)
}

func TestNamesAreRelativeToTheWorkingFolder(t *testing.T) {
	fixture.Folder(t, map[string]string{"app/a.ts": "", "b.ts": ""})
	root, err := os.Getwd()
	fixture.Check(t, err)
	t.Chdir("app")

	host, err := project.NewHost(new(settings.Settings))
	fixture.Check(t, err)
	expectPath(t, host, "a.ts", root+"/app/a.ts", "a.ts")
	expectPath(t, host, "./a.ts", root+"/app/a.ts", "a.ts")
	expectPath(t, host, root+"/b.ts", root+"/b.ts", "../b.ts")
}

func TestALibFileGoesByItsName(t *testing.T) {
	host := hostOf(t, map[string]string{"lib.dom.d.ts": "// mine"})
	expectPath(t, host, "lib.es5.d.ts", "/@tsast/lib.es5.d.ts", "lib.es5.d.ts")
	expectPath(t, host, "lib.unknown.d.ts", "/lib.unknown.d.ts", "lib.unknown.d.ts")

	// The user's own file wins.
	expectPath(t, host, "lib.dom.d.ts", "/lib.dom.d.ts", "lib.dom.d.ts")
}

func TestLibFilesAreServedWhateverTheSizeLimit(t *testing.T) {
	tiny := workspace.Options{FS: fixture.Memory(nil), MaxFileSize: 10}
	host, err := project.NewHost(settings.Of(settings.Set(tiny)))
	fixture.Check(t, err)

	published, err := os.ReadFile(fixture.Path("assets/typescript/lib/lib.es5.d.ts"))
	fixture.Check(t, err)
	expectText(t, host, "lib.es5.d.ts", string(published))

	_, err = host.Source("/@tsast/lib.unknown.d.ts")
	want.Error(t, err, fs.ErrNotExist, "lib.unknown.d.ts")
}

func expectText(t *testing.T, host *project.Host, name, expected string) {
	t.Helper()
	text, ok := host.Text(name)
	want.Equal(t, ok, true)
	want.Equal(t, text, expected)
}

func TestReplaceChangesOrHidesAFile(t *testing.T) {
	host := hostOf(t, map[string]string{"a.ts": "old"})
	expectText(t, host, "a.ts", "old")

	host.Replace("a.ts", []byte("new"))
	expectText(t, host, "a.ts", "new")

	path := host.Replace("a.ts", nil)
	_, err := host.Source(path)
	want.Error(t, err, fs.ErrNotExist)
}

// A place is the results of Host.Place.
type place struct {
	Name                     string
	Start, End, Line, Column int
}

func expectPlace(t *testing.T, host *project.Host, path string, from, to int, expected place) {
	t.Helper()
	var got place
	got.Name, got.Start, got.End, got.Line, got.Column = host.Place(path, from, to)
	want.Equal(t, got, expected)
}

func TestPlacesAreInBytesAndFollowTheText(t *testing.T) {
	host := hostOf(t, map[string]string{"a.ts": "é\n🍵x"})
	expectPlace(t, host, "/a.ts", 4, 5, place{Name: "a.ts", Start: 7, End: 8, Line: 2, Column: 3})
	expectPlace(t, host, "", 4, 5, place{})

	host.Replace("a.ts", []byte("abcdx"))
	expectPlace(t, host, "/a.ts", 4, 5, place{Name: "a.ts", Start: 4, End: 5, Line: 1, Column: 5})
}

func TestReadableListsEachFileOnce(t *testing.T) {
	host := hostOf(t, map[string]string{"src/a.ts": "", "src/b.ts": "", "src/skipped.ts": ""})
	host.Skip = func(path string) bool { return path == "/src/skipped.ts" }

	paths, errs := host.Readable(t.Context(), []string{"src/b.ts", "src", "gone.ts", "lib.es5.d.ts"})
	want.Equal(t, paths, []string{"/src/b.ts", "/src/a.ts", "/@tsast/lib.es5.d.ts"})
	want.Equal(t, len(errs), 1)
	want.Error(t, errs[0], fs.ErrNotExist, "gone.ts")
}

func TestAProjectIsAConfigOrItsFolder(t *testing.T) {
	files := map[string]string{
		"both/tsconfig.json": "{}",
		"both/jsconfig.json": "{}",
		"js/jsconfig.json":   "{}",
		"none/a.ts":          "",
	}
	expectConfig := func(name, expected string) {
		t.Helper()
		_, request := open(t, files, project.Options{Project: name})
		want.Equal(t, request.Project, expected)
	}
	expectConfig("both", "/both/tsconfig.json")
	expectConfig("both/jsconfig.json", "/both/jsconfig.json")
	expectConfig("js", "/js/jsconfig.json")

	_, _, err := project.Open(t.Context(), settings.Of(inMemory(files), settings.Set(project.Options{Project: "none"})))
	want.Error(t, err, fs.ErrNotExist, "none/tsconfig.json")
}

func TestAMissingFileIsAnErrorExceptOnAWalk(t *testing.T) {
	options := project.Options{Files: []string{"gone.ts"}}
	_, _, err := project.Open(t.Context(), settings.Of(inMemory(nil), settings.Set(options)))
	want.Error(t, err, fs.ErrNotExist, "gone.ts")

	options.Walk = true
	_, request := open(t, nil, options)
	want.Equal(t, request.Files, []string{})
}

func TestTheParsersTargetYieldsToACompilerOption(t *testing.T) {
	expectOptions := func(given, expected map[string]any) {
		t.Helper()
		_, request, err := project.Open(t.Context(), settings.Of(
			inMemory(nil),
			settings.Set(syntax.Language{Target: "es2020"}),
			settings.Set(project.Options{CompilerOptions: given}),
		))
		fixture.Check(t, err)
		want.Equal(t, request.Options, expected)
	}
	expectOptions(map[string]any{"strict": true}, map[string]any{"strict": true, "target": "es2020"})
	expectOptions(map[string]any{"target": "esnext"}, map[string]any{"target": "esnext"})
}

func TestABrokenConfigIsReportedOnce(t *testing.T) {
	files := map[string]string{
		"tsconfig.json": "{\n" + `  "compilerOptions": {"lib": ["es5"], "skipLibCheck": true, "bogus": true}` + "\n}",
		"a.ts":          "",
	}
	host, request := open(t, files, project.Options{Files: []string{"a.ts"}})

	check(t, host, request)
	broken := host.TakeBroken()
	if len(broken) != 1 {
		t.Fatalf("got %v, want one error", broken)
	}
	want.Error(t, broken[0], nil, "tsconfig.json:2:61: Unknown compiler option 'bogus' (TS5023); mend the tsconfig")

	check(t, host, request)
	want.Equal(t, len(host.TakeBroken()), 0)
}

// callCheck checks the project of the working folder, and returns only the error.
func callCheck(t *testing.T, options ...func(*settings.Settings)) error {
	t.Helper()
	host, request, err := project.Open(t.Context(), settings.Of(options...))
	fixture.Check(t, err)
	_, err = host.Check(t.Context(), request)
	return err
}

func TestARefusalIsAnError(t *testing.T) {
	err := callCheck(t, inMemory(map[string]string{"a.ts": ""}))
	want.Error(t, err, nil, "there is no tsconfig.json")
}

func TestAnUnreadableImportIsNotTakenForAMissingOne(t *testing.T) {
	files := fixture.Memory(map[string]string{
		"tsconfig.json": config(first, `"files": ["a.ts"]`),
		"a.ts":          `import "./large";`,
		"large.ts":      strings.Repeat(" ", 2000),
	})
	err := callCheck(t, settings.Set(workspace.Options{FS: files, MaxFileSize: 1000}))
	want.Error(t, err, fault.ErrTooLarge, "large.ts")
}

func TestALimitNamesTheFileThatHitIt(t *testing.T) {
	err := callCheck(t, inMemory(map[string]string{
		"tsconfig.json": config(first, `"files": ["a.ts"]`),
		"a.ts":          `import "./deep";`,
		"deep.ts":       fixture.Nested(1_000_000),
	}))
	want.Error(t, err, fault.ErrTooDeep, "deep.ts: ")
}

func TestTheDefaultTimeLimitGrowsWithTheSource(t *testing.T) {
	const megabyte = 1_000_000
	want.Equal(t, project.TimeLimit(engine.Limits{}, 0), 30*time.Second)
	want.Equal(t, project.TimeLimit(engine.Limits{}, megabyte), 150*time.Second)
	want.Equal(t, project.TimeLimit(engine.Limits{Timeout: time.Second}, megabyte), time.Second)
}
