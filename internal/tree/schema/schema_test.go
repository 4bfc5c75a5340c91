package schema_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// The names and numbers in these tests are those of typescript.d.ts.

func kindNamed(t *testing.T, name string) *schema.Kind {
	t.Helper()
	number, ok := schema.KindNamed(name)
	if !ok {
		t.Fatalf("there is no kind %s", name)
	}
	return &schema.Kinds[number]
}

func expectNumber(t *testing.T, name string, expected uint16) {
	t.Helper()
	number, ok := schema.KindNamed(name)
	want.Equal(t, ok, true)
	want.Equal(t, number, expected)
}

func TestKindsHaveTheCompilersNumbers(t *testing.T) {
	expectNumber(t, "Unknown", 0)
	expectNumber(t, "Identifier", 80)
	expectNumber(t, "CallExpression", 214)
	expectNumber(t, "SourceFile", 308)
}

func TestOtherNamesAreNoKinds(t *testing.T) {
	for _, name := range []string{"", "identifier", "Expression"} {
		if _, ok := schema.KindNamed(name); ok {
			t.Errorf("%q is a kind", name)
		}
	}
}

func TestATokenHasItsSpelling(t *testing.T) {
	want.Equal(t, kindNamed(t, "EqualsGreaterThanToken").Spelling, "=>")
	want.Equal(t, kindNamed(t, "SatisfiesKeyword").Spelling, "satisfies")
	want.Equal(t, kindNamed(t, "Identifier").Spelling, "")
}

func TestFieldsAreFoundByTheCompilersNames(t *testing.T) {
	call := kindNamed(t, "CallExpression")

	callee := call.Field("expression")
	want.Equal(t, callee.Shape, schema.Child)
	want.Equal(t, callee.Optional, false)

	typeArguments := call.Field("typeArguments")
	want.Equal(t, typeArguments.Shape, schema.List)
	want.Equal(t, typeArguments.Type, "TypeNode")
	want.Equal(t, typeArguments.Optional, true)

	want.Equal(t, call.Field("Expression"), nil)
}

func TestChildrenAreInTheOrderOfTheSource(t *testing.T) {
	call := kindNamed(t, "CallExpression") // f?.<T>(a)
	want.Equal(t, call.Index("expression"), 0)
	want.Equal(t, call.Index("questionDotToken"), 1)
	want.Equal(t, call.Index("typeArguments"), 2)
	want.Equal(t, call.Index("arguments"), 3)
	want.Equal(t, call.Index("body"), -1)
}

func TestAFieldReadsAndSetsANode(t *testing.T) {
	identifier := &ast.Identifier{Text: "before"}
	text := kindNamed(t, "Identifier").Field("text").Of(identifier)
	want.Equal(t, text.String(), "before")

	text.SetString("after")
	want.Equal(t, identifier.Text, "after")
}

func TestFieldsThatHoldNodesComeFirst(t *testing.T) {
	for _, kind := range schema.Kinds {
		for i, field := range kind.Fields {
			holdsNodes := field.Shape == schema.Child || field.Shape == schema.List
			if holdsNodes != (i < kind.Children) {
				t.Errorf("%s.%s is field %d, and the kind has %d children", kind.Name, field.Name, i, kind.Children)
			}
		}
	}
}

func TestEachFieldHasThePlaceOfItsGoField(t *testing.T) {
	for _, sample := range fixture.Samples(t) {
		for n := range ast.All[ast.Node](fixture.Parse(t, sample.Name, sample.Text)) {
			for _, field := range schema.Kinds[n.Kind()].Fields {
				goName := reflect.TypeOf(n).Elem().Field(field.Place).Name
				if !strings.EqualFold(strings.TrimSuffix(goName, "Node"), strings.TrimSuffix(field.Name, "Node")) {
					t.Fatalf("%s.%s has the place of %s", n.Kind(), field.Name, goName)
				}
			}
		}
	}
}

func TestFlagsHaveTheCompilersNames(t *testing.T) {
	names := &schema.NodeFlagsNames
	want.Equal(t, names.Of(0), nil)
	want.Equal(t, names.Of(1), []string{"Let"})
	want.Equal(t, names.Of(2|4), []string{"Const", "Using"})

	want.Equal(t, names.Bit("Const"), 2)
	want.Equal(t, names.Bit("OptionalChain"), 64)
	want.Equal(t, names.Bit("const"), 0)
}

func TestBitsWithoutANameAreLeftOut(t *testing.T) {
	names := schema.FlagNames{1: "Second", 31: "Last"}
	want.Equal(t, names.Of(0xFFFF_FFFF), []string{"Second", "Last"})
	want.Equal(t, names.Bit("Last"), 1<<31)
	want.Equal(t, names.Bit(""), 0)
}

func TestCompilerOptionsHaveTheFlagsOfTSC(t *testing.T) {
	for _, expected := range []schema.CompilerOption{
		{Name: "target", Short: "t", Type: "string"},
		{Name: "strict", Type: "boolean"},
		{Name: "lib", Type: "list"},
		{Name: "maxNodeModuleJsDepth", Type: "number"},
	} {
		if !slices.Contains(schema.CompilerOptions, expected) {
			t.Errorf("there is no %+v", expected)
		}
	}
}
