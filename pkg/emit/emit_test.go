package emit_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func ExampleFile() {
	source := []byte("export const twice = (n: number): number => n ** 2")
	options := types.WithCompilerOptions(map[string]any{"target": "es2015", "declaration": true})
	result, err := emit.File(context.Background(), "math.ts", source, options)
	if err != nil {
		log.Fatal(err)
	}
	for _, output := range result.Outputs {
		fmt.Print(output.File, ": ", output.Text)
	}
	// Output:
	// math.js: export const twice = (n) => Math.pow(n, 2);
	// math.d.ts: export declare const twice: (n: number) => number;
}

func expectOutput(t *testing.T, name, source, output string, options ...parser.Option) {
	t.Helper()
	result, err := emit.File(t.Context(), name, []byte(source), options...)
	fixture.Check(t, err)
	want.Equal(t, len(result.Diagnostics), 0)
	want.Equal(t, result.Outputs[0].Text, output)
}

func TestFileOfAnyNameAndLanguage(t *testing.T) {
	react := types.WithCompilerOptions(map[string]any{"jsx": "react"})
	expectOutput(t, "a.js", "export const a = 42;", "export const a = 42;\n")
	expectOutput(t, "snippet", "export const a: 1 = 1;", "export const a = 1;\n")
	expectOutput(t, "A.TS", "export const a: 1 = 1;", "export const a = 1;\n")
	expectOutput(t, "a.ts",
		"export const a = b ?? 1;",
		"export const a = b !== null && b !== void 0 ? b : 1;\n",
		parser.WithTarget("es2017"))
	expectOutput(t, "a.ts",
		"export const a = <b />;",
		"export const a = React.createElement(\"b\", null);\n",
		parser.WithScriptKind(ast.ScriptKindTSX), react)

	_, err := emit.File(t.Context(), "a.d.ts", []byte("export {};"))
	want.Error(t, err, nil, "a.d.ts", "no output")
}

func TestWriteSparesSourcesAndFileSystems(t *testing.T) {
	fixture.Folder(t, nil)
	result, err := emit.File(t.Context(), "a.js", []byte("a;"))
	fixture.Check(t, err)
	want.Error(t, result.Write(t.Context()), nil, "its own source")

	files := fixture.Memory(map[string]string{"a.ts": "a;"})
	result, err = emit.Project(t.Context(), types.WithFS(files), types.WithFiles("a.ts"), emit.WithIsolation())
	fixture.Check(t, err)
	want.Error(t, result.Write(t.Context()), nil, "WithFS")
	written, err := os.ReadDir(".")
	fixture.Check(t, err)
	want.Equal(t, len(written), 0)
}

// marker is a transformer that says when it runs.
const marker = "console.log('ran'); export default () => (file: unknown) => file;"

func TestProjectInMemoryRunsOnlyScriptsThatTheCallerNames(t *testing.T) {
	fixture.Folder(t, map[string]string{"disk.ts": marker})
	onDisk, _ := filepath.Abs("disk.ts")
	compile := func(config string, options ...parser.Option) (string, error) {
		files := map[string]string{
			"tsconfig.json": config,
			"a.ts":          "",
			"own.ts":        marker,
			"escapes.ts":    fmt.Sprintf("export { default } from %q", onDisk),
		}
		var console strings.Builder
		options = append(options,
			types.WithFS(fixture.Memory(files)),
			types.WithFiles("a.ts"),
			emit.WithIsolation(),
			codemod.WithConsole(&console))
		_, err := emit.Project(t.Context(), options...)
		return console.String(), err
	}

	for _, plugin := range []string{onDisk, "./own.ts", "data:text/javascript,console.log('ran')"} {
		config := fmt.Sprintf(`{"compilerOptions": {"plugins": [{"transform": %q}]}}`, plugin)
		logged, err := compile(config)
		want.Error(t, err, nil, "runs no plugin")
		want.Equal(t, logged, "")

		logged, err = compile(config, types.WithCompilerOptions(map[string]any{"plugins": []any{}}))
		fixture.Check(t, err)
		want.Equal(t, logged, "")
	}
	for _, script := range []string{onDisk, "escapes.ts"} {
		_, err := compile("{}", emit.WithTransformers(emit.Before, script))
		want.Error(t, err, nil, "disk.ts", "check the path")
	}
	logged, err := compile("{}", emit.WithTransformers(emit.Before, "own.ts"))
	fixture.Check(t, err)
	want.Equal(t, logged, "ran\n")
}

// A script may spoil the compiler, and the next emit must not notice.
func TestManyEmitsAtOnce(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"spoil.ts": "String.prototype.toLowerCase = () => { throw new Error('spoilt') }; export default 1;",
	})
	spoil := func() {
		_, err := emit.File(t.Context(), "a.ts", nil, emit.WithTransformers(emit.Before, "spoil.ts"))
		if err == nil {
			t.Error("the script was not run")
		}
	}
	compile := func(number int) {
		result, err := emit.File(t.Context(), "a.ts", fmt.Appendf(nil, "export const a: number = %d;", number))
		if err != nil || result.Outputs[0].Text != fmt.Sprintf("export const a = %d;\n", number) {
			t.Errorf("call %d gave %v and %v", number, result, err)
		}
	}

	var calls sync.WaitGroup
	for i := range 30 {
		if i%10 == 0 {
			calls.Go(spoil)
		} else {
			calls.Go(func() { compile(i) })
		}
	}
	calls.Wait()
}

func TestRepeatedEmitsShareAnIsolate(t *testing.T) {
	const jobs = 7 // a pool that no other test uses
	for range 5 {
		_, err := emit.File(t.Context(), "a.ts", []byte("a;"), parser.WithJobs(jobs))
		fixture.Check(t, err)
	}
	want.Equal(t, (&project.Host{Limits: engine.Limits{Isolates: jobs}}).Runs().Stats().Started, 1)
}
