package types

import (
	"context"
	"encoding/json"
	"iter"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// Scopes is what the compiler's binder finds in one file. Its JSON is that of tsast scopes --format json.
type Scopes struct {
	File string `json:"file"`
	// Scopes starts with the file's own, and has each scope before those inside it. A block without
	// bindings is left out.
	Scopes []Scope `json:"scopes"`
	// Globals lists the names that the file uses and does not declare.
	Globals     []Global         `json:"globals"`
	Diagnostics []ast.Diagnostic `json:"diagnostics"` // the syntax errors

	Text            string `json:"-"` // the source in UTF-8
	EncodingGuessed bool   `json:"-"` // see [ast.SourceFile]
}

// A Range is a part of the file.
type Range struct {
	Start  int `json:"start"`
	End    int `json:"end"`
	Line   int `json:"line"`
	Column int `json:"column"`
}

// A Scope is a part of the file with names of its own.
type Scope struct {
	Range
	// Kind is "module", "global", "function", "class", "namespace", "enum", "block", "catch" or "type".
	Kind     string    `json:"kind"`
	Name     string    `json:"name,omitempty"`
	Parent   int       `json:"parent"` // its index in Scopes, or -1
	Bindings []Binding `json:"bindings"`
}

// A Binding is a name that a scope declares. Its range is that of the name in its first declaration.
type Binding struct {
	Range
	Name string `json:"name"`
	Kind string `json:"kind"` // as for a [Symbol]; every import is "import"
	Uses []Use  `json:"uses"` // its declaration is none
	// Unused is what noUnusedLocals and noUnusedParameters report. So an export, a global and a
	// parameter that starts with _ are never unused, and a variable that is only written is.
	Unused  bool   `json:"unused,omitempty"`
	Shadows *Range `json:"shadows,omitempty"` // the binding of the same name in a scope around this one
}

// A Use is a mention of a name. In a += 1 it both reads and writes.
type Use struct {
	Range
	Read  bool `json:"read"`
	Write bool `json:"write"`
}

// A Global is a name that comes from outside the file.
type Global struct {
	Name string `json:"name"`
	Uses []Use  `json:"uses"`
}

// ScopesOf analyses src as a lone file of the given name. It needs no project, and follows no import.
// For syntax errors it returns both the scopes and a [*parser.SyntaxError].
func ScopesOf(ctx context.Context, name string, src []byte, opts ...parser.Option) (*Scopes, error) {
	all := settings.Of(opts...)
	source, err := workspace.FromBytes(name, src, all)
	if err != nil {
		return nil, err
	}
	return analyse(ctx, source, syntax.OptionsOf(all))
}

// ScopesOfFiles analyses files, folders and globs as [parser.ParseFiles] parses them.
func ScopesOfFiles(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[*Scopes, error] {
	all := settings.Of(opts...)
	parsing := syntax.OptionsOf(all)
	return workspace.Each(ctx, paths, all, func(ctx context.Context, source workspace.Source) (*Scopes, error) {
		return analyse(ctx, source, parsing)
	})
}

func analyse(ctx context.Context, source workspace.Source, parsing syntax.Options) (*Scopes, error) {
	call := syntax.Call("scopes", source, parsing)
	call.Timeout = project.TimeLimit(parsing.Limits, len(source.UTF8))
	call.Snapshot = project.WithoutLibs
	call.Host = func(string, []string) (string, bool) { return "", false } // There are no other files.
	reply, err := project.Calls(parsing.Limits).Call(ctx, call)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}

	scopes := &Scopes{File: source.Name, Text: source.UTF8, EncodingGuessed: source.Guessed}
	if err := json.Unmarshal([]byte(reply), scopes); err != nil {
		return nil, fault.In(source.Name, err)
	}
	scopes.place(position.NewIndex(source.UTF8))
	if len(scopes.Diagnostics) > 0 {
		wire.Place(scopes.Diagnostics, source.Name, source.UTF8)
		return scopes, &parser.SyntaxError{Diagnostics: scopes.Diagnostics}
	}
	return scopes, nil
}

// place turns each range as V8 sends it, in UTF-16 units, into one in bytes with its line and column.
func (s *Scopes) place(index *position.Index) {
	for i := range s.Scopes {
		scope := &s.Scopes[i]
		placeRange(index, &scope.Range)
		for j := range scope.Bindings {
			placeBinding(index, &scope.Bindings[j])
		}
	}
	for _, global := range s.Globals {
		placeUses(index, global.Uses)
	}
}

func placeBinding(index *position.Index, binding *Binding) {
	placeRange(index, &binding.Range)
	placeUses(index, binding.Uses)
	if binding.Shadows != nil {
		placeRange(index, binding.Shadows)
	}
}

func placeUses(index *position.Index, uses []Use) {
	for i := range uses {
		placeRange(index, &uses[i].Range)
	}
}

func placeRange(index *position.Index, r *Range) {
	r.Start, r.End, r.Line, r.Column = index.Range(r.Start, r.End)
}
