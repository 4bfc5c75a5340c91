package splice

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/ast"
)

// The whole file, parsed at once, is the oracle for its sections.
func TestSectionsChangeNoResult(t *testing.T) {
	statements := []string{
		"f();",
		"f()",
		"x = 2 * f(); // note",
		"export {};",
		"if (a) f(); else b;",
		"if (a) f();",
		"do f(); while (a);",
		"await (f());",
		"function g() { return f() }",
		"y;",
		"[f()];",
		"/* c */ f().z;",
		"let w = f();",
	}
	codes := []string{"a + b", "(c)", "d // why", "await (e)", "{ k: 1 }", "[1]", "`t`", "else", "1; else 2", "`", ""}

	usualLength := sectionLength
	t.Cleanup(func() { sectionLength = usualLength })

	fixture.Property(t, func(r *rapid.T) {
		lines := rapid.SliceOfN(rapid.SampledFrom(statements), 2, 8).Draw(r, "statements")
		source := strings.Join(lines, "\n")
		replacements := rapid.SliceOfN(rapid.SampledFrom(codes), 1, 3).Draw(r, "codes")
		file := NewFile(fixture.Parse(t, "a.ts", source))

		sectionLength = 1 << 30
		whole := replaceCalls(t, file, replacements)
		sectionLength = 1
		inSections := replaceCalls(t, file, replacements)
		if inSections != whole {
			r.Fatalf("%q gives %q in sections, and %q as a whole", source, inSections, whole)
		}
	})
}

// replaceCalls puts the codes in the place of the calls of f, in turns. An empty one deletes.
func replaceCalls(t *testing.T, file *File, codes []string) string {
	plan := &Plan{File: file}
	turn := 0
	for call := range ast.All[*ast.CallExpression](file.SourceFile) {
		if ast.SourceText(call) != "f()" {
			continue
		}
		if code := codes[turn%len(codes)]; code == "" {
			plan.Delete(call)
		} else {
			edits := file.Replace(call, call.End(), file.New(code, call.Start()))
			plan.Edits = append(plan.Edits, edits...)
		}
		turn++
	}

	edits, err := plan.Finish()
	if err != nil {
		return err.Error()
	}

	text, spans, err := file.Apply(t.Context(), edits, Options{})
	for _, kept := range spans {
		if text[kept.To:kept.To+kept.Length] != file.Text[kept.From:kept.From+kept.Length] {
			t.Errorf("%+v of %q is not from %q", kept, text, file.Text)
		}
	}
	return fmt.Sprint(text, err)
}
