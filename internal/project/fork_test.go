package project_test

import (
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/project"
)

func TestJoinBringsBackFilesAndTellsOfABrokenConfigOnce(t *testing.T) {
	files := map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "skipLibCheck": true, "bogus": true}}`,
		"a.ts":          `import "./b";`,
		"b.ts":          "",
	}
	host, request := open(t, files, project.Options{Files: []string{"a.ts"}})

	forks := []*project.Host{host.Fork(), host.Fork()}
	var checks sync.WaitGroup
	for _, fork := range forks {
		checks.Go(func() {
			_, err := fork.Check(t.Context(), request)
			want.Equal(t, err, nil)
		})
	}
	checks.Wait()
	_, known := host.Workspace.Known("/b.ts")
	want.Equal(t, known, false)

	for _, fork := range forks {
		host.Join(fork)
	}
	_, known = host.Workspace.Known("/b.ts")
	want.Equal(t, known, true)
	want.Equal(t, len(host.TakeBroken()), 1)
}
