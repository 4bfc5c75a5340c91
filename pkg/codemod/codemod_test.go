package codemod_test

import (
	"context"
	"fmt"
	"iter"
	"log"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

func ExampleRewrite() {
	rewrite := codemod.Rewrite{Pattern: "half($X)", To: "$X / 2"}
	source := parser.WithStdin("a.ts", strings.NewReader("const r = half(a + 6);"))
	for change, err := range rewrite.Files(context.Background(), []string{"-"}, source) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(change.New)
	}
	// Output: const r = (a + 6) / 2;
}

// outcome returns the new text, or the error, or "unchanged".
func outcome(changes iter.Seq2[edit.Change, error]) string {
	for change, err := range changes {
		if err != nil {
			return "error: " + err.Error()
		}
		return change.New
	}
	return "unchanged"
}

// expect compares two outcomes. Of an error, a part is enough.
func expect(t *testing.T, got, wanted string) {
	t.Helper()
	part, wantsError := strings.CutPrefix(wanted, "error: ")
	if wantsError && strings.HasPrefix(got, "error: ") && strings.Contains(got, part) {
		return
	}
	want.Equal(t, got, wanted)
}

// stdin names the source that [from] gives.
var stdin = []string{"-"}

func from(source string) parser.Option { return parser.WithStdin("a.tsx", strings.NewReader(source)) }
