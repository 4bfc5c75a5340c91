package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/text/jsontext"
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
	node ast.Node
}

func bindingsOf(d *ast.ImportDeclaration) (bindings []binding) {
	module, ok := d.ModuleSpecifier.(*ast.StringLiteral)
	if !ok {
		return nil
	}
	clause := d.ImportClause
	if clause == nil {
		return []binding{{Import{Module: module.Text}, d}}
	}
	if clause.Name != nil {
		bindings = append(bindings, binding{Import{module.Text, "default", clause.Name.Text, clause.IsTypeOnly}, clause.Name})
	}
	switch named := clause.NamedBindings.(type) {
	case *ast.NamespaceImport:
		bindings = append(bindings, binding{Import{module.Text, "*", named.Name.Text, clause.IsTypeOnly}, named})
	case *ast.NamedImports:
		for _, s := range named.Elements {
			name := s.Name.Text
			if s.PropertyName != nil {
				name = strings.Trim(ast.SourceText(s.PropertyName), `"'`)
			}
			bindings = append(bindings, binding{Import{module.Text, name, s.Name.Text, clause.IsTypeOnly || s.IsTypeOnly}, s})
		}
	}
	return bindings
}

// planImports returns the names that are new in the file.
func (e *Editor) planImports(plan *splice.Plan) (names []string) {
	if len(e.imports) > 0 && isCommonJS(e.file.SourceFile) {
		return e.planRequires(plan)
	}
	var present []binding
	var homes []*ast.ImportDeclaration // those whose braces stay
	for _, statement := range e.file.Statements {
		if d, ok := statement.(*ast.ImportDeclaration); ok {
			left, hasBraces := e.planRemovals(plan, d)
			if present = append(present, left...); hasBraces && d.Attributes == nil {
				homes = append(homes, d)
			}
		}
	}
	var lines [][]Import // the new statements
	for _, i := range e.imports {
		isSame := func(b binding) bool {
			return b.Module == i.Module && b.Name == i.Name && b.As == i.As && (i.TypeOnly || !b.TypeOnly)
		}
		if slices.ContainsFunc(present, isSame) {
			continue
		}
		if at := slices.IndexFunc(present, func(b binding) bool { return b.As == i.As && i.As != "" }); at >= 0 {
			plan.Refuse(present[at].node, "cannot import %q, because the file imports that name in another way; choose another with As", i.As)
		}
		present = append(present, binding{i, e.file.SourceFile})
		names = append(names, i.As)
		home := slices.IndexFunc(homes, func(d *ast.ImportDeclaration) bool {
			return inBraces(i) && bindingsOf(d)[0].Module == i.Module && (i.TypeOnly || !d.ImportClause.IsTypeOnly)
		})
		line := slices.IndexFunc(lines, func(l []Import) bool {
			return inBraces(i) && inBraces(l[0]) && l[0].Module == i.Module && l[0].TypeOnly == i.TypeOnly
		})
		switch {
		case home >= 0:
			clause := homes[home].ImportClause
			plan.Append(clause.NamedBindings, "elements", e.file.New(typePrefix(i.TypeOnly && !clause.IsTypeOnly)+specifier(i), 0))
		case line >= 0:
			lines[line] = append(lines[line], i)
		default:
			lines = append(lines, []Import{i})
		}
	}
	for _, line := range lines {
		e.planStatement(plan, e.file.New(e.statement(line), 0))
	}
	return names
}

// planRemovals returns what is left of a declaration, and whether any of that is in braces.
func (e *Editor) planRemovals(plan *splice.Plan, d *ast.ImportDeclaration) (left []binding, hasBraces bool) {
	var gone []binding
	for _, b := range bindingsOf(d) {
		if b.As != "" && slices.Contains(e.removed, b.As) {
			gone = append(gone, b)
		} else {
			left, hasBraces = append(left, b), b.node.Kind() == ast.KindImportSpecifier
		}
	}
	switch {
	case len(gone) == 0:
	case len(left) == 0:
		plan.Delete(d)
	case len(left) == 1 && left[0].node.Kind() == ast.KindIdentifier:
		plan.Delete(d.ImportClause.NamedBindings)
	default:
		for _, b := range gone {
			plan.Delete(b.node)
		}
	}
	return left, hasBraces
}

func (e *Editor) planStatement(plan *splice.Plan, code *splice.Code) {
	var last ast.Node
	for _, statement := range e.file.Statements {
		directive, ok := statement.(*ast.ExpressionStatement)
		if statement.Kind() != ast.KindImportDeclaration && (!ok || directive.Expression.Kind() != ast.KindStringLiteral) {
			break
		}
		last = statement
	}
	switch {
	case last != nil:
		plan.Insert(last, code, true)
	case len(e.file.Statements) > 0:
		plan.Insert(e.file.Statements[0], code, false)
	default:
		plan.Append(e.file.SourceFile, "statements", code)
	}
}

func inBraces(i Import) bool { return i.Name != "" && i.Name != "*" && i.Name != "default" }

func typePrefix(typeOnly bool) string { return map[bool]string{true: "type "}[typeOnly] }

func specifier(i Import) string {
	if i.As == i.Name || i.Name == "default" {
		return i.As
	}
	return i.Name + " as " + i.As
}

func (e *Editor) statement(imports []Import) string {
	var names []string
	for _, i := range imports {
		names = append(names, specifier(i))
	}
	first, clause := imports[0], strings.Join(names, ", ")
	if inBraces(first) {
		clause = "{ " + clause + " }"
	}
	if clause != "" {
		clause = typePrefix(first.TypeOnly) + clause + " from "
	}
	module, end := e.spelling(first.Module)
	return "import " + clause + module + end
}

// spelling returns a module's name in the file's quotes, and the file's end of a statement.
func (e *Editor) spelling(name string) (module, end string) {
	module, end = string(jsontext.AppendString(nil, name)), ";"
	for literal := range ast.All[*ast.StringLiteral](e.file.SourceFile) {
		if strings.HasPrefix(literal.Spelling, "'") && !strings.ContainsAny(name, `'"`) {
			module = "'" + module[1:len(module)-1] + "'"
		}
		break
	}
	for _, statement := range e.file.Statements {
		if slices.Contains([]ast.Kind{ast.KindImportDeclaration, ast.KindVariableStatement, ast.KindExpressionStatement}, statement.Kind()) {
			end = map[bool]string{true: ";"}[strings.HasSuffix(ast.SourceText(statement), ";")]
			break
		}
	}
	return module, end
}
