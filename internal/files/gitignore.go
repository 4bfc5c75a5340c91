package files

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/position"
)

// A rule is a line of a .gitignore file.
type rule struct {
	dir     string // absolute, with a final slash
	glob    string
	negated bool
	dirOnly bool
}

var literalBraces = strings.NewReplacer("{", `\{`, "}", `\}`)

func readRules(dir string) (rules []rule) {
	name := filepath.Join(dir, ".gitignore")
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	data, _ := os.ReadFile(name)
	text, _ := charset.Decode(string(data), "")
	for _, line := range strings.FieldsFunc(position.Body(text.UTF8), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if !strings.HasSuffix(line, `\ `) {
			line = strings.TrimRight(line, " ")
		}
		if line == "" || line[0] == '#' {
			continue
		}
		r := rule{dir: strings.TrimSuffix(dir, "/") + "/"}
		line, r.negated = strings.CutPrefix(line, "!")
		line, r.dirOnly = strings.CutSuffix(line, "/")
		if !strings.Contains(line, "/") {
			line = "**/" + line
		}
		// For git, a/** is what a holds, without a itself.
		if strings.HasSuffix(line, "/**") {
			line += "/*"
		}
		r.glob = literalBraces.Replace(strings.TrimPrefix(line, "/"))
		rules = append(rules, r)
	}
	return rules
}

func ignored(rules []rule, absolute string, isDir bool) bool {
	for _, r := range slices.Backward(rules) {
		if matches, _ := doublestar.Match(r.glob, strings.TrimPrefix(absolute, r.dir)); matches && (isDir || !r.dirOnly) {
			return !r.negated
		}
	}
	return false
}

// inheritedRules returns the rules of the folders above root, up to the top of the repository or, outside
// one, the working folder. If they ignore root itself, the user has asked for it anyway, and none apply.
func inheritedRules(root string) (rules []rule) {
	chain := []string{root}
	for dir := root; ; chain = append(chain, dir) {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			break
		}
		if dir == filepath.Dir(dir) {
			working, _ := os.Getwd()
			chain = chain[:slices.Index(chain, working)+1]
			break
		}
		dir = filepath.Dir(dir)
	}
	for i := len(chain) - 1; i > 0; i-- {
		rules = append(rules, readRules(chain[i])...)
		if ignored(rules, chain[i-1], true) || filepath.Base(chain[i-1]) == "node_modules" {
			rules = nil
		}
	}
	return rules
}
