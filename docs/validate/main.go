// Validate serves POST /orders, and takes only bodies that suit the interface Order of order.ts.
package main

import (
	"bytes"
	"context"
	"log"
	"net/http"

	validator "github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/tsast/tsast/pkg/jsonschema"
	"github.com/tsast/tsast/pkg/types"
)

func main() {
	http.Handle("POST /orders", validating(schemaOf("order.ts", "Order")))
	log.Fatal(http.ListenAndServe("127.0.0.1:8080", nil))
}

func schemaOf(file, name string) *validator.Schema {
	ctx := context.Background()
	program := must(types.Load(ctx, types.WithFiles(file)))
	text := must(jsonschema.Generate(ctx, program, jsonschema.Request{File: file, Types: []string{name}}))
	_ = program.Close() // the schema needs no checker

	compiler := validator.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource("mem:order", must(validator.UnmarshalJSON(bytes.NewReader(text)))); err != nil {
		log.Fatal(err)
	}
	return must(compiler.Compile("mem:order"))
}

func validating(schema *validator.Schema) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := validator.UnmarshalJSON(http.MaxBytesReader(w, r.Body, 1<<20))
		if err == nil {
			err = schema.Validate(body)
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		w.WriteHeader(http.StatusCreated)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
