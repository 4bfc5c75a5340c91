package main

import (
	"encoding/json"
	"os"

	validator "github.com/santhosh-tekuri/jsonschema/v6"
)

// printVerdicts reads a list of values, each with the name of one of a schema's $defs, and prints whether each passes.
func printVerdicts(schemaPath string) error {
	var cases []struct {
		Name  string
		Value any
	}
	if err := json.NewDecoder(os.Stdin).Decode(&cases); err != nil {
		return err
	}

	compiler := validator.NewCompiler()
	var verdicts []bool
	for _, c := range cases {
		schema, err := compiler.Compile(schemaPath + "#/$defs/" + c.Name)
		if err != nil {
			return err
		}
		verdicts = append(verdicts, schema.Validate(c.Value) == nil)
	}
	return json.NewEncoder(os.Stdout).Encode(verdicts)
}
