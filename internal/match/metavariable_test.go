package match_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
)

// expectMarked checks which metavariables a function finds in a text. Each is shown as its name in ‹›.
func expectMarked(t *testing.T, find func(string) []match.Metavariable, text, expected string) {
	t.Helper()
	mark := func(m match.Metavariable) string {
		if m.Many {
			return "‹" + m.Name + "…›"
		}
		return "‹" + m.Name + "›"
	}
	want.Equal(t, match.Substitute(text, find(text), mark), expected)
}

func TestMetavariablesInCode(t *testing.T) {
	expectMarked(t, match.MetavariablesInCode, "f($A, $$$REST)", "f(‹A›, ‹REST…›)")
	expectMarked(t, match.MetavariablesInCode, "$A_1.$_", "‹A_1›.‹_›")
	expectMarked(t, match.MetavariablesInCode, "$a + $1 + $ + $Foo", "$a + $1 + $ + $Foo")
}

func TestInProseAWordMayRunOn(t *testing.T) {
	expectMarked(t, match.MetavariablesInProse, "too many $As", "too many ‹A›s")
	expectMarked(t, match.MetavariablesInProse, "costs $5", "costs $5")
}

func TestAQueryKnowsItsMetavariables(t *testing.T) {
	q := pattern(t, `f($A, "$TEXT", $$$REST, $_IGNORED)`)
	for _, name := range strings.Fields("A TEXT REST") {
		want.Equal(t, q.Captures(name), true)
	}
	want.Equal(t, q.Captures("B"), false)
	want.Equal(t, q.Captures("_IGNORED"), false)
	want.Equal(t, selector(t, "*").Captures("A"), false)
}
