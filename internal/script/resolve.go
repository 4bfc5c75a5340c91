package script

import (
	"context"
	"path"
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/workspace"
)

// These are esbuild's, in its order.
var (
	mainFields = []string{"module", "main"}
	extensions = []string{".tsx", ".ts", ".jsx", ".js", ".json"}

	// An import may name the JavaScript that a file would become.
	sourceExtensions = map[string][]string{
		".js":  {".ts", ".tsx"},
		".jsx": {".ts", ".tsx"},
		".mjs": {".mts"},
		".cjs": {".cts"},
	}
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

// resolve returns the real path of the file that an import in a folder names.
func (r *resolver) resolve(specifier, folder string) string {
	found := r.find(specifier, folder)
	if found == "" {
		return ""
	}
	return r.files.RealPath(found)
}

func (r *resolver) find(specifier, folder string) string {
	firstPart, _, _ := strings.Cut(specifier, "/")
	switch {
	case path.IsAbs(specifier):
		return r.fileOrFolder(specifier)
	case firstPart == "." || firstPart == "..":
		return r.fileOrFolder(path.Join(folder, specifier))
	case strings.HasPrefix(specifier, "#"):
		return r.privateImport(specifier, folder)
	}
	return r.inPackages(specifier, folder)
}

func (r *resolver) isFile(name string) bool {
	r.usedMemory = r.usedMemory || r.files.InMemory(name)
	return r.files.Kind(name) == workspace.File
}

// file finds a file by its name, to which it may add an extension, or in which it may replace one.
func (r *resolver) file(name string) string {
	candidates := []string{name}
	for _, extension := range extensions {
		candidates = append(candidates, name+extension)
	}
	written := path.Ext(name)
	for _, extension := range sourceExtensions[written] {
		candidates = append(candidates, strings.TrimSuffix(name, written)+extension)
	}

	for _, candidate := range candidates {
		if r.isFile(candidate) {
			return candidate
		}
	}
	return ""
}

// fileOrFolder finds a file, or else the main file or the index of a folder.
func (r *resolver) fileOrFolder(name string) string {
	candidates := []string{name}
	manifest := r.manifest(name)
	for _, field := range mainFields {
		main := manifest.Member(field)
		if main != nil && main.Type == jsontext.String {
			candidates = append(candidates, path.Join(name, main.Text), path.Join(name, main.Text, "index"))
		}
	}
	candidates = append(candidates, path.Join(name, "index"))

	for _, candidate := range candidates {
		if found := r.file(candidate); found != "" {
			return found
		}
	}
	return ""
}

// manifest returns a folder's package.json, with its keys in order. One that is missing or broken is empty.
func (r *resolver) manifest(folder string) *jsontext.Value {
	name := path.Join(folder, "package.json")
	if !r.isFile(name) {
		return &jsontext.Value{}
	}
	text, _ := r.files.ReadCertain(r.ctx, name)
	manifest, _ := jsontext.Parse(text, func(*jsontext.Value) {})
	return &manifest
}

// privateImport finds a name such as "#log" through the "imports" of the package that a folder is in.
func (r *resolver) privateImport(specifier, folder string) string {
	manifestPath := r.files.Nearest(folder, "package.json")
	if manifestPath == "" {
		return ""
	}
	root := path.Dir(manifestPath)

	target := r.mappedTarget(r.manifest(root).Member("imports"), specifier)
	if target == "" || strings.HasPrefix(target, "./") {
		return r.targetFile(root, target)
	}
	return r.inPackages(target, root)
}

// inPackages finds a name such as "lodash/fp" in the node_modules of a folder, or of one above it.
func (r *resolver) inPackages(specifier, folder string) string {
	name, subpath := splitPackage(specifier)
	for {
		root := path.Join(folder, "node_modules", name)

		// A package with "exports" offers nothing else, and ends the search.
		exports := r.manifest(root).Member("exports")
		if exports != nil && exports.Type != jsontext.Null {
			return r.targetFile(root, r.exportedTarget(exports, subpath))
		}
		if found := r.fileOrFolder(path.Join(root, subpath)); found != "" {
			return found
		}

		if folder == "/" {
			return ""
		}
		folder = path.Dir(folder)
	}
}

// splitPackage splits "@scope/name/part" into "@scope/name" and "./part". The package itself has the subpath ".".
func splitPackage(specifier string) (name, subpath string) {
	parts := strings.Split(specifier, "/")
	partsInName := 1
	if strings.HasPrefix(specifier, "@") {
		partsInName = min(2, len(parts))
	}
	name = path.Join(parts[:partsInName]...)
	return name, "." + strings.TrimPrefix(specifier, name)
}

// targetFile finds the file for a target, which may be "", of the package in the folder root.
func (r *resolver) targetFile(root, target string) string {
	if target == "" {
		return ""
	}
	return r.file(path.Join(root, target))
}
