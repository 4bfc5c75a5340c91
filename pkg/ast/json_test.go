package ast_test

import (
	"encoding/json"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

func readAll(text string) (files []*ast.SourceFile, err error) {
	for file, err := range ast.ReadJSON(strings.NewReader(text)) {
		if err != nil {
			return files, err
		}
		files = append(files, file)
	}
	return files, nil
}

func TestJSONFollowsItsSchema(t *testing.T) {
	schema, err := jsonschema.NewCompiler().Compile(fixture.Path("docs/ast.schema.json"))
	fixture.Check(t, err)
	validate := func(text string) error {
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		fixture.Check(t, err)
		return schema.Validate(value)
	}
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text, parser.WithTokens())
		fixture.Check(t, validate(fixture.JSON(t, file)))
	}

	good := fixture.JSON(t, fixture.Parse(t, "a.ts", "a"))
	bad := strings.Replace(good, "Identifier", "Block", 1)
	want.Error(t, validate(bad), nil)
}

// Users store this JSON, so a file of each version stays here, and has to open whole.
func TestStoredJSONOpens(t *testing.T) {
	stored, err := os.ReadFile(fixture.Path("testdata/stored/schema-1.json"))
	fixture.Check(t, err)
	files, err := readAll(string(stored))
	fixture.Check(t, err)
	var again strings.Builder
	for _, file := range files {
		again.WriteString(fixture.JSON(t, file))
	}
	want.Equal(t, again.String(), string(stored))
}

func TestJSONSurvivesOtherTools(t *testing.T) {
	var stream, expected string
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text)
		text, err := json.Marshal(file)
		fixture.Check(t, err)
		if strings.Contains(string(text), `\ud8`) {
			continue // package json would lose the lone surrogate
		}
		var generic any
		fixture.Check(t, json.Unmarshal(text, &generic))
		sorted, err := json.MarshalIndent(generic, "", "\t")
		fixture.Check(t, err)
		stream += string(sorted) + "\r\n"
		expected += fixture.JSON(t, file)
	}

	files, err := readAll("\uFEFF" + stream)
	fixture.Check(t, err)
	var got string
	for _, file := range files {
		got += fixture.JSON(t, file)
	}
	want.Equal(t, got, expected)
}

// expectRefused spoils the JSON of the file "a" by one replacement, and checks the words of the error.
func expectRefused(t *testing.T, good, bad, words string) {
	t.Helper()
	text := fixture.JSON(t, fixture.Parse(t, "a.ts", "a"))
	_, err := readAll(strings.Replace(text, good, bad, 1))
	want.Error(t, err, nil, words)
}

func TestBadJSONNamesTheCause(t *testing.T) {
	expectRefused(t, `"schema":1`, `"schema":2`, "use a later tsast")
	expectRefused(t, `"schema":1,`, ``, `no "schema"`)
	expectRefused(t, `"Identifier"`, `"Name"`, "unknown kind")
	expectRefused(t, `"kind":"Identifier"`, `"kind":"Block"`, `"text": unknown key`)
	expectRefused(t, `,"text":"a"`, ``, `"text" is missing`)
	expectRefused(t, `"text":"a"`, `"text":1`, "expected a string")
	expectRefused(t, `"expression"`, `"expresion"`, "unknown key")
	expectRefused(t, `"EndOfFileToken"`, `"NullKeyword"`, "expected EndOfFileToken, found NullKeyword")
	expectRefused(t, `"source":"a"`, `"source":""`, "after the 0 bytes")
	expectRefused(t, `"encoding"`, `"encodng"`, "encodng")
	expectRefused(t, `"diagnostics":[]`, `"diagnostics":[,]`, "expected a value")
	expectRefused(t, "}\n", "", "ends in the middle")
}

// askEveryQuestion ignores the answers. What counts is that none of the functions panics.
func askEveryQuestion(n ast.Node) {
	ast.NameOf(n)
	ast.IsExported(n)
	ast.Docs(n)
	ast.PositionOf(n)
	ast.SourceText(n)
	ast.LeadingComments(n)
	ast.TrailingComments(n)
}

func FuzzReadJSON(f *testing.F) {
	for _, source := range []string{
		"",
		"f(a,) // c",
		"let a = '\\uD83C' + 0x1",
		"/** @param {A} b {@link c} */ class D extends E {}",
		"(",
	} {
		f.Add(fixture.JSON(f, fixture.Parse(f, "a.js", source, parser.WithTokens())))
	}
	f.Fuzz(func(t *testing.T, text string) {
		files, _ := readAll(text)
		for _, file := range files {
			for n := range ast.All[ast.Node](file) {
				askEveryQuestion(n)
			}
			fixture.Check(t, ast.Fprint(io.Discard, file))
			if !json.Valid([]byte(fixture.JSON(t, file))) {
				t.Fatal("the JSON written is invalid")
			}
		}
	})
}
