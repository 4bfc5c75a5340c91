// Package lint runs rules over files: the built-in ones, rules written in TypeScript or in Go, and rules
// declared in tsast.json. docs/lint.md is the guide.
//
// The options are those of packages parser and types, and codemod's WithConsole.
package lint

import (
	"context"
	"errors"

	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// A Rule finds one sort of problem.
type Rule struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	// Types says that the rule needs the checker, which is loaded only for such rules.
	Types bool `json:"types"`
	// Options has each option with its default. A configuration may set only these.
	Options map[string]any `json:"options,omitempty"`
	// Create is called once for each file. It is nil for a rule from [LoadRules] or [BuiltIn].
	Create func(*Context) Listeners `json:"-"`

	script   *script.Bundle // of a rule in TypeScript; that of a built-in one is empty
	declared *declared      // of a rule that a configuration declares
}

// isInGo reports whether the rule is neither a script nor declared.
func (r *Rule) isInGo() bool { return r.Create != nil }

// isUsersScript reports whether the rule is in TypeScript, and not built in.
func (r *Rule) isUsersScript() bool { return r.script != nil && r.script.Path != "" }

// computes reports whether the rule is declared, and has expressions.
func (r *Rule) computes() bool { return r.declared != nil && r.declared.lets != nil }

// Listeners maps selectors to functions, which get the nodes that match in the order of the source. With
// ":exit" after its selector, a function gets a node after all that is inside it.
type Listeners map[string]func(ast.Node)

// A Context is what a rule in Go has for one file. It is the context of the run too, for calls to the
// checker. A rule that cannot go on may panic, which is reported as its failure.
type Context struct {
	context.Context
	File    *ast.SourceFile
	Options map[string]any // numbers from a configuration are float64
	// Program has File among its trees. It is nil unless the rule asks for types.
	Program *types.Program
	// Captures has, while a listener runs, those of the :code("…") in its selector.
	Captures map[string]query.Capture

	scopes func() (*types.Scopes, error)
	found  []Problem
}

// Scopes returns the scopes of the file.
func (c *Context) Scopes() (*types.Scopes, error) { return c.scopes() }

// Info returns the facts about the nodes of the file, for a rule that asks for types. All rules share them.
func (c *Context) Info() (*types.Info, error) {
	if c.Program == nil {
		return nil, errors.New("the checker is not loaded; set Types in the rule")
	}
	return c.Program.Info(c, c.File.FileName)
}

// Report notes a problem at a node. The edits of its fix are applied together or not at all.
func (c *Context) Report(n ast.Node, message string, fix ...Edit) {
	c.found = append(c.found, problemAt(c.File, n.Start(), n.End(), message, fixOf(c.File, fix)))
}

// An Edit is new text for a node, or if that is nil, for a range. Text for a node gets the brackets and the
// indentation that its place needs; an empty one deletes the node with its comma or its line.
type Edit struct {
	Node       ast.Node
	Start, End int
	Text       string
}
