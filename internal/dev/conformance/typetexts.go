package main

import (
	"context"
	"encoding/json"
	"os"
	"strconv"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// typeTexts prints the type of every Nth expression in a project, as JSON.
func typeTexts(ctx context.Context, project, every string) error {
	step, err := strconv.Atoi(every)
	if err != nil {
		return err
	}
	program, err := types.Load(ctx, types.WithProject(project))
	if err != nil {
		return err
	}
	defer program.Close()
	var nodes []ast.Node
	count := 0
	for _, name := range program.FileNames() {
		file, err := program.File(ctx, name)
		if err != nil {
			return err
		}
		for n := range ast.All[ast.Expression](file) {
			if count++; count%step == 0 {
				nodes = append(nodes, n)
			}
		}
	}
	found, err := program.TypesOf(ctx, nodes)
	if err != nil {
		return err
	}
	var answers []map[string]any
	for i, n := range nodes {
		answers = append(answers, map[string]any{"file": ast.FileOf(n).FileName, "kind": n.Kind(), "start": n.Start(), "end": n.End(), "type": found[i]})
	}
	return json.NewEncoder(os.Stdout).Encode(answers)
}
