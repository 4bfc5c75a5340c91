package types_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/types"
)

// describe lists the bindings of each scope, and then the globals. A binding is its name and its number of uses,
// with a ? if it is unused, and a ^ if it shadows another.
func describe(t *testing.T, name, source string) (got string) {
	scopes := must(types.ScopesOf(t.Context(), name, []byte(source)))(t)
	for _, scope := range scopes.Scopes {
		got += scope.Kind + "("
		for _, binding := range scope.Bindings {
			got += fmt.Sprintf(" %s:%d", binding.Name, len(binding.Uses))
			if binding.Unused {
				got += "?"
			}
			if binding.Shadows != nil {
				got += "^"
			}
		}
		got += " ) "
	}
	for _, global := range scopes.Globals {
		got += global.Name + " "
	}
	return strings.TrimSpace(got)
}

func expectScopes(t *testing.T, name, source, description string) {
	t.Helper()
	want.Equal(t, describe(t, name, source), description)
}

func TestUnusedHasNoFalsePositives(t *testing.T) {
	expectScopes(t, "a.tsx", `/** @jsx make */
		function make(tag: string) { return tag }
		const viaShorthand = 1, viaExport = 2, viaTypeof = 3, reallyUnused = 4;
		const { secret, ...open } = { secret: 1, reallyUnused: 0 };
		export const bag = { viaShorthand, open, node: <b /> };
		export type T = typeof viaTypeof;
		export { viaExport as renamed };`,
		"module( make:0 viaShorthand:1 viaExport:1 viaTypeof:1 reallyUnused:0? secret:0 open:1 bag:0 T:0 ) "+
			"function( tag:1 )")
}

func TestScopes(t *testing.T) {
	expectScopes(t, "a.ts",
		"var a; { var b; let a; a = b } label: for (const c of d) break label",
		"global( a:0 b:1 ) block( a:1?^ ) block( c:0? ) d")
	expectScopes(t, "a.ts",
		"export default function f(_x, g = function h() { h(arguments) }) { f(g) }",
		"module( f:1 ) function( _x:0 g:1 ) function( h:1 )")
	expectScopes(t, "a.ts",
		`import * as n from "n"; import { A, B } from "m"; `+
			`export class C<T> extends n.D implements n.E { p: T | F.G }`,
		"module( n:2 A:0? B:0? C:0 ) class( T:1 ) F")
	expectScopes(t, "a.ts",
		"export enum E { A, B = A } try {} catch (e) {} export type M<K> = { [P in keyof K]: P }",
		"module( E:0 M:0 ) enum( A:1 B:0 ) catch( e:0 ) type( K:1 ) type( P:1 )")
	expectScopes(t, "a.cjs",
		`const { a, b } = require("m"); module.exports = { a };`,
		"module( a:1 b:0? ) require module")
}

func TestScopesOfEveryKindOfNode(t *testing.T) {
	longSum := fixture.Sample{Name: "sum.ts", Text: "a" + strings.Repeat(`+"a"`, 12_000)}
	for _, sample := range append(fixture.Samples(t), longSum) {
		scopes, err := types.ScopesOf(t.Context(), sample.Name, []byte(sample.Text))
		if scopes == nil {
			t.Fatal(err)
		}
		for _, scope := range scopes.Scopes {
			for _, binding := range scope.Bindings {
				text := sample.Text[binding.Start:binding.End]
				hasEscapes := strings.Contains(text, `\`)
				if text != binding.Name && !hasEscapes {
					t.Errorf("%s is at %q", binding.Name, text)
				}
			}
		}
	}
}
