package query_test

import (
	"context"
	"fmt"
	"log"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

func ExampleSelector() {
	file, err := parser.Parse(context.Background(), "a.ts", []byte("try { save() } catch {}"))
	if err != nil {
		log.Fatal(err)
	}
	for m := range query.MustSelector("CatchClause[block.statements.length=0]").All(file) {
		fmt.Println(ast.PositionOf(m.Node), ast.SourceText(m.Node))
	}
	// Output: a.ts:1:16 catch {}
}

func ExamplePattern() {
	q, err := query.Pattern(context.Background(), "function $NAME($$$PARAMETERS): string { $$$ }")
	if err != nil {
		log.Fatal(err)
	}
	for result, err := range q.Files(context.Background(), []string{"../../testdata/greet.ts"}) {
		if err != nil {
			log.Fatal(err)
		}
		for _, m := range result.Matches {
			fmt.Println(m.Captures["NAME"].Text, "takes", m.Captures["PARAMETERS"].Text)
		}
	}
	// Output: greet takes name: string
}
