package types_test

import (
	"context"
	"fmt"
	"log"
	"testing/fstest"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func ExampleMatch() {
	verdict, err := types.Match(context.Background(), "{ a: number }", "{ a: number; b: string }")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verdict.Assignable)
	fmt.Println(verdict.Reason)
	// Output:
	// false
	// Property 'b' is missing in type '{ a: number; }' but required in type '{ a: number; b: string; }'.
}

func ExampleCheck() {
	files := fstest.MapFS{"a.ts": {Data: []byte(`const depth: string = 12;`)}}
	report, err := types.Check(context.Background(), types.WithFS(files), types.WithFiles("a.ts"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Diagnostics[0])
	// Output: a.ts:1:7: error TS2322: Type 'number' is not assignable to type 'string'.
}

func ExampleProgram_TypeOf() {
	ctx := context.Background()
	files := fstest.MapFS{"a.ts": {Data: []byte(`const sizes = ["oak", "elm"].map((word) => word.length);`)}}
	program, err := types.Load(ctx, types.WithFS(files), types.WithFiles("a.ts"))
	if err != nil {
		log.Fatal(err)
	}
	defer program.Close()
	file, _ := program.File(ctx, "a.ts")
	for declaration := range ast.All[*ast.VariableDeclaration](file) {
		t, _ := program.TypeOf(ctx, declaration)
		fmt.Println(ast.NameOf(declaration), t)
	}
	// Output: sizes number[]
}
