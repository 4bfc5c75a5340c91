// Package scaffold makes the files that a user starts from when writing scripts. It writes none of them.
package scaffold

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/workspace"
)

// Files are texts by their paths.
type Files map[string]string

// SchemaFile is where [Declarations] puts the JSON Schema of tsast.json, from the folder of the scripts.
const SchemaFile = ".types/tsast.schema.json"

// model returns one of the files in assets/scaffold.
func model(name string) string {
	text, _ := assets.Scaffold.ReadFile("scaffold/" + name + ".txt") // they are embedded
	return string(text)
}

// Rule returns a working rule with its test, or an error if one of those files exists.
func Rule(folder, name string) (Files, error) {
	parts := []struct{ path, model string }{
		{path: name + ".ts", model: "rule.ts"},
		{path: "testdata/" + name + ".ts", model: "test.ts"},
		{path: "testdata/" + name + ".ts.golden", model: "golden.ts"},
	}
	files := Files{}
	for _, part := range parts {
		path := filepath.Join(folder, part.path)
		if workspace.Disk().Exists(path) {
			return nil, fmt.Errorf("%s exists; choose another name", path)
		}
		files[path] = strings.ReplaceAll(model(part.model), "NAME", name)
	}
	return files, nil
}

// Declarations returns what editors need for a folder of scripts. A tsconfig.json is among it unless the folder has one.
func Declarations(folder string) Files {
	files := Files{
		filepath.Join(folder, ".types/tsast.d.ts"):      assets.ScriptTypes,
		filepath.Join(folder, ".types/typescript.d.ts"): assets.CompilerTypes,
		filepath.Join(folder, SchemaFile):               assets.ConfigSchema,
	}
	config := filepath.Join(folder, "tsconfig.json")
	if !workspace.Disk().Exists(config) {
		files[config] = model("tsconfig.json")
	}
	return files
}
