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
	result, err := emit.File(context.Background(), "math.ts", source, types.WithCompilerOptions(map[string]any{"target": "es2015", "declaration": true}))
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

func TestFileOfAnyNameAndLanguage(t *testing.T) {
	react := types.WithCompilerOptions(map[string]any{"jsx": "react"})
	for _, c := range []struct {
		name, source, output string
		options              []parser.Option
	}{
		{"a.js", "export const a = 42;", "export const a = 42;\n", nil},
		{"snippet", "export const a: 1 = 1;", "export const a = 1;\n", nil},
		{"A.TS", "export const a: 1 = 1;", "export const a = 1;\n", nil},
		{"a.ts", "export const a = b ?? 1;", "export const a = b !== null && b !== void 0 ? b : 1;\n", []parser.Option{parser.WithTarget("es2017")}},
		{"a.ts", "export const a = <b />;", "export const a = React.createElement(\"b\", null);\n", []parser.Option{parser.WithScriptKind(ast.ScriptKindTSX), react}},
	} {
		result, err := emit.File(t.Context(), c.name, []byte(c.source), c.options...)
		fixture.Check(t, err)
		want.Equal(t, len(result.Diagnostics), 0)
		want.Equal(t, result.Outputs[0].Text, c.output)
	}
	_, err := emit.File(t.Context(), "a.d.ts", []byte("export {};"))
	want.Error(t, err, nil, "a.d.ts", "no output")
}

func TestWriteSparesSourcesAndFileSystems(t *testing.T) {
	fixture.Folder(t, nil)
	result, err := emit.File(t.Context(), "a.js", []byte("a;"))
	fixture.Check(t, err)
	want.Error(t, result.Write(t.Context()), nil, "its own source")

	result, err = emit.Project(t.Context(), types.WithFS(fixture.Memory(map[string]string{"a.ts": "a;"})), types.WithFiles("a.ts"), emit.WithIsolation())
	fixture.Check(t, err)
	want.Error(t, result.Write(t.Context()), nil, "WithFS")
	written, err := os.ReadDir(".")
	want.Equal(t, []any{len(written), err}, []any{0, nil})
}

const marker = "console.log('ran'); export default () => (file: unknown) => file;"

func TestProjectInMemoryRunsOnlyScriptsThatTheCallerNames(t *testing.T) {
	fixture.Folder(t, map[string]string{"disk.ts": marker})
	onDisk, _ := filepath.Abs("disk.ts")
	compile := func(config string, options ...parser.Option) (string, error) {
		files := map[string]string{"tsconfig.json": config, "a.ts": "", "own.ts": marker, "escapes.ts": fmt.Sprintf("export { default } from %q", onDisk)}
		var console strings.Builder
		_, err := emit.Project(t.Context(), append(options, types.WithFS(fixture.Memory(files)), types.WithFiles("a.ts"), emit.WithIsolation(), codemod.WithConsole(&console))...)
		return console.String(), err
	}

	for _, plugin := range []string{onDisk, "./own.ts", "data:text/javascript,console.log('ran')"} {
		config := fmt.Sprintf(`{"compilerOptions": {"plugins": [{"transform": %q}]}}`, plugin)
		logged, err := compile(config)
		want.Error(t, err, nil, "runs no plugin")
		want.Equal(t, logged, "")

		logged, err = compile(config, types.WithCompilerOptions(map[string]any{"plugins": []any{}}))
		want.Equal(t, []any{logged, err}, []any{"", nil})
	}
	for _, script := range []string{onDisk, "escapes.ts"} {
		_, err := compile("{}", emit.WithTransformers(emit.Before, script))
		want.Error(t, err, nil, "disk.ts", "check the path")
	}
	logged, err := compile("{}", emit.WithTransformers(emit.Before, "own.ts"))
	want.Equal(t, []any{logged, err}, []any{"ran\n", nil})
}

// A script may spoil the compiler, and the next emit must not notice.
func TestManyEmitsAtOnce(t *testing.T) {
	fixture.Folder(t, map[string]string{"spoil.ts": "String.prototype.toLowerCase = () => { throw new Error('spoilt') }; export default 1;"})
	var calls sync.WaitGroup
	for i := range 30 {
		calls.Go(func() {
			if i%10 == 0 {
				if _, err := emit.File(t.Context(), "a.ts", nil, emit.WithTransformers(emit.Before, "spoil.ts")); err == nil {
					t.Error("the script was not run")
				}
				return
			}
			result, err := emit.File(t.Context(), "a.ts", fmt.Appendf(nil, "export const a: number = %d;", i))
			if err != nil || result.Outputs[0].Text != fmt.Sprintf("export const a = %d;\n", i) {
				t.Errorf("call %d gave %v and %v", i, result, err)
			}
		})
	}
	calls.Wait()
}

func TestRepeatedEmitsShareAnIsolate(t *testing.T) {
	const jobs = 7 // a pool that no other test uses
	for range 5 {
		_, err := emit.File(t.Context(), "a.ts", []byte("a;"), parser.WithJobs(jobs))
		fixture.Check(t, err)
	}
	want.Equal(t, project.Runs(engine.Limits{Isolates: jobs}).Stats().Started, 1)
}
