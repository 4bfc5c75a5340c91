// Package codemod changes many files at once: by a pattern, by renaming, or with a transformer.
//
// Nothing here writes. Each function returns values of [edit.Change], for [edit.Write] or for a diff.
// The options are those of packages parser and types.
package codemod

import (
	"io"
	"strings"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

// WithScriptOptions gives options to a transformer, which has them in the tools of defineTransformer.
func WithScriptOptions(options map[string]any) parser.Option {
	return settings.Change(func(o *script.Options) { o.Values = options })
}

// WithConsole names where scripts' console writes. By default that is nowhere.
func WithConsole(w io.Writer) parser.Option {
	return settings.Change(func(o *script.Options) { o.Console = w })
}

// WithWarnings names a function that hears of each use which [Rename] may have left behind: in a file that is outside
// the project or is not TypeScript, as a .vue file is, or on a value without a type.
func WithWarnings(hear func(error)) parser.Option {
	return settings.Change(func(o *project.Options) { o.Warn = hear })
}

// changeTo returns the change to a file that the compiler has read. The compiler has seen it without its byte order
// mark, so the new text lacks that too.
func changeTo(host *project.Host, path, newBody string) edit.Change {
	source, _ := host.Source(path) // It has been read.
	byteOrderMark := strings.TrimSuffix(source.UTF8, position.Body(source.UTF8))
	return edit.Change{
		File:     source.Name,
		Old:      source.UTF8,
		New:      byteOrderMark + newBody,
		Encoding: source.Encoding,
		FromFS:   source.FromFS,
	}
}
