// A user's program that also asks about types.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func main() {
	file, err := parser.Parse(context.Background(), "greet.ts", []byte("greet"))
	if err != nil {
		log.Fatal(err)
	}
	verdict, err := types.Match(context.Background(), "string[]", "Iterable<unknown>")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Text, verdict.Assignable)
}
