package main

import (
	"context"
	"encoding/json"
	"os"
	"strconv"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// printTypeTexts prints the type of every Nth expression in a project, as JSON.
func printTypeTexts(ctx context.Context, project, every string) error {
	step, err := strconv.Atoi(every)
	if err != nil {
		return err
	}
	program, err := types.Load(ctx, types.WithProject(project))
	if err != nil {
		return err
	}
	defer program.Close()

	nodes, err := sampleExpressions(ctx, program, step)
	if err != nil {
		return err
	}
	nodeTypes, err := program.TypesOf(ctx, nodes)
	if err != nil {
		return err
	}

	var answers []map[string]any
	for i, n := range nodes {
		answers = append(answers, map[string]any{
			"file":  ast.FileOf(n).FileName,
			"kind":  n.Kind(),
			"start": n.Start(),
			"end":   n.End(),
			"type":  nodeTypes[i],
		})
	}
	return json.NewEncoder(os.Stdout).Encode(answers)
}

// sampleExpressions returns the last of each step expressions in a program.
func sampleExpressions(ctx context.Context, program *types.Program, step int) ([]ast.Node, error) {
	var nodes []ast.Node
	count := 0
	for _, name := range program.FileNames() {
		file, err := program.File(ctx, name)
		if err != nil {
			return nil, err
		}
		for n := range ast.All[ast.Expression](file) {
			count++
			if count%step == 0 {
				nodes = append(nodes, n)
			}
		}
	}
	return nodes, nil
}
