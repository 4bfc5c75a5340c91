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

func ExampleNew() {
	const source = "for (const a of list) { seen.push(a); list.push(next(a)) }"
	file, err := parser.Parse(context.Background(), "a.ts", []byte(source))
	if err != nil {
		log.Fatal(err)
	}

	q, err := query.New(context.Background(), query.Spec{
		Selector: `:code("for (const $_ of $LIST) $_") :code("$LIST.push($ITEM)")`,
		Where:    []string{"ITEM is CallExpression"},
	})
	if err != nil {
		log.Fatal(err)
	}
	for m := range q.All(file) {
		fmt.Println(m.Captures["LIST"].Text, "grows by", m.Captures["ITEM"].Text)
	}
	// Output: list grows by next(a)
}

func ExampleWithMisses() {
	q, err := query.Pattern(context.Background(), "function $NAME(): string { $$$ }")
	if err != nil {
		log.Fatal(err)
	}
	for result, err := range q.Files(context.Background(), []string{"../../testdata/greet.ts"}, query.WithMisses(1)) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(result.Misses[0].Reason)
	}
	// Output: the code has `name: string` in parameters, and the pattern has nothing there
}
