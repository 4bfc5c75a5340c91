// A user's program that only parses.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

func main() {
	file, err := parser.Parse(context.Background(), "greet.ts", []byte("function greet() {}"))
	if err != nil {
		log.Fatal(err)
	}
	for fn := range ast.All[*ast.FunctionDeclaration](file) {
		fmt.Println(fn.Name.Text)
	}
}
