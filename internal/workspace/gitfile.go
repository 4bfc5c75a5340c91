package workspace

import (
	"context"
	"os"
	"path"
	"strings"
)

// gitFile returns one of git's own files, or "". The user's limit and encoding are for sources, not for these.
func (w *Workspace) gitFile(ctx context.Context, name string) string {
	if w.Kind(name) != File {
		return ""
	}
	file, expectedSize, err := w.open(ctx, name)
	if err != nil {
		return ""
	}
	defer file.Close()
	data, err := readAll(ctx, file, min(expectedSize, chunkSize), DefaultMaxFileSize)
	if err != nil {
		return ""
	}

	text := decodeNames(data)
	// In a file without any LF, lines end at CR.
	if !strings.Contains(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	return text
}

// gitFolder finds the data of the repository whose top folder is given.
func (w *Workspace) gitFolder(ctx context.Context, top string) string {
	// In a submodule or a worktree, .git is a file that says where the data is.
	folder := path.Join(top, ".git")
	if target, ok := strings.CutPrefix(w.gitFile(ctx, folder), "gitdir:"); ok {
		folder = w.gitPath(top, strings.TrimSpace(target))
	}

	// A worktree shares most of its data with the main one. Without this file, the folder stays the same.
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

// getenv returns a variable of the environment, or "" with an fs.FS, about which the environment says nothing.
func (w *Workspace) getenv(name string) string {
	if w.Confined() {
		return ""
	}
	return os.Getenv(name)
}

// inHome returns the path of a file in the user's home, or "" if there is none.
func (w *Workspace) inHome(name string) string {
	if home := w.getenv("HOME"); home != "" {
		return path.Join(home, name)
	}
	return ""
}

// inConfigFolder returns the path of a file in the user's folder for configurations, or "" if there is none.
func (w *Workspace) inConfigFolder(name string) string {
	if folder := w.getenv("XDG_CONFIG_HOME"); folder != "" {
		return path.Join(folder, name)
	}
	return w.inHome(".config/" + name)
}
