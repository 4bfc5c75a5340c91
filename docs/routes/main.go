// Routes lists the HTTP routes that a TypeScript client calls through the functions of its http.ts.
package main

import (
	"context"
	"fmt"
	"log"
	"path"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func main() {
	ctx := context.Background()
	program := must(types.Load(ctx)) // the project of the working folder
	defer program.Close()

	for _, name := range program.FileNames() {
		if strings.HasSuffix(name, ".d.ts") {
			continue
		}
		file := must(program.File(ctx, name))
		info := must(program.Info(ctx, name))

		for call := range ast.All[*ast.CallExpression](file) {
			callee := info.Callee(call)
			if callee == nil || path.Base(callee.Declarations[0].File) != "http.ts" || len(call.Arguments) == 0 {
				continue
			}
			route := info.ValueOf(call.Arguments[0])
			signature := info.SignatureOf(call)
			if route != nil && signature != nil {
				fmt.Println(strings.ToUpper(callee.Name), route, signature.ReturnType)
			}
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
