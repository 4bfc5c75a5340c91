package project_test

import (
	"encoding/json"
	"maps"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/types"
)

// checkWithHistory checks some files after a history. It returns the verdict and the new history.
func checkWithHistory(t *testing.T, files map[string]string, history string) (string, string) {
	t.Helper()
	host, request, err := project.Open(t.Context(), settings.Of(types.WithFS(fixture.Memory(files))))
	fixture.Check(t, err)
	host.More = func(request string, details []string) (string, bool) {
		if request == "remember" {
			history = details[1]
		}
		return history, request == "recall" || request == "remember"
	}
	verdict, err := host.Check(t.Context(), request)
	fixture.Check(t, err)
	return string(verdict), history
}

// marked gives each file in a history an error that no checker would find. Where that comes up, the file was skipped.
func marked(t *testing.T, history string) string {
	var state map[string]any
	fixture.Check(t, json.Unmarshal([]byte(history), &state))
	for _, each := range state["files"].([]any) {
		file := each.(map[string]any)
		message := "skipped " + path.Base(file["path"].(string))
		mark := map[string]any{"file": file["path"], "start": 0, "length": 0, "category": 1, "code": 1, "messageText": message}
		file["results"].(map[string]any)["semantic"].(map[string]any)["value"] = []any{mark}
	}
	data, _ := json.Marshal(state)
	return string(data)
}

func TestACheckSkipsWhatAnEditCannotAffect(t *testing.T) {
	before := map[string]string{
		"tsconfig.json":               `{"compilerOptions": {"lib": ["es5"]}}`,
		"a.ts":                        `export function f(): number { return 1; } export const g = () => 1;`,
		"user.ts":                     `export { f, g } from "./a"; import "pkg";`,
		"indirect.ts":                 `import { f } from "./user"; f();`,
		"other.ts":                    `export const z = 1;`,
		"global.ts":                   `var shared = 1;`,
		"node_modules/pkg/index.d.ts": `export {};`,
	}
	const lib = "lib.es5.d.ts"
	all := []string{"a.ts", "user.ts", "indirect.ts", "other.ts", "global.ts", "index.d.ts", lib}
	_, history := checkWithHistory(t, before, "")

	for name, edit := range map[string]struct {
		file, old, new string
		checked        []string
	}{
		"a body":                {"a.ts", "return 1", "return 2", all[:1]},
		"a body that is read":   {"a.ts", "() => 1", "() => 1 + 1", all[:1]},
		"an inferred type":      {"a.ts", "() => 1", "() => true", all[:3]},
		"a signature":           {"a.ts", "f()", "f(n?: 1)", all[:3]},
		"a type inside a body":  {"a.ts", "() => 1", "() => { type T = {}; return 1 as T; }", all[:3]},
		"a new import":          {"a.ts", "export function", `import { z } from "./other"; export function`, all[:1]},
		"a new file":            {"new.ts", "", "export {};", nil},
		"a package":             {"node_modules/pkg/index.d.ts", "{}", "type T = 1", []string{"user.ts", "indirect.ts", "index.d.ts"}},
		"a global":              {"global.ts", "1", "true", all[:6]},
		"a global of the libs'": {"global.ts", "var shared = 1", "interface Date { a: 1 }", all},
		"an option":             {"tsconfig.json", `"lib"`, `"strict": false, "lib"`, all},
	} {
		t.Run(name, func(t *testing.T) {
			after := maps.Clone(before)
			after[edit.file] = strings.Replace(after[edit.file], edit.old, edit.new, 1)
			verdict, _ := checkWithHistory(t, after, marked(t, history))

			for _, file := range all {
				wasSkipped := strings.Contains(verdict, "skipped "+file)
				want.Equal(t, []any{file, wasSkipped}, []any{file, !slices.Contains(edit.checked, file)})
			}
		})
	}
}
