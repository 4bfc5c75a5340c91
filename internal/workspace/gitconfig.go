package workspace

import (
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

// Includes can form a loop.
const maxIncludeDepth = 3

// readConfig adds the values of one of git's configuration files. It follows include, and not includeIf.
func (w *Workspace) readConfig(ctx context.Context, file string, config gitConfig, depth int) {
	section := ""
	for line := range strings.Lines(w.gitFile(ctx, file)) {
		line = strings.TrimSpace(line)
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
			w.readConfig(ctx, w.gitPath(path.Dir(file), config[name]), config, depth+1)
		}
	}
}

// configValue removes the quotes from a value, and the comment after it.
func configValue(text string) string {
	var value strings.Builder
	quoted := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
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
