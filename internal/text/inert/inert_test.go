package inert_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/inert"
)

func expectLine(t *testing.T, text, expected string) {
	t.Helper()
	want.Equal(t, inert.Line(text), expected)
}

func TestOrdinaryTextStays(t *testing.T) {
	for _, text := range []string{"", "a\tb", `"quotes" and \n`, "größe 茶 🍵", "no\u00A0break", "\uFFFD"} {
		expectLine(t, text, text)
	}
}

func TestNothingStartsANewLine(t *testing.T) {
	expectLine(t, "a\n::error::b", `a\n::error::b`)
	expectLine(t, "a\r\n", `a\r\n`)
	expectLine(t, "a\u0085b\u2028c\u2029d", `a\u0085b\u2028c\u2029d`)
}

func TestNothingSteersATerminal(t *testing.T) {
	expectLine(t, "\x1b[31mred", `\x1b[31mred`)
	expectLine(t, "\u009b31mred", `\u009b31mred`)
	expectLine(t, "\x00\a\b\x7f", `\x00\a\b\x7f`)
}

func TestNothingReordersALine(t *testing.T) {
	expectLine(t, "a\u202eb", `a\u202eb`)
	expectLine(t, "\u2066é\u2069", `\u2066é\u2069`)
}

func TestInvalidBytesShow(t *testing.T) {
	expectLine(t, "caf\xe9.ts", `caf\xe9.ts`)
	expectLine(t, "\xf0\x9f", `\xf0\x9f`)
}
