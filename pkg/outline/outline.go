// Package outline summarises a file: what it imports, exports and declares. That is what a
// documentation generator or a dependency scanner needs.
//
// It reads only the tree, so types are given as they are written, and none is inferred. In a JavaScript
// file, those in doc comments count. The JSON of these structs is that of tsast outline --format json.
package outline

import "github.com/tsast/tsast/pkg/ast"

// An Outline is the summary of a file. Each list is in the order of the source.
type Outline struct {
	File         string        `json:"file"`
	Imports      []Import      `json:"imports"`
	Exports      []Export      `json:"exports"`
	Declarations []Declaration `json:"declarations"`
}

// A Range is where an entry is written.
type Range struct {
	Start  int      `json:"start"`
	End    int      `json:"end"`
	Line   int      `json:"line"`
	Column int      `json:"column"`
	Node   ast.Node `json:"-"` // nil for a triple-slash reference
}

// An Import is a dependency on another module or file.
type Import struct {
	Range
	// Kind is "static", "dynamic" for import(), "require", "re-export", or "reference" for a triple-slash one.
	Kind string `json:"kind"`
	// Module is "" if it is computed; Expression then has its source.
	Module     string    `json:"module"`
	Expression string    `json:"expression,omitempty"`
	TypeOnly   bool      `json:"typeOnly,omitempty"`
	Names      []Binding `json:"names,omitempty"`
}

// A Binding is a name that an import takes.
type Binding struct {
	Name     string `json:"name"` // in the other module; "default", or "*" for the whole of it
	As       string `json:"as,omitempty"`
	TypeOnly bool   `json:"typeOnly,omitempty"`
}

// An Export is a name that the file exports, with ES or CommonJS syntax.
type Export struct {
	Range
	// Name is "default", "*" for export *, or "export=" for export = and module.exports =.
	Name     string `json:"name"`
	Local    string `json:"local,omitempty"` // its name here or in From, if it has one
	From     string `json:"from,omitempty"`  // the module of a re-export
	TypeOnly bool   `json:"typeOnly,omitempty"`
}

// A Declaration is one at the top level, or a member of another. Each overload is one of its own.
type Declaration struct {
	Range
	// Kind is "variable", "function", "class", "interface", "enum", "type" or "namespace"; or "property",
	// "method", "constructor", "getter", "setter", "call", "construct", "index" or "member" (of an enum).
	// A variable whose value is a function or a class has that kind.
	Kind      string   `json:"kind"`
	Name      string   `json:"name"`
	Exported  bool     `json:"exported,omitempty"`
	Modifiers []string `json:"modifiers,omitempty"` // keywords such as "async" and "const", and decorators
	Optional  bool     `json:"optional,omitempty"`
	// Signature is the declaration on one line, without its body, value and comments.
	Signature      string      `json:"signature"`
	TypeParameters []string    `json:"typeParameters,omitempty"`
	Parameters     []Parameter `json:"parameters,omitempty"`
	ReturnType     string      `json:"returnType,omitempty"`
	Type           string      `json:"type,omitempty"`  // of a variable, a property or an alias
	Value          string      `json:"value,omitempty"` // of an enum's member, or any initial value that is a literal
	Extends        []string    `json:"extends,omitempty"`
	Implements     []string    `json:"implements,omitempty"`

	Doc     *Doc          `json:"doc,omitempty"`
	Members []Declaration `json:"members,omitempty"`
}

// A Parameter is one of a function's.
type Parameter struct {
	Name     string `json:"name"` // or a pattern
	Type     string `json:"type,omitempty"`
	Default  string `json:"default,omitempty"`
	Optional bool   `json:"optional,omitempty"`
	Rest     bool   `json:"rest,omitempty"`
	Doc      string `json:"doc,omitempty"` // from @param
}

// A Doc is a doc comment.
type Doc struct {
	Text string `json:"text"`
	Tags []Tag  `json:"tags,omitempty"`
}

// A Tag is a part of a doc comment such as "@param {string} name Who to greet".
type Tag struct {
	Tag  string `json:"tag"` // without the @
	Name string `json:"name,omitempty"`
	Type string `json:"type,omitempty"`
	Text string `json:"text,omitempty"`
}

// Of returns the outline of a parsed file. A node that was added to the tree has no source, so its entry
// has a kind and a name, and no place, types or values.
func Of(file *ast.SourceFile) *Outline {
	if file == nil {
		file = &ast.SourceFile{}
	}
	return &Outline{
		File:         file.FileName,
		Imports:      imports(file),
		Exports:      exports(file),
		Declarations: declarations(file.Statements),
	}
}
