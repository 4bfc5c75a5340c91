// Conformance is the Go side of some suites of make conformance.
//
//	conformance types TSCONFIG N
//	conformance renames
package main

import (
	"context"
	"log"
	"os"
)

func main() {
	if err := run(context.Background(), os.Args[1], os.Args[2:]); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, suite string, args []string) error {
	if suite == "types" {
		return printTypeTexts(ctx, args[0], args[1])
	}
	return serveRenames(ctx)
}
