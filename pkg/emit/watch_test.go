package emit_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/tsast/tsast/pkg/emit"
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

	save("export const depth: number = 1;")
	runs := 0
	for result, err := range emit.Watch(context.Background(), types.WithFiles(file), emit.WithIsolation()) {
		if err == nil {
			fmt.Print(result.Outputs[0].Text)
			err = result.Write(context.Background())
		}
		runs++
		if err != nil || runs == 2 {
			break
		}
		save("export const depth: number = 2;")
	}
	// Output:
	// export const depth = 1;
	// export const depth = 2;
}
