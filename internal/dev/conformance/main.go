// Conformance is the Go side of some suites of make conformance.
//
//	conformance types TSCONFIG N
//	conformance renames
package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/edit"
)

func main() {
	var err error
	if ctx := context.Background(); os.Args[1] == "types" {
		err = typeTexts(ctx, os.Args[2], os.Args[3])
	} else {
		err = renames(ctx)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// renames does one for each line of JSON that it reads, and answers with a line: empty, or the refusal.
// One warm process is much quicker than a command for each.
func renames(ctx context.Context) error {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		var request struct {
			ast.Position
			Name string
		}
		if err := json.Unmarshal(lines.Bytes(), &request); err != nil {
			return err
		}
		changes, err := codemod.Rename(ctx, request.Position, request.Name)
		if err != nil {
			fmt.Printf("%q", err)
		} else if err := edit.Write(ctx, changes...); err != nil {
			return err
		}
		fmt.Println()
	}
	return nil
}
