package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

// An Import is one name from a module.
type Import struct {
	Module string
	// Name is that of the export: also "default", or "*" for the whole module. With "", the module is only run.
	Name string
	// As is the name in this file. It defaults to Name.
	As       string
	TypeOnly bool
}

// These values of Name are not exports that stand in braces.
const (
	defaultExport = "default"
	wholeModule   = "*"
)

// inBraces reports whether i is written as in import { a } from "m".
func (i Import) inBraces() bool {
	return i.Name != "" && i.Name != wholeModule && i.Name != defaultExport
}

// AddImport imports a name, unless the file already does. It joins an import from the same module, or
// else follows the imports at the top, below a shebang, references and directives such as "use client".
// A CommonJS file gets a require. A name that the changed file also declares is an error.
func (e *Editor) AddImport(i Import) {
	i.As = cmp.Or(i.As, i.Name)
	if !slices.Contains(e.imports, i) {
		e.imports = append(e.imports, i)
	}
}

// RemoveImport removes the import of a name, given as this file calls it, and the statement if nothing
// else is left of it. A name that is not imported is no error.
func (e *Editor) RemoveImport(name string) { e.removed = append(e.removed, name) }

// A binding is an import that the file has.
type binding struct {
	Import
	node ast.Node // what has to be deleted to remove it
}

// satisfies reports whether b makes another import needless. That of a value is good for its type too.
func (b binding) satisfies(wanted Import) bool {
	isSameName := b.Module == wanted.Module && b.Name == wanted.Name && b.As == wanted.As
	return isSameName && (wanted.TypeOnly || !b.TypeOnly)
}

// bindingsOf returns those of a declaration in the order of the source.
func bindingsOf(declaration *ast.ImportDeclaration) []binding {
	module, ok := declaration.ModuleSpecifier.(*ast.StringLiteral)
	if !ok {
		return nil
	}
	clause := declaration.ImportClause
	if clause == nil {
		return []binding{{Import: Import{Module: module.Text}, node: declaration}}
	}

	var bindings []binding
	if clause.Name != nil {
		imported := Import{Module: module.Text, Name: defaultExport, As: clause.Name.Text, TypeOnly: clause.IsTypeOnly}
		bindings = append(bindings, binding{Import: imported, node: clause.Name})
	}
	switch named := clause.NamedBindings.(type) {
	case *ast.NamespaceImport:
		imported := Import{Module: module.Text, Name: wholeModule, As: named.Name.Text, TypeOnly: clause.IsTypeOnly}
		bindings = append(bindings, binding{Import: imported, node: named})
	case *ast.NamedImports:
		for _, specifier := range named.Elements {
			imported := Import{
				Module:   module.Text,
				Name:     exportNamedBy(specifier),
				As:       specifier.Name.Text,
				TypeOnly: clause.IsTypeOnly || specifier.IsTypeOnly,
			}
			bindings = append(bindings, binding{Import: imported, node: specifier})
		}
	}
	return bindings
}

// exportNamedBy returns the a of { a }, { a as b } or { "a" as b }.
func exportNamedBy(specifier *ast.ImportSpecifier) string {
	if specifier.PropertyName == nil {
		return specifier.Name.Text
	}
	return strings.Trim(ast.SourceText(specifier.PropertyName), `"'`)
}

// planImports adds the removals and the additions of imports to a plan. It returns the names that are new in the file.
func (e *Editor) planImports(plan *splice.Plan) []string {
	if len(e.imports) > 0 && isCommonJS(e.file.SourceFile) {
		return planRequires(plan, e.imports)
	}

	planner := importPlanner{plan: plan}
	for _, statement := range e.file.Statements {
		if declaration, ok := statement.(*ast.ImportDeclaration); ok {
			planner.remove(declaration, e.removed)
		}
	}
	for _, wanted := range e.imports {
		planner.add(wanted)
	}
	for _, imports := range planner.newStatements {
		insertAtTop(plan, importStatement(e.file.SourceFile, imports))
	}
	return planner.newNames
}

// An importPlanner first goes through the declarations that a file has, and then finds a place for each new import.
type importPlanner struct {
	plan     *splice.Plan
	present  []binding                // what stays, and what has been added
	joinable []*ast.ImportDeclaration // those whose braces stay, and can take another name

	newStatements [][]Import
	newNames      []string
}

// remove deletes some names from a declaration, and notes what is left of it.
func (p *importPlanner) remove(declaration *ast.ImportDeclaration, names []string) {
	var gone, left []binding
	for _, b := range bindingsOf(declaration) {
		if b.As != "" && slices.Contains(names, b.As) {
			gone = append(gone, b)
		} else {
			left = append(left, b)
		}
	}

	onlyDefaultIsLeft := len(left) == 1 && left[0].node.Kind() == ast.KindIdentifier
	switch {
	case len(gone) == 0:
		// The declaration stays as it is.
	case len(left) == 0:
		p.plan.Delete(declaration)
	case onlyDefaultIsLeft:
		p.plan.Delete(declaration.ImportClause.NamedBindings)
	default:
		for _, b := range gone {
			p.plan.Delete(b.node)
		}
	}

	p.present = append(p.present, left...)
	keepsBraces := slices.ContainsFunc(left, func(b binding) bool { return b.node.Kind() == ast.KindImportSpecifier })
	if keepsBraces && declaration.Attributes == nil {
		p.joinable = append(p.joinable, declaration)
	}
}

// add puts an import into a declaration of the file if it can, and else into a new one.
func (p *importPlanner) add(wanted Import) {
	if slices.ContainsFunc(p.present, func(b binding) bool { return b.satisfies(wanted) }) {
		return
	}
	p.refuseIfTaken(wanted.As)
	p.present = append(p.present, binding{Import: wanted, node: p.plan.SourceFile})
	p.newNames = append(p.newNames, wanted.As)

	if clause := p.clauseToJoin(wanted); clause != nil {
		text := specifierOf(wanted)
		if wanted.TypeOnly && !clause.IsTypeOnly {
			text = "type " + text
		}
		p.plan.Append(clause.NamedBindings, "elements", p.plan.New(text, 0))
		return
	}
	for i := range p.newStatements {
		if canShareStatement(p.newStatements[i][0], wanted) {
			p.newStatements[i] = append(p.newStatements[i], wanted)
			return
		}
	}
	p.newStatements = append(p.newStatements, []Import{wanted})
}

func (p *importPlanner) refuseIfTaken(name string) {
	if name == "" {
		return
	}
	for _, b := range p.present {
		if b.As == name {
			const format = "cannot import %q, because the file imports that name in another way; choose another with As"
			p.plan.Refuse(b.node, format, name)
			return
		}
	}
}

// clauseToJoin returns that of the first declaration whose braces can take an import, or nil.
func (p *importPlanner) clauseToJoin(wanted Import) *ast.ImportClause {
	if !wanted.inBraces() {
		return nil
	}
	for _, declaration := range p.joinable {
		isSameModule := bindingsOf(declaration)[0].Module == wanted.Module
		wouldLoseValue := declaration.ImportClause.IsTypeOnly && !wanted.TypeOnly
		if isSameModule && !wouldLoseValue {
			return declaration.ImportClause
		}
	}
	return nil
}

func canShareStatement(a, b Import) bool {
	return a.inBraces() && b.inBraces() && a.Module == b.Module && a.TypeOnly == b.TypeOnly
}

// insertAtTop adds a statement after the imports and the directives with which the file starts.
func insertAtTop(plan *splice.Plan, text string) {
	var last ast.Node
	for _, statement := range plan.Statements {
		if statement.Kind() != ast.KindImportDeclaration && !isDirective(statement) {
			break
		}
		last = statement
	}

	code := plan.New(text, 0)
	switch {
	case last != nil:
		plan.Insert(last, code, true)
	case len(plan.Statements) > 0:
		plan.Insert(plan.Statements[0], code, false)
	default:
		plan.Append(plan.SourceFile, "statements", code)
	}
}

// isDirective reports whether a statement is a lone string, such as "use client".
func isDirective(statement ast.Statement) bool {
	expression, ok := statement.(*ast.ExpressionStatement)
	return ok && expression.Expression.Kind() == ast.KindStringLiteral
}
