package cmd

import (
	"slices"

	"github.com/tsast/tsast/internal/workspace"
)

// A linkGuard watches where the changes of a run really go.
type linkGuard struct {
	disk    *workspace.Workspace
	named   []string        // the real paths of the working folder, or of what the user named
	changed map[string]bool // real paths
	warned  map[string]bool // links
}

func newLinkGuard(paths []string) *linkGuard {
	g := &linkGuard{disk: workspace.Disk(), changed: map[string]bool{}, warned: map[string]bool{}}
	for _, path := range paths {
		g.named = append(g.named, g.disk.RealPath(g.disk.Base(path)))
	}
	if len(paths) == 0 {
		g.named = []string{g.disk.Cwd}
	}
	return g
}

// admit warns of a link that takes a change out of what the user named. It reports false if the file has
// come by before, under another name.
func (g *linkGuard) admit(c *console, file string) bool {
	target := g.disk.RealPath(file)
	isNew := !g.changed[target]
	g.changed[target] = true

	link := g.disk.LastLink(file)
	if link != "" && !g.warned[link] && !g.isNamed(target) {
		g.warned[link] = true
		reached := g.disk.Name(g.disk.RealPath(link))
		c.warn("%s is a link, so the change reaches %s, which you did not name", link, reached)
	}
	return isNew
}

func (g *linkGuard) isNamed(realPath string) bool {
	return slices.ContainsFunc(g.named, func(named string) bool { return workspace.Within(named, realPath) })
}
