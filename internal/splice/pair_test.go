package splice

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
)

// tokensSpelt returns a token for each word of a text. One that starts with $ is a capture.
func tokensSpelt(text string) (tokens []token) {
	for word := range strings.FieldsSeq(text) {
		if name, isCapture := strings.CutPrefix(word, "$"); isCapture {
			word = captureKey(name)
		}
		tokens = append(tokens, token{key: word})
	}
	return tokens
}

// expectOrigins takes, for each fresh token, the index of the old one whose place it takes.
func expectOrigins(t *testing.T, old, fresh string, expected ...int) {
	t.Helper()
	want.Equal(t, pair(tokensSpelt(old), tokensSpelt(fresh)), expected)
}

func TestEqualTokensArePaired(t *testing.T) {
	expectOrigins(t, "f ( $A )", "f ( $A , 1 )", 0, 1, 2, unpaired, unpaired, 3)
}

func TestACaptureOutweighsSigns(t *testing.T) {
	expectOrigins(t, "$A + +", "+ + $A", unpaired, unpaired, 0)
}

func TestOneNameOrBracketTakesThePlaceOfAnother(t *testing.T) {
	expectOrigins(t, "f ( $A )", "g ( $A )", 0, 1, 2, 3)
	expectOrigins(t, "f ( $A )", "[ $A ]", 1, 2, 3)
}

func TestNeighboursStayTogether(t *testing.T) {
	expectOrigins(t, "( $A", "( h ( $A", unpaired, unpaired, 0, 1)
}
