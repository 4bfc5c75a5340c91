package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"os"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// printFacts prints a line of JSON for each node of a project, with all that its Info has.
func printFacts(ctx context.Context, project string) error {
	program, err := types.Load(ctx, types.WithProject(project))
	if err != nil {
		return err
	}
	defer program.Close()

	out := bufio.NewWriter(os.Stdout)
	encoder := json.NewEncoder(out)
	for _, name := range program.FileNames() {
		file, err := program.File(ctx, name)
		if err != nil {
			return err
		}
		info, err := program.Info(ctx, name)
		if err != nil {
			return err
		}
		for n := range ast.All[ast.Node](file) {
			if err := encoder.Encode(factsAbout(n, info)); err != nil {
				return err
			}
		}
	}
	return out.Flush()
}

func factsAbout(n ast.Node, info *types.Info) map[string]any {
	facts := map[string]any{"file": ast.FileOf(n).FileName, "kind": n.Kind(), "start": n.Start(), "end": n.End()}
	if t := info.TypeOf(n); t != nil {
		facts["type"] = t
	}
	if symbol := info.SymbolOf(n); symbol != nil {
		facts["symbol"] = linesOf(symbol)
	}
	if callee := info.Callee(n); callee != nil {
		facts["callee"] = linesOf(callee)
	}
	if signature := info.SignatureOf(n); signature != nil {
		texts := []*types.Type{signature.ReturnType}
		for _, parameter := range signature.Parameters {
			texts = append(texts, parameter.Type)
		}
		facts["signature"] = texts
	}
	if value := info.ValueOf(n); value != nil {
		facts["value"] = value.String()
	}
	return facts
}

// linesOf returns the places of a symbol's declarations.
func linesOf(symbol *types.Symbol) []string {
	lines := []string{}
	for _, declaration := range symbol.Declarations {
		lines = append(lines, fmt.Sprint(declaration.File, ":", declaration.Line))
	}
	return lines
}
