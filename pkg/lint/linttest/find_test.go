package linttest_test

import (
	"io/fs"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/lint/linttest"
)

func TestFindGroupsFilesByTheirRule(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tests/no-x/a.ts":      "",
		"tests/no-x-y.js":      "",
		"tests/no-x.more.tsx":  "",
		"tests/no-x.ts":        "",
		"tests/no-x.ts.golden": "",
		"tests/.types/a.ts":    "",
		"tests/notes.md":       "",
	})
	tests, err := linttest.Find("tests")
	fixture.Check(t, err)
	want.Equal(t, tests, []linttest.Test{
		{Rule: "no-x", Paths: []string{"tests/no-x", "tests/no-x.more.tsx", "tests/no-x.ts"}},
		{Rule: "no-x-y", Paths: []string{"tests/no-x-y.js"}},
	})

	_, err = linttest.Find("missing")
	want.Error(t, err, fs.ErrNotExist, "missing")
}
