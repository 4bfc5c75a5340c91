package types_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/types"
)

// describe lists each binding as name, number of uses and remarks, and then the globals.
func describe(t *testing.T, name, source string) (got string) {
	scopes := must(types.ScopesOf(t.Context(), name, []byte(source)))(t)
	for _, scope := range scopes.Scopes {
		got += scope.Kind + "("
		for _, b := range scope.Bindings {
			got += fmt.Sprintf(" %s:%d", b.Name, len(b.Uses)) + map[bool]string{true: "?"}[b.Unused] + map[bool]string{true: "^"}[b.Shadows != nil]
		}
		got += " ) "
	}
	for _, global := range scopes.Globals {
		got += global.Name + " "
	}
	return strings.TrimSpace(got)
}

func TestUnusedHasNoFalsePositives(t *testing.T) {
	want.Equal(t, describe(t, "a.tsx", `/** @jsx make */
		function make(tag: string) { return tag }
		const viaShorthand = 1, viaExport = 2, viaTypeof = 3, reallyUnused = 4;
		const { secret, ...open } = { secret: 1, reallyUnused: 0 };
		export const bag = { viaShorthand, open, node: <b /> };
		export type T = typeof viaTypeof;
		export { viaExport as renamed };`),
		"module( make:0 viaShorthand:1 viaExport:1 viaTypeof:1 reallyUnused:0? secret:0 open:1 bag:0 T:0 ) function( tag:1 )")
}

func TestScopes(t *testing.T) {
	for source, expected := range map[string]string{
		"var a; { var b; let a; a = b } label: for (const c of d) break label":                                          "global( a:0 b:1 ) block( a:1?^ ) block( c:0? ) d",
		"export default function f(_x, g = function h() { h(arguments) }) { f(g) }":                                     "module( f:1 ) function( _x:0 g:1 ) function( h:1 )",
		`import * as n from "n"; import { A, B } from "m"; export class C<T> extends n.D implements n.E { p: T | F.G }`: "module( n:2 A:0? B:0? C:0 ) class( T:1 ) F",
		"export enum E { A, B = A } try {} catch (e) {} export type M<K> = { [P in keyof K]: P }":                       "module( E:0 M:0 ) enum( A:1 B:0 ) catch( e:0 ) type( K:1 ) type( P:1 )",
	} {
		want.Equal(t, describe(t, "a.ts", source), expected)
	}
	want.Equal(t, describe(t, "a.cjs", `const { a, b } = require("m"); module.exports = { a };`), "module( a:1 b:0? ) require module")
}

func TestScopesOfEveryKindOfNode(t *testing.T) {
	for _, sample := range append(fixture.Samples(t), fixture.Sample{Name: "sum.ts", Text: "a" + strings.Repeat(`+"a"`, 12_000)}) {
		scopes, err := types.ScopesOf(t.Context(), sample.Name, []byte(sample.Text))
		if scopes == nil {
			t.Fatal(err)
		}
		for _, scope := range scopes.Scopes {
			for _, b := range scope.Bindings {
				if text := sample.Text[b.Start:b.End]; text != b.Name && !strings.Contains(text, `\`) {
					t.Errorf("%s is at %q", b.Name, text)
				}
			}
		}
	}
}
