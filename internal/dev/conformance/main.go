// Conformance is the Go side of some suites of make conformance.
//
//	conformance types TSCONFIG N
//	conformance info TSCONFIG
//	conformance validate SCHEMA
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
	switch suite {
	case "types":
		return printTypeTexts(ctx, args[0], args[1])
	case "info":
		return printFacts(ctx, args[0])
	case "validate":
		return printVerdicts(args[0])
	}
	return serveRenames(ctx)
}
