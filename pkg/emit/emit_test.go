package emit_test

import (
	"context"
	"fmt"
	"log"

	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/types"
)

func ExampleFile() {
	source := []byte("export const twice = (n: number): number => n ** 2")
	result, err := emit.File(context.Background(), "math.ts", source, types.WithCompilerOptions(map[string]any{"target": "es2015", "declaration": true}))
	if err != nil {
		log.Fatal(err)
	}
	for _, output := range result.Outputs {
		fmt.Print(output.File, ": ", output.Text)
	}
	// Output:
	// math.js: export const twice = (n) => Math.pow(n, 2);
	// math.d.ts: export declare const twice: (n: number) => number;
}
