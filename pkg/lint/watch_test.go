package lint_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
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

	save("debugger;")
	for results, err := range lint.Watch(context.Background(), nil, []string{folder}) {
		if err != nil {
			fmt.Println(err)
			break
		}
		if len(results[0].Problems) == 0 {
			fmt.Println("clean")
			break
		}
		fmt.Println(results[0].Problems[0].Rule)
		save("export {};")
	}
	// Output:
	// no-debugger
	// clean
}

func TestWatchRefusesASetupThatDropsItsOptions(t *testing.T) {
	setup := func(ctx context.Context, _ ...parser.Option) (*lint.Linter, error) {
		return lint.New(ctx, lint.Config{}, lint.BuiltIn())
	}
	var err error
	for _, err = range lint.Watch(t.Context(), setup, []string{"a.ts"}) {
		break
	}
	want.Error(t, err, nil, "pass them to New")
}
