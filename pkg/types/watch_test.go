package types_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/tsast/tsast/pkg/types"
)

func ExampleWatch() {
	folder, err := os.MkdirTemp("", "watch")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	file := filepath.Join(folder, "a.ts")
	save := func(text string) {
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			log.Print(err)
		}
	}

	save("const depth: string = 12;")
	hooks := types.WatchHooks{OnRun: func() { fmt.Println("checking") }}
	for result, err := range types.Watch(context.Background(), types.WithFiles(file), types.WithWatchHooks(hooks)) {
		if err != nil || len(result.Diagnostics) == 0 {
			break
		}
		fmt.Println(result.Diagnostics[0].Message)
		save("const depth: number = 12;")
	}
	// Output:
	// checking
	// Type 'number' is not assignable to type 'string'.
	// checking
}
