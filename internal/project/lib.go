package project

import (
	"io/fs"
	"path"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/workspace"
)

// The lib files, such as lib.es5.d.ts, are embedded in the program.
const (
	libFolder      = "/@tsast/"        // where the compiler sees them
	embeddedFolder = "typescript/lib/" // where assets.Libs has them
)

// inLibFolder reports whether one of the compiler's paths is that of a lib file, which need not exist.
func inLibFolder(absolute string) bool {
	return strings.HasPrefix(absolute, libFolder)
}

// libName returns the name, such as "lib.es5.d.ts", for a path in libFolder.
func libName(absolute string) string {
	return strings.TrimPrefix(absolute, libFolder)
}

// embeddedPath returns where assets.Libs has the file at a path in libFolder.
func embeddedPath(absolute string) string {
	return path.Join(embeddedFolder, libName(absolute))
}

// isEmbedded reports whether assets.Libs has a file at a path.
func isEmbedded(embedded string) bool {
	info, err := fs.Stat(assets.Libs, embedded)
	return err == nil && !info.IsDir()
}

// isLibName reports whether a user's name is that of a lib file.
func isLibName(name string) bool {
	return strings.HasPrefix(name, "lib.") && isEmbedded(embeddedFolder+name)
}

// libSource returns the file at a path in libFolder. The user's limits and encoding do not concern it.
func libSource(absolute string) (workspace.Source, error) {
	text, err := assets.Libs.ReadFile(embeddedPath(absolute))
	source := workspace.Source{
		Name:   libName(absolute),
		Text:   charset.Text{UTF8: string(text), Encoding: charset.UTF8},
		FromFS: true,
	}
	return source, fault.In(source.Name, err)
}
