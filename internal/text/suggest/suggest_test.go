package suggest_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/suggest"
)

var kinds = []string{"ArrowFunction", "Block", "CallExpression", "Identifier", "NewExpression", "StringLiteral"}

func expectNearest(t *testing.T, word, expected string) {
	t.Helper()
	want.Equal(t, suggest.Nearest(word, kinds), expected)
}

func TestMisspellings(t *testing.T) {
	expectNearest(t, "CalExpression", "CallExpression")
	expectNearest(t, "Blocks", "Block")
	expectNearest(t, "StringLitaral", "StringLiteral")
	expectNearest(t, "Identifeir", "Identifier")
}

func TestCaseDoesNotCount(t *testing.T) {
	expectNearest(t, "NEWEXPRESSION", "NewExpression")
}

func TestAPartFindsTheWhole(t *testing.T) {
	expectNearest(t, "Arrow", "ArrowFunction")
	expectNearest(t, "Literal", "StringLiteral")
}

func TestTheFirstOfEqualNamesWins(t *testing.T) {
	want.Equal(t, suggest.Nearest("cat", []string{"hat", "bat"}), "hat")
}

func TestWithoutNamesThereIsNone(t *testing.T) {
	want.Equal(t, suggest.Nearest("Block", nil), "")
}

func TestOnlyTheStartOfAHugeWordCounts(t *testing.T) {
	huge := "cat" + strings.Repeat("-", 1<<20) + "elephant"
	want.Equal(t, suggest.Nearest(huge, []string{"elephant", "cat"}), "cat")
}
