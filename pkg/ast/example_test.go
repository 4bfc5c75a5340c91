package ast_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

func parse(src string) *ast.SourceFile {
	file, err := parser.Parse(context.Background(), "a.ts", []byte(src))
	if err != nil {
		log.Fatal(err)
	}
	return file
}

func ExampleAll() {
	for call := range ast.All[*ast.CallExpression](parse("log(1);\nif (ok) save(a, b);")) {
		fmt.Println(ast.PositionOf(call), ast.SourceText(call.Expression), len(call.Arguments))
	}
	// Output:
	// a.ts:1:1 log 1
	// a.ts:2:9 save 2
}

func ExampleInspect() {
	// The calls that run when the module loads: those outside functions.
	ast.Inspect(parse("setUp(); function f() { later() }"), func(n ast.Node) bool {
		if call, ok := n.(*ast.CallExpression); ok {
			fmt.Println(ast.SourceText(call))
		}
		_, isFunction := n.(ast.FunctionLikeDeclaration)
		return !isFunction
	})
	// Output: setUp()
}

func ExampleCursor() {
	c, _ := ast.CursorOf(parse("sum(a, b)")).At(7)
	fmt.Println(c.Field())
	for ancestor := range c.Ancestors() {
		fmt.Println(ancestor.Node().Kind())
	}
	// Output:
	// arguments 1
	// CallExpression
	// ExpressionStatement
	// SourceFile
}

func ExampleFprint() {
	_ = ast.Fprint(os.Stdout, parse("-a").Statements[0])
	// Output:
	// ExpressionStatement [1:1-1:3]
	//   expression: PrefixUnaryExpression [1:1-1:3] operator=MinusToken
	//     operand: Identifier - a [1:2-1:3]
}
