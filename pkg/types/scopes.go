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
	s := settings.Of(opts...)
	source, err := workspace.FromBytes(name, src, s)
	if err != nil {
		return nil, err
	}
	return analyse(ctx, source, syntax.OptionsOf(s))
}

// ScopesOfFiles analyses files, folders and globs as [parser.ParseFiles] parses them.
func ScopesOfFiles(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[*Scopes, error] {
	s := settings.Of(opts...)
	parsing := syntax.OptionsOf(s)
	return workspace.Each(ctx, paths, s, func(ctx context.Context, source workspace.Source) (*Scopes, error) {
		return analyse(ctx, source, parsing)
	})
}

func analyse(ctx context.Context, source workspace.Source, parsing syntax.Options) (*Scopes, error) {
	call := syntax.Call("scopes", source, parsing)
	call.Timeout = project.TimeLimit(parsing.Limits, len(source.UTF8))
	call.Host = func(string, []string) (string, bool) { return "", false } // there are no other files
	scopes := &Scopes{File: source.Name, Text: source.UTF8, EncodingGuessed: source.Guessed}
	text, err := project.Calls(parsing.Limits).Call(ctx, call)
	if err == nil {
		err = json.Unmarshal([]byte(text), scopes)
	}
	if err != nil {
		return nil, fault.In(source.Name, err)
	}
	scopes.place(position.NewIndex(source.UTF8))
	if len(scopes.Diagnostics) > 0 {
		wire.Place(scopes.Diagnostics, source.Name, source.UTF8)
		return scopes, &parser.SyntaxError{Diagnostics: scopes.Diagnostics}
	}
	return scopes, nil
}

func (s *Scopes) place(index *position.Index) {
	place := func(r *Range) { r.Start, r.End, r.Line, r.Column = index.Range(r.Start, r.End) }
	placeUses := func(uses []Use) {
		for i := range uses {
			place(&uses[i].Range)
		}
	}
	for i := range s.Scopes {
		place(&s.Scopes[i].Range)
		for j := range s.Scopes[i].Bindings {
			b := &s.Scopes[i].Bindings[j]
			place(&b.Range)
			if placeUses(b.Uses); b.Shadows != nil {
				place(b.Shadows)
			}
		}
	}
	for _, global := range s.Globals {
		placeUses(global.Uses)
	}
}
