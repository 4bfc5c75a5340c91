package types

import (
	"errors"
	"io/fs"
	"maps"
	"reflect"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// WithProject names a tsconfig file, or a folder with a tsconfig.json or a jsconfig.json. The default is
// the project of each file of [WithFiles], or else the nearest to the working folder.
func WithProject(path string) parser.Option {
	return settings.Change(func(o *project.Options) { o.Project = path })
}

// WithFiles names the files of interest; folders and globs work too. They are read under their
// project's options and with its other files. Without a project, the compiler's defaults apply.
func WithFiles(paths ...string) parser.Option {
	return settings.Change(func(o *project.Options) { o.Files = paths })
}

// WithFS reads from a file system in place of the disk, and from nowhere else. Its root is the working folder.
//
// It works in every package, for sources, configurations and scripts alike. The plugins of a tsconfig in it
// are not run, and what is made from its files is not written to the disk: both are errors. So is a nil one.
func WithFS(fileSystem fs.FS) parser.Option {
	value := reflect.ValueOf(fileSystem)
	isNilPointer := value.Kind() == reflect.Pointer && value.IsNil()
	if fileSystem == nil || isNilPointer {
		return settings.Reject(errors.New("WithFS has a nil file system; give it one, or leave it out to read the disk"))
	}
	return settings.Change(func(o *workspace.Options) { o.FS = fileSystem })
}

// WithOverlay adds or replaces files by their path, as an editor does with unsaved ones. It works in every package.
func WithOverlay(files map[string][]byte) parser.Option {
	return settings.Change(func(o *workspace.Options) { o.Overlay = files })
}

// WithCompilerOptions overrides the options of the project that is named, and not of those that it refers
// to. A solution without files of its own stands for its members. The options are written as in tsconfig.json:
//
//	map[string]any{"strict": false, "lib": []string{"es2022"}}
func WithCompilerOptions(options map[string]any) parser.Option {
	return settings.Change(func(o *project.Options) {
		merged := map[string]any{}
		maps.Copy(merged, o.CompilerOptions)
		maps.Copy(merged, options)
		o.CompilerOptions = merged
	})
}

// WithoutLib makes the first [Match] faster by leaving out the lib files. A pair whose answer could
// depend on them, such as one with an array, then gives an error.
func WithoutLib() parser.Option {
	return settings.Change(func(o *project.Options) { o.NoLib = true })
}
