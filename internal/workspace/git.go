package workspace

// A walk ignores what git ignores. The rules for a folder are, with the later ones winning: the user's
// personal ones, the repository's info/exclude, and each .gitignore from the repository's top down to the folder.

import (
	"context"
	"path"
	"slices"

	"github.com/tsast/tsast/internal/workspace/gitignore"
)

// folderRules adds those of a folder's .gitignore.
func (w *Workspace) folderRules(ctx context.Context, outer gitignore.Rules, folder string) gitignore.Rules {
	return outer.With(folder, w.gitFile(ctx, path.Join(folder, ".gitignore")))
}

// repositoryRules returns those with which a repository starts: the user's own, then info/exclude.
func (w *Workspace) repositoryRules(ctx context.Context, top string) gitignore.Rules {
	gitFolder := w.gitFolder(ctx, top)
	config := w.repositoryConfig(ctx, gitFolder)

	personalFile, isSet := config["core.excludesfile"]
	if !isSet {
		personalFile = w.inConfigFolder("git/ignore")
	}
	personal := w.gitFile(ctx, w.gitPath(top, personalFile))
	exclude := w.gitFile(ctx, path.Join(gitFolder, "info/exclude"))

	rules := gitignore.Rules{IgnoreCase: config.isOn("core.ignorecase")}
	return rules.With(top, personal).With(top, exclude)
}

// inheritedRules returns the rules of the folders above root. If they ignore root itself, the user has
// asked for it anyway, and none apply.
func (w *Workspace) inheritedRules(ctx context.Context, root string) gitignore.Rules {
	top := w.topOfRules(root)
	var below []string // the folders from root up to the one under top
	for folder := root; folder != top; folder = path.Dir(folder) {
		below = append(below, folder)
	}

	// If root is the top, the walk itself finds the repository.
	var rules gitignore.Rules
	if root != top && w.Exists(path.Join(top, ".git")) {
		rules = w.repositoryRules(ctx, top)
	}

	for _, folder := range slices.Backward(below) {
		rules = w.folderRules(ctx, rules, path.Dir(folder))
		if rules.Ignores(folder, true) || path.Base(folder) == "node_modules" {
			rules = gitignore.Rules{IgnoreCase: rules.IgnoreCase}
		}
	}
	return rules
}

// topOfRules returns the highest folder whose rules count for root: the top of its repository or, outside
// one, the working folder if root lies in that.
func (w *Workspace) topOfRules(root string) string {
	if marker := w.Nearest(root, ".git"); marker != "" {
		return path.Dir(marker)
	}
	if Within(w.Cwd, root) {
		return w.Cwd
	}
	return root
}
