package script

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/workspace"
)

// These are esbuild's, in its order.
var (
	mainFields = []string{"module", "main"}
	extensions = []string{".tsx", ".ts", ".jsx", ".js", ".json"}
	// An import may name the JavaScript that a file would become.
	sourceExtensions = map[string][]string{".js": {".ts", ".tsx"}, ".jsx": {".ts", ".tsx"}, ".mjs": {".mts"}, ".cjs": {".cts"}}
)

// A resolver finds the file for one import in a workspace, as Node and esbuild do. Its functions return ""
// if they find none.
type resolver struct {
	ctx       context.Context
	files     *workspace.Workspace
	isRequire bool
	// usedMemory says that the answer rests on a file of the overlay.
	usedMemory bool
}

func (r *resolver) resolve(specifier, folder string) string {
	found := ""
	first, _, _ := strings.Cut(specifier, "/")
	switch {
	case path.IsAbs(specifier):
		found = r.fileOrFolder(specifier)
	case first == "." || first == "..":
		found = r.fileOrFolder(path.Join(folder, specifier))
	case strings.HasPrefix(specifier, "#"):
		found = r.privateImport(specifier, folder)
	default:
		found = r.inPackages(specifier, folder)
	}
	if found == "" {
		return ""
	}
	return r.files.RealPath(found)
}

func (r *resolver) isFile(name string) bool {
	r.usedMemory = r.usedMemory || r.files.InMemory(name)
	return r.files.Kind(name) == workspace.File
}

func (r *resolver) file(name string) string {
	candidates := []string{name}
	for _, extension := range extensions {
		candidates = append(candidates, name+extension)
	}
	for _, extension := range sourceExtensions[path.Ext(name)] {
		candidates = append(candidates, strings.TrimSuffix(name, path.Ext(name))+extension)
	}
	if i := slices.IndexFunc(candidates, r.isFile); i >= 0 {
		return candidates[i]
	}
	return ""
}

func (r *resolver) fileOrFolder(name string) string {
	candidates := []string{name}
	manifest := r.manifest(name)
	for _, field := range mainFields {
		if main := manifest.Member(field); main != nil && main.Type == jsontext.String {
			candidates = append(candidates, path.Join(name, main.Text), path.Join(name, main.Text, "index"))
		}
	}
	for _, candidate := range append(candidates, path.Join(name, "index")) {
		if found := r.file(candidate); found != "" {
			return found
		}
	}
	return ""
}

// manifest returns a folder's package.json, with its keys in order. One that is missing or broken is empty.
func (r *resolver) manifest(folder string) *jsontext.Value {
	var value jsontext.Value
	if name := path.Join(folder, "package.json"); r.isFile(name) {
		text, _ := r.files.ReadCertain(r.ctx, name)
		value, _ = jsontext.Parse(text, func(*jsontext.Value) {})
	}
	return &value
}

func (r *resolver) privateImport(specifier, folder string) string {
	name := r.files.Nearest(folder, "package.json")
	if name == "" {
		return ""
	}
	root := path.Dir(name)
	target := r.mapped(r.manifest(root).Member("imports"), specifier)
	if target == "" || strings.HasPrefix(target, "./") {
		return r.target(root, target)
	}
	return r.inPackages(target, root)
}

func (r *resolver) inPackages(specifier, folder string) string {
	parts := strings.Split(specifier, "/")
	nameLength := 1
	if strings.HasPrefix(specifier, "@") {
		nameLength = min(2, len(parts))
	}
	name := path.Join(parts[:nameLength]...)
	subpath := "." + strings.TrimPrefix(specifier, name)

	for ; ; folder = path.Dir(folder) {
		root := path.Join(folder, "node_modules", name)
		if exports := r.manifest(root).Member("exports"); exports != nil && exports.Type != jsontext.Null {
			return r.target(root, r.exported(exports, subpath))
		}
		if found := r.fileOrFolder(path.Join(root, subpath)); found != "" || folder == "/" {
			return found
		}
	}
}

func (r *resolver) target(root, target string) string {
	if target == "" {
		return ""
	}
	return r.file(path.Join(root, target))
}

// exported returns the path that a package's "exports" give for a subpath.
func (r *resolver) exported(exports *jsontext.Value, subpath string) string {
	hasSubpaths := exports.Type == jsontext.Object && len(exports.Items) > 0 && strings.HasPrefix(exports.Items[0].Key, ".")
	switch {
	case hasSubpaths:
		return r.mapped(exports, subpath)
	case subpath == ".":
		return r.chosen(exports)
	}
	return ""
}

// mapped looks a name up in "exports" or "imports". Of the keys with a *, the one with the longest start wins.
func (r *resolver) mapped(table *jsontext.Value, name string) (target string) {
	if table == nil {
		return ""
	}
	if exact := table.Member(name); exact != nil {
		return r.chosen(exact)
	}
	longest := -1
	for _, entry := range table.Items {
		before, after, hasStar := strings.Cut(entry.Key, "*")
		rest, starts := strings.CutPrefix(name, before)
		middle, ends := strings.CutSuffix(rest, after)
		if hasStar && starts && ends && len(before) > longest {
			longest = len(before)
			target = strings.ReplaceAll(r.chosen(&entry), "*", middle)
		}
	}
	return target
}

// chosen returns the first target whose conditions hold.
func (r *resolver) chosen(value *jsontext.Value) string {
	conditions := []string{"default", "import"}
	if r.isRequire {
		conditions = []string{"default", "require"}
	}
	for open := []*jsontext.Value{value}; len(open) > 0; {
		next := open[len(open)-1]
		open = open[:len(open)-1]
		if next.Type == jsontext.String {
			return next.Text
		}
		for i := range slices.Backward(next.Items) {
			if next.Type == jsontext.Array || slices.Contains(conditions, next.Items[i].Key) {
				open = append(open, &next.Items[i])
			}
		}
	}
	return ""
}
