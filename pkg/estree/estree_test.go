package estree_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/estree"
)

func ExampleParse() {
	file, err := estree.Parse(context.Background(), "a.ts", []byte("'🍵', 1n"))
	if err != nil {
		log.Fatal(err)
	}
	var program struct {
		Body []struct {
			Expression struct {
				Type  string
				Range [2]int
			}
		}
	}
	if err := json.Unmarshal(file.Program, &program); err != nil {
		log.Fatal(err)
	}
	fmt.Println(program.Body[0].Expression)
	// Output: {SequenceExpression [0 8]}
}

func TestErrorsOfTheParserAndOfTheConverter(t *testing.T) {
	for source, expected := range map[string]string{
		"'é'; let a = ;":               "a.ts:1:14: error TS1109: Expression expected.",
		"'é'; class A extends B, C {}": "a.ts:1:25: error TS0: Classes can only extend a single class.",
	} {
		file, err := estree.Parse(t.Context(), "a.ts", []byte(source))
		want.Error(t, err, nil, expected)
		var line strings.Builder
		fixture.Check(t, estree.WriteJSON(&line, file))
		want.Equal(t, json.Valid([]byte(line.String())), true)
		want.Equal(t, strings.HasSuffix(line.String(), "\"root\":null}\n"), true)
	}
}

func TestDeepCode(t *testing.T) {
	for source, count := range map[string]int{
		fixture.Nested(2000):                           2000,
		"if(a);" + strings.Repeat("else if(a);", 5000): 5001,
		"1" + strings.Repeat("+1", 199_999):            199_999,
	} {
		file, err := estree.Parse(t.Context(), "a.ts", []byte(source))
		fixture.Check(t, err)
		nodes := 0
		for _, kind := range []string{`"ArrayExpression"`, `"IfStatement"`, `"BinaryExpression"`} {
			nodes += bytes.Count(file.Program, []byte(kind))
		}
		want.Equal(t, nodes, count)
	}
}
