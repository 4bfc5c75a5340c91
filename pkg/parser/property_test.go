package parser_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// faultIn returns how a tree breaks the rules that hold for every tree, or "".
func faultIn(t testing.TB, file *ast.SourceFile) string {
	if rebuilt := strings.Join(texts(file.Tokens), ""); rebuilt != file.Text {
		return fmt.Sprintf("the tokens give %q", rebuilt)
	}
	if fixture.JSON(t, roundTrip(t, file)) != fixture.JSON(t, file) {
		return "the JSON changes on a round trip"
	}
	for n := range ast.All[ast.Node](file) {
		if fault := faultAmongChildren(n); fault != "" {
			return fault
		}
	}
	return ""
}

// faultAmongChildren returns how a node's children fail to point to it and to lie in order inside it, or "".
func faultAmongChildren(parent ast.Node) string {
	previousEnd := parent.Pos()
	for cursor := range ast.CursorOf(parent).Children() {
		child := cursor.Node()
		if child.Parent() != parent {
			return fmt.Sprintf("%s at %d has the wrong parent", child.Kind(), child.Pos())
		}
		if isMisplacedByTheCompiler(parent) || isMisplacedByTheCompiler(child) {
			continue
		}

		inPlace := previousEnd <= child.Pos() && child.Pos() <= child.End() && child.End() <= parent.End()
		if !inPlace {
			return fmt.Sprintf("%s [%d,%d) is out of place in %s [%d,%d)",
				child.Kind(), child.Pos(), child.End(), parent.Kind(), parent.Pos(), parent.End())
		}
		previousEnd = child.End()
	}
	return ""
}

// In super<T>.x the compiler makes a node with no range, and in <T extends +1 = U> it visits +1 last.
func isMisplacedByTheCompiler(n ast.Node) bool {
	if parameter, ok := n.Parent().(*ast.TypeParameter); ok && parameter.Default != nil && parameter.Expression == n {
		return true
	}
	return n.Kind() == ast.KindExpressionWithTypeArguments && n.Pos() == n.End()
}

func TestTreesAreWellFormed(t *testing.T) {
	damaged := fixture.Damaged(t)
	fixture.Property(t, func(r *rapid.T) {
		sample := damaged.Draw(r, "file")
		file := fixture.Parse(t, sample.Name, sample.Text, parser.WithTokens())
		if fault := faultIn(t, file); fault != "" {
			r.Fatal(fault)
		}
	})
}

func FuzzParse(f *testing.F) {
	names := []string{"a.ts", "a.tsx", "a.js", "a.d.ts", "a.mts", "a.json"}
	for i, sample := range fixture.Samples(f) {
		for line := range strings.Lines(sample.Text) {
			f.Add([]byte(line), uint8(i))
		}
		f.Add([]byte(sample.Text), uint8(2))
	}
	f.Fuzz(func(t *testing.T, source []byte, nameIndex uint8) {
		name := names[int(nameIndex)%len(names)]
		file, err := parser.Parse(t.Context(), name, source, parser.WithTokens(), parser.WithTimeout(time.Second))
		switch {
		case file != nil:
			if fault := faultIn(t, file); fault != "" {
				t.Fatal(fault)
			}
		case errors.Is(err, parser.ErrBinary), errors.Is(err, parser.ErrEncoding), errors.Is(err, parser.ErrTimeout):
			// Arbitrary bytes may be refused for these reasons.
		default:
			t.Fatal(err)
		}
	})
}
