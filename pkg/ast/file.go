package ast

import "github.com/tsast/tsast/internal/tree/hidden"

// A SourceFile is the root of a tree. Its tags give the names in the JSON of [WriteJSON].
type SourceFile struct {
	node
	Statements     []Statement     `json:"-"`
	EndOfFileToken *EndOfFileToken `json:"-"`

	FileName    string       `json:"-"`
	Diagnostics []Diagnostic `json:"-"` // the syntax errors

	// Text is the source in UTF-8. A UTF-8 file keeps its byte order mark, so offsets index the file too.
	Text string `json:"source"`
	// Encoding names the encoding from which Text was converted, or is "utf-8".
	Encoding string `json:"encoding,omitempty"`
	// EncodingGuessed reports that the file was not valid UTF-8, and was read as Windows-1252.
	EncodingGuessed bool `json:"encodingGuessed,omitempty"`

	ScriptKind        ScriptKind `json:"scriptKind,omitempty"`
	LanguageVersion   string     `json:"languageVersion,omitempty"` // the target, such as "esnext"
	IsDeclarationFile bool       `json:"isDeclarationFile,omitempty"`
	IsExternalModule  bool       `json:"isExternalModule,omitempty"` // a module, not a global script

	// These come from the triple-slash directives.
	ReferencedFiles         []FileReference `json:"referencedFiles,omitempty"`         // <reference path>
	TypeReferenceDirectives []FileReference `json:"typeReferenceDirectives,omitempty"` // <reference types>
	LibReferenceDirectives  []FileReference `json:"libReferenceDirectives,omitempty"`  // <reference lib>
	AmdDependencies         []AmdDependency `json:"amdDependencies,omitempty"`         // <amd-dependency>
	ModuleName              string          `json:"moduleName,omitempty"`              // <amd-module name>

	// Pragmas lists @ts-nocheck, @jsx and the like, at the top of the file.
	Pragmas []Directive `json:"pragmas,omitempty"`
	// CommentDirectives lists each @ts-ignore and @ts-expect-error.
	CommentDirectives []Directive `json:"commentDirectives,omitempty"`

	// JSDocDiagnostics lists the syntax errors in the doc comments of a JavaScript file.
	JSDocDiagnostics []Diagnostic `json:"jsDocDiagnostics,omitempty"`

	// Comments lists every comment, in order.
	Comments []Token `json:"comments,omitempty"`
	// Tokens lists every token, comment and run of white space; together they are Text.
	// It is nil unless the parser was given WithTokens.
	Tokens []Token `json:"tokens,omitempty"`
}

// A ScriptKind is the language in which a file is parsed.
type ScriptKind string

// The script kinds.
const (
	ScriptKindJS   ScriptKind = "js"
	ScriptKindJSX  ScriptKind = "jsx"
	ScriptKindTS   ScriptKind = "ts"
	ScriptKindTSX  ScriptKind = "tsx"
	ScriptKindJSON ScriptKind = "json"
)

// A Token is a token, a comment or a run of white space.
type Token struct {
	Kind  Kind   `json:"kind"`
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"-"` // as written, with the delimiters of a comment
}

// A FileReference is a triple-slash reference. Its range is that of FileName.
type FileReference struct {
	FileName       string `json:"fileName"`
	Start          int    `json:"start"`
	End            int    `json:"end"`
	ResolutionMode string `json:"resolutionMode,omitempty"` // "import", "require" or ""
	Preserve       bool   `json:"preserve,omitempty"`
}

// An AmdDependency is a /// <amd-dependency> directive.
type AmdDependency struct {
	Path string `json:"path"`
	Name string `json:"name,omitempty"`
}

// A Directive is a comment that instructs the compiler.
type Directive struct {
	Name     string `json:"name"` // in lower case, without the @
	Start    int    `json:"start"`
	End      int    `json:"end"`
	Argument string `json:"argument,omitempty"` // the h of @jsx h
}

// FileOf returns the file that holds n, or nil if n was not parsed.
func FileOf(n Node) *SourceFile {
	if shared := n.header().File; shared != nil {
		return shared.Root.(*SourceFile)
	}
	file, _ := n.(*SourceFile)
	return file
}

// SourceText returns n as it is written, without the comments before it. It is "" if n was not parsed.
func SourceText(n Node) string {
	file := FileOf(n)
	if file == nil || n.End() > len(file.Text) {
		return ""
	}
	return file.Text[n.Start():n.End()]
}

// cached returns what build gives, and keeps it with the tree under key. Each use has its own type of key.
// A tree that was not parsed has nowhere to keep it.
func cached[T any](shared *hidden.File[Node], key any, build func() T) T {
	if shared == nil {
		return build()
	}
	value, ok := shared.Indexes.Load(key)
	if !ok {
		value, _ = shared.Indexes.LoadOrStore(key, build())
	}
	return value.(T)
}
