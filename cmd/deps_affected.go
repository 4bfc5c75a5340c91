package cmd

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tsast/tsast/internal/workspace"
)

// changedFiles is the flag --affected, which takes the arguments after it. There may be none, as in
// --affected $(git diff --name-only).
type changedFiles struct {
	flags  *pflag.FlagSet
	isSet  bool
	before int      // how many arguments come before it, or -1 if it takes none
	named  []string // as --affected=FILE
}

// withoutValue is what pflag gives a flag like a boolean that has no value.
const withoutValue = "true"

func (f *changedFiles) register(command *cobra.Command) {
	f.flags = command.Flags()
	f.before = -1
	flag := f.flags.VarPF(f, "affected", "", "print the files that reach one of the changed files, which follow this flag")
	flag.NoOptDefVal = withoutValue
}

func (f *changedFiles) Type() string     { return "bool" }
func (f *changedFiles) IsBoolFlag() bool { return true }
func (f *changedFiles) String() string   { return "false" }

func (f *changedFiles) Set(value string) error {
	if value != withoutValue {
		f.named = append(f.named, value)
	} else if f.before < 0 {
		f.before = f.flags.NArg()
	}
	f.isSet = true
	return nil
}

// split divides the arguments into the paths of the graph and the changed files, to which it adds those of a list.
func (f *changedFiles) split(ctx context.Context, args []string, list string) (paths, changed []string, err error) {
	files, err := openWorkspace(nil)
	if err != nil {
		return nil, nil, err
	}

	given := slices.Clone(f.named)
	for i, arg := range args {
		if f.before < 0 || i < f.before || isNeverListedByGit(arg, files) {
			paths = append(paths, arg)
		} else {
			given = append(given, arg)
		}
	}

	var lists []string
	if list != "" {
		lists = append(lists, list)
	}
	for _, name := range given {
		if name == workspace.Stdin {
			lists = append(lists, name)
		} else {
			changed = append(changed, files.ListedPaths(name)...)
		}
	}
	for _, name := range lists {
		listed, err := files.ReadPaths(ctx, name)
		if err != nil {
			return nil, nil, err
		}
		changed = append(changed, listed...)
	}
	return paths, changed, nil
}

// isNeverListedByGit reports whether an argument is a glob or a folder. Git does list a submodule, and a link to a
// folder.
func isNeverListedByGit(arg string, files *workspace.Workspace) bool {
	if files.Kind(arg) != workspace.Folder {
		return strings.Contains(arg, "*") && !files.Exists(arg)
	}
	name := path.Clean(arg)
	isSubmodule := name != "." && files.Exists(path.Join(name, ".git"))
	return !isSubmodule && files.LastLink(name) != name
}
