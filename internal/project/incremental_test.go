package project_test

import (
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

var (
	seeds     = flag.Int("seeds", 6, "how many random projects to edit")
	firstSeed = flag.Int("first-seed", 0, "the seed of the first of them")
)

const editsOfEachProject = 25

// A job returns all of its answer that a user sees.
type job func(t *testing.T, options ...parser.Option) any

func checkJob(t *testing.T, options ...parser.Option) any {
	result, err := types.Check(t.Context(), options...)
	if err != nil {
		t.Fatal(err)
	}
	return []any{result.Diagnostics, result.Hints}
}

func emitJob(t *testing.T, options ...parser.Option) any {
	result, err := emit.Project(t.Context(), options...)
	if err != nil {
		t.Fatal(err)
	}
	return []any{result.Diagnostics, result.Outputs}
}

func lintJob(config lint.Config) job {
	return func(t *testing.T, options ...parser.Option) any {
		linter, err := lint.New(t.Context(), config, lint.BuiltIn(), options...)
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		for result, err := range linter.Files(t.Context(), []string{"m*.ts"}) {
			if err != nil {
				t.Fatal(err)
			}
			for _, problem := range result.Problems {
				lines = append(lines, problem.String())
			}
		}
		return lines
	}
}

var jobs = map[string]job{
	"check": checkJob,
	"emit":  emitJob,
	"lint": lintJob(lint.Config{Rules: map[string]lint.RuleConfig{
		"numbers": {Pattern: "next.$F($$$)", Where: []string{"F: () => number"}, Message: "a number"},
	}}),
	"lint with scripts": lintJob(lint.Config{Load: []string{"rules/bodies.ts"}}),
}

// sharedCache serves all tests, so that each also starts from another's history.
var sharedCache string

func TestMain(m *testing.M) {
	var err error
	if sharedCache, err = os.MkdirTemp("", "cache"); err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(sharedCache)
	m.Run()
}

// preparedCache has the snapshots, so that the answers from those are compared too.
func preparedCache(t *testing.T) string {
	fixture.Check(t, types.PrepareCache(t.Context(), parser.WithCacheDir(sharedCache)))
	return sharedCache
}

// expectAsCold compares a job's answer under a cache with its answer without one, which make conformance
// compares with tsc.
func expectAsCold(t *testing.T, do job, files fs.FS, cacheDir string) bool {
	t.Helper()
	cold := do(t, types.WithFS(files))
	incremental := do(t, types.WithFS(files), parser.WithCacheDir(cacheDir))
	difference := cmp.Diff(cold, incremental)
	if difference != "" {
		t.Errorf("(-cold +incremental)\n%s", difference)
	}
	return difference == ""
}

func TestRandomEditsGiveTheAnswersOfColdRuns(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		for name, do := range jobs {
			t.Run(fmt.Sprint(name, "/", seed), func(t *testing.T) {
				project := newRandomProject(uint64(seed))

				var before fstest.MapFS
				for range editsOfEachProject {
					files := project.files()
					if !expectAsCold(t, do, files, preparedCache(t)) {
						t.Fatalf("after this edit:\n%s\nof these files:\n%s", cmp.Diff(textsOf(before), textsOf(files)), textsOf(files))
					}
					before = files
					project.edit()
				}
			})
		}
	}
}

func textsOf(files fstest.MapFS) map[string]string {
	all := map[string]string{}
	for name, file := range files {
		if name != "ballast.ts" {
			all[name] = string(file.Data) + "\n"
		}
	}
	return all
}
