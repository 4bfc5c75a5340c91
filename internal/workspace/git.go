package workspace

import (
	"cmp"
	"context"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace/gitignore"
)

// gitFile returns one of git's own files, or "". The user's limit and encoding are for sources, not for these.
func (w *Workspace) gitFile(ctx context.Context, name string) string {
	if w.Kind(name) != File {
		return ""
	}
	file, expected, err := w.open(ctx, name)
	if err != nil {
		return ""
	}
	defer file.Close()
	data, err := readAll(ctx, file, min(expected, chunkSize), DefaultMaxFileSize)
	if err != nil {
		return ""
	}

	// Git compares bytes, so only UTF-16 and the like are converted.
	text, err := charset.Decode(data, "")
	if err == nil && !text.Guessed {
		data = text.UTF8
	}
	if !strings.Contains(data, "\n") {
		data = strings.ReplaceAll(data, "\r", "\n")
	}
	return position.Body(data)
}

// folderRules adds those of a folder's .gitignore.
func (w *Workspace) folderRules(ctx context.Context, outer gitignore.Rules, folder string) gitignore.Rules {
	return outer.With(folder, w.gitFile(ctx, path.Join(folder, ".gitignore")))
}

// repositoryRules returns those with which a repository starts: the user's own, then info/exclude.
func (w *Workspace) repositoryRules(ctx context.Context, top string) gitignore.Rules {
	gitFolder := w.gitFolder(ctx, top)
	config := gitConfig{}
	for _, name := range w.userConfigs() {
		w.readConfig(ctx, name, config, 0)
	}
	w.readConfig(ctx, path.Join(gitFolder, "config"), config, 0)

	personal, named := config["core.excludesfile"]
	if !named {
		personal = w.inConfigFolder("git/ignore")
	}
	rules := gitignore.Rules{IgnoreCase: config.isOn("core.ignorecase")}
	rules = rules.With(top, w.gitFile(ctx, w.gitPath(top, personal)))
	return rules.With(top, w.gitFile(ctx, path.Join(gitFolder, "info/exclude")))
}

// gitFolder finds a repository's data. In a submodule or a worktree, .git is a file that says where that is.
func (w *Workspace) gitFolder(ctx context.Context, top string) string {
	folder := path.Join(top, ".git")
	if target, ok := strings.CutPrefix(w.gitFile(ctx, folder), "gitdir:"); ok {
		folder = w.gitPath(top, strings.TrimSpace(target))
	}
	common := strings.TrimSpace(w.gitFile(ctx, path.Join(folder, "commondir")))
	return w.gitPath(folder, common)
}

// gitPath resolves a path from one of git's files.
func (w *Workspace) gitPath(from, name string) string {
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		return w.inHome(rest)
	}
	if path.IsAbs(name) {
		return name
	}
	return path.Join(from, name)
}

// variable returns one of the environment's, which says nothing about an fs.FS.
func (w *Workspace) variable(name string) string {
	if w.Confined() {
		return ""
	}
	return os.Getenv(name)
}

func (w *Workspace) inHome(name string) string {
	if home := w.variable("HOME"); home != "" {
		return path.Join(home, name)
	}
	return ""
}

func (w *Workspace) inConfigFolder(name string) string {
	if folder := w.variable("XDG_CONFIG_HOME"); folder != "" {
		return path.Join(folder, name)
	}
	return w.inHome(".config/" + name)
}

// userConfigs lists the configuration files outside a repository. A later one wins.
func (w *Workspace) userConfigs() (names []string) {
	if !w.Confined() && w.variable("GIT_CONFIG_NOSYSTEM") == "" {
		names = append(names, cmp.Or(w.variable("GIT_CONFIG_SYSTEM"), "/etc/gitconfig"))
	}
	if global := w.variable("GIT_CONFIG_GLOBAL"); global != "" {
		return append(names, global)
	}
	return append(names, w.inConfigFolder("git/config"), w.inHome(".gitconfig"))
}

// inheritedRules returns the rules of the folders above root, up to the top of the repository or, outside
// one, the working folder. If they ignore root itself, the user has asked for it anyway, and none apply.
func (w *Workspace) inheritedRules(ctx context.Context, root string) (rules gitignore.Rules) {
	top := root
	if marker := w.Nearest(root, ".git"); marker != "" {
		top = path.Dir(marker)
	} else if Within(w.Cwd, root) {
		top = w.Cwd
	}

	var below []string // the folders from root up to the one under top
	for folder := root; folder != top; folder = path.Dir(folder) {
		below = append(below, folder)
	}
	if len(below) > 0 && w.Exists(path.Join(top, ".git")) {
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
