package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"os"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/edit"
)

// A renameRequest asks for a new name for what is at a position.
type renameRequest struct {
	ast.Position
	Name string
}

// serveRenames does one for each line of JSON that it reads, and answers with a line: empty, or the refusal.
// One warm process is much quicker than a command for each.
func serveRenames(ctx context.Context) error {
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		var request renameRequest
		if err := json.Unmarshal(lines.Bytes(), &request); err != nil {
			return err
		}

		changes, refusal := codemod.Rename(ctx, request.Position, request.Name)
		if refusal != nil {
			fmt.Printf("%q\n", refusal)
			continue
		}
		if err := edit.Write(ctx, changes...); err != nil {
			return err
		}
		fmt.Println()
	}
	return nil
}
