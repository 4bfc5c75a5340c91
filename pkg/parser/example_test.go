package parser_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"path/filepath"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

func ExampleParse() {
	src := []byte("export function greet(name: string) {}")
	file, err := parser.Parse(context.Background(), "greet.ts", src)
	if err != nil {
		log.Fatal(err)
	}
	for fn := range ast.All[*ast.FunctionDeclaration](file) {
		fmt.Println(fn.Name.Text, len(fn.Parameters), ast.IsExported(fn))
	}
	// Output: greet 1 true
}

func ExampleSyntaxError() {
	file, err := parser.Parse(context.Background(), "a.ts", []byte("let a = ;\nlet b = 2;"))
	if syntax, ok := errors.AsType[*parser.SyntaxError](err); ok {
		fmt.Println(syntax.Diagnostics[0])
	}
	fmt.Println(len(file.Statements), "statements")
	// Output:
	// a.ts:1:9: error TS1109: Expression expected.
	// 2 statements
}

func ExampleParseFiles() {
	for file, err := range parser.ParseFiles(context.Background(), []string{"../../testdata/*.ts"}) {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(filepath.Base(file.FileName), file.IsExternalModule)
	}
	// Output: greet.ts true
}

func ExampleNew() {
	p, err := parser.New(parser.WithJobs(2), parser.WithMaxFileSize(16))
	if err != nil {
		log.Fatal(err)
	}
	defer p.Close()
	_, err = p.Parse(context.Background(), "upload.ts", []byte("const tooLong = true;"))
	fmt.Println(errors.Is(err, parser.ErrTooLarge))
	// Output: true
}
