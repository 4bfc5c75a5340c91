package linttest

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/workspace"
)

// A Test is the files and folders that test one rule.
type Test struct {
	Rule  string
	Paths []string // for [Check]
}

// Find returns the tests in a folder on the disk, as tsast rule test finds them. The rule no-x has no-x.ts,
// no-x.more.tsx and the like, and a folder no-x.
func Find(folder string) ([]Test, error) {
	children, err := workspace.Disk().List(folder)
	if err != nil {
		return nil, fault.In(folder, err)
	}

	var tests []Test
	for _, child := range children {
		rule, _, _ := strings.Cut(child.Name, ".")
		isSource := slices.Contains(workspace.Extensions, filepath.Ext(child.Name))
		isTest := isSource || child.Kind == workspace.Folder
		if rule == "" || !isTest {
			continue
		}

		index := slices.IndexFunc(tests, func(test Test) bool { return test.Rule == rule })
		if index < 0 {
			index = len(tests)
			tests = append(tests, Test{Rule: rule})
		}
		tests[index].Paths = append(tests[index].Paths, filepath.Join(folder, child.Name))
	}
	return tests, nil
}
