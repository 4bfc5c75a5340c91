package workspace

import (
	"cmp"
	"context"
	"path"
	"slices"
	"strings"
)

// A gitConfig has values by names such as "core.excludesfile", in lower case.
type gitConfig map[string]string

func (c gitConfig) isOn(name string) bool {
	return slices.Contains([]string{"true", "yes", "on", "1"}, strings.ToLower(c[name]))
}

// repositoryConfig returns the configuration of the repository whose data is in gitFolder.
func (w *Workspace) repositoryConfig(ctx context.Context, gitFolder string) gitConfig {
	config := gitConfig{}
	for _, file := range w.userConfigs() {
		w.readConfig(ctx, file, config, 0)
	}
	w.readConfig(ctx, path.Join(gitFolder, "config"), config, 0)
	return config
}

// userConfigs lists the configuration files outside a repository. A later one wins.
func (w *Workspace) userConfigs() []string {
	var files []string
	if !w.Confined() && w.getenv("GIT_CONFIG_NOSYSTEM") == "" {
		files = append(files, cmp.Or(w.getenv("GIT_CONFIG_SYSTEM"), "/etc/gitconfig"))
	}
	if global := w.getenv("GIT_CONFIG_GLOBAL"); global != "" {
		return append(files, global)
	}
	return append(files, w.inConfigFolder("git/config"), w.inHome(".gitconfig"))
}

// Includes can form a loop.
const maxIncludeDepth = 3

// readConfig adds the values of one of git's configuration files. It follows include, and not includeIf.
func (w *Workspace) readConfig(ctx context.Context, file string, config gitConfig, depth int) {
	section := ""
	for line := range strings.Lines(w.gitFile(ctx, file)) {
		line = strings.TrimSpace(line)
		// A value may follow its header on the same line.
		if header, ok := strings.CutPrefix(line, "["); ok {
			section, line, _ = strings.Cut(header, "]")
		}
		key, value, hasValue := strings.Cut(line, "=")
		if !hasValue {
			value = "true"
		}

		name := strings.ToLower(section + "." + strings.TrimSpace(key))
		config[name] = configValue(value)

		if name == "include.path" && depth < maxIncludeDepth && ctx.Err() == nil {
			included := w.gitPath(path.Dir(file), config[name])
			w.readConfig(ctx, included, config, depth+1)
		}
	}
}

// configValue removes the quotes from a value, and the comment after it.
func configValue(text string) string {
	var value strings.Builder
	quoted := false
	for i := 0; i < len(text); i++ {
		c := text[i]
		switch {
		case c == '"':
			quoted = !quoted
		case c == '\\' && i+1 < len(text):
			i++
			value.WriteByte(text[i])
		case !quoted && (c == '#' || c == ';'):
			return strings.TrimSpace(value.String())
		default:
			value.WriteByte(c)
		}
	}
	return strings.TrimSpace(value.String())
}
