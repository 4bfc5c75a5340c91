package lint_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

// V8 finds the nodes of the first rule, and Go those of the second, whose selectors mean the same but are not plain.
const twinRules = `
const selectors = ["*", "*:exit", "Expression, TypeNode", "statement:exit", "Modifier", "Identifier"];
const rule = (name, spell) => ({ name, create(context) {
	const heard = [];
	const listeners = {};
	for (const [i, selector] of selectors.entries()) {
		listeners[spell(selector)] = (node) => heard.push([i, node.kind, node.pos, node.end].join());
	}
	listeners["SourceFile:exit"] = (node) => context.report({ node, message: heard.join(" ") });
	return listeners;
} });
export default [
	rule("plain", (selector) => selector),
	rule("qualified", (selector) => selector.replace(/^[^:]+/, ":is($&)")),
];`

func TestPlainSelectorsGetTheNodesThatGoWouldFind(t *testing.T) {
	files := map[string]string{"tsast.json": `{"load": "twins.ts"}`, "twins.ts": twinRules}
	for _, sample := range fixture.Samples(t) {
		files["src/"+sample.Name] = sample.Text
	}
	fixture.Folder(t, files)

	compared := 0
	for result, err := range linterOf(t, nil).Files(t.Context(), []string{"src"}) {
		fixture.Check(t, err)
		if result.Problems[0].Rule == "syntax" {
			continue
		}
		want.Equal(t, len(result.Problems), 2)
		if result.Problems[0].Message != result.Problems[1].Message {
			t.Errorf("%s: the two rules heard of different nodes", result.File)
		}
		compared++
	}
	if compared == 0 {
		t.Error("no sample was compared")
	}
}
