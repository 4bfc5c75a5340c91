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
		fixture.Check(t, validate(fixture.JSON(t, fixture.Parse(t, sample.Name, sample.Text, parser.WithTokens()))))
	}
	want.Error(t, validate(strings.Replace(fixture.JSON(t, fixture.Parse(t, "a.ts", "a")), "Identifier", "Block", 1)), nil)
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
		stream, expected = stream+string(sorted)+"\r\n", expected+fixture.JSON(t, file)
	}
	files, err := readAll("\uFEFF" + stream)
	fixture.Check(t, err)
	var got string
	for _, file := range files {
		got += fixture.JSON(t, file)
	}
	want.Equal(t, got, expected)
}

func TestBadJSONNamesTheCause(t *testing.T) {
	good := fixture.JSON(t, fixture.Parse(t, "a.ts", "a"))
	for _, c := range [][3]string{
		{`"schema":1`, `"schema":2`, "use a later tsast"},
		{`"schema":1,`, ``, `no "schema"`},
		{`"Identifier"`, `"Name"`, "unknown kind"},
		{`"kind":"Identifier"`, `"kind":"Block"`, `"text": unknown key`},
		{`,"text":"a"`, ``, `"text" is missing`},
		{`"text":"a"`, `"text":1`, "expected a string"},
		{`"expression"`, `"expresion"`, "unknown key"},
		{`"EndOfFileToken"`, `"NullKeyword"`, "expected EndOfFileToken, found NullKeyword"},
		{`"source":"a"`, `"source":""`, "after the 0 bytes"},
		{`"encoding"`, `"encodng"`, "encodng"},
		{`"diagnostics":[]`, `"diagnostics":[,]`, "expected a value"},
		{"}\n", "", "ends in the middle"},
	} {
		_, err := readAll(strings.Replace(good, c[0], c[1], 1))
		want.Error(t, err, nil, c[2])
	}
}

func FuzzReadJSON(f *testing.F) {
	for _, source := range []string{"", "f(a,) // c", "let a = '\\uD83C' + 0x1", "/** @param {A} b {@link c} */ class D extends E {}", "("} {
		f.Add(fixture.JSON(f, fixture.Parse(f, "a.js", source, parser.WithTokens())))
	}
	f.Fuzz(func(t *testing.T, text string) {
		files, _ := readAll(text)
		for _, file := range files {
			for n := range ast.All[ast.Node](file) {
				_, _, _, _ = ast.NameOf(n), ast.IsExported(n), ast.Docs(n), ast.PositionOf(n)
				_, _, _ = ast.SourceText(n), ast.LeadingComments(n), ast.TrailingComments(n)
			}
			fixture.Check(t, ast.Fprint(io.Discard, file))
			if !json.Valid([]byte(fixture.JSON(t, file))) {
				t.Fatal("the JSON written is invalid")
			}
		}
	})
}
