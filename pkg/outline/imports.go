package outline

import (
	"cmp"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

func imports(file *ast.SourceFile) []Import {
	found := []Import{}
	for _, r := range slices.Concat(file.ReferencedFiles, file.TypeReferenceDirectives) {
		at := file.Position(r.Start)
		found = append(found, Import{Range: Range{r.Start, r.End, at.Line, at.Column, nil}, Kind: "reference", Module: r.FileName, TypeOnly: true})
	}
	// Only in JavaScript do types in doc comments mean something to the compiler.
	ast.Walk(file, ast.Visitor{JSDoc: isJavaScript(file), Enter: func(n ast.Node) ast.Action {
		if i, specifier := importAt(n); specifier != nil {
			if i.Range = placeOf(n); specifier.Kind() == ast.KindStringLiteral || specifier.Kind() == ast.KindNoSubstitutionTemplateLiteral {
				i.Module = ast.NameOf(specifier)
			} else {
				i.Expression = code(specifier)
			}
			found = append(found, i)
		}
		return ast.Continue
	}})
	slices.SortStableFunc(found, func(a, b Import) int { return cmp.Compare(a.Start, b.Start) })
	return found
}

func isJavaScript(n ast.Node) bool { return n.Flags()&ast.FlagJavaScriptFile != 0 }

// importAt returns the import that n is and the node that names its module, or nil.
func importAt(n ast.Node) (Import, ast.Node) {
	switch n := n.(type) {
	case *ast.ImportDeclaration:
		return staticImport(n.ImportClause), n.ModuleSpecifier
	case *ast.JSDocImportTag:
		return staticImport(n.ImportClause), n.ModuleSpecifier
	case *ast.ExportDeclaration:
		i := Import{Kind: "re-export", TypeOnly: n.IsTypeOnly}
		for _, e := range exportsOf(n) {
			i.Names = append(i.Names, binding(cmp.Or(e.Local, e.Name), e.Name, e.TypeOnly))
		}
		return i, n.ModuleSpecifier
	case *ast.ImportEqualsDeclaration:
		if reference, ok := n.ModuleReference.(*ast.ExternalModuleReference); ok {
			return Import{Kind: "require", TypeOnly: n.IsTypeOnly, Names: []Binding{{Name: "*", As: n.Name.Text}}}, reference.Expression
		}
	case *ast.ImportType:
		if literal, ok := n.Argument.(*ast.LiteralType); ok {
			return Import{Kind: "dynamic", TypeOnly: true}, literal.Literal
		}
	case *ast.CallExpression:
		switch {
		case len(n.Arguments) == 0:
		case n.Expression.Kind() == ast.KindImportKeyword, n.Expression.Kind() == ast.KindMetaProperty && ast.NameOf(n.Expression) == "defer":
			return Import{Kind: "dynamic"}, n.Arguments[0]
		case isName(n.Expression, "require") && len(n.Arguments) == 1:
			return Import{Kind: "require", Names: required(n)}, n.Arguments[0]
		}
	}
	return Import{}, nil
}

func isName(n ast.Node, text string) bool {
	name, ok := n.(*ast.Identifier)
	return ok && name.Text == text
}

func binding(name, as string, typeOnly bool) Binding {
	if as == name {
		as = ""
	}
	return Binding{name, as, typeOnly}
}

func staticImport(clause *ast.ImportClause) Import {
	i := Import{Kind: "static"}
	if clause == nil {
		return i
	}
	i.TypeOnly = clause.IsTypeOnly
	if clause.Name != nil {
		i.Names = append(i.Names, binding("default", clause.Name.Text, i.TypeOnly))
	}
	switch bindings := clause.NamedBindings.(type) {
	case *ast.NamespaceImport:
		i.Names = append(i.Names, binding("*", bindings.Name.Text, i.TypeOnly))
	case *ast.NamedImports:
		for _, s := range bindings.Elements {
			i.Names = append(i.Names, binding(ast.NameOf(cmp.Or[ast.Node](s.PropertyName, s.Name)), s.Name.Text, i.TypeOnly || s.IsTypeOnly))
		}
	}
	return i
}

// required returns the names in const a = require("a") and const { b } = require("b").
func required(call *ast.CallExpression) (names []Binding) {
	switch target := field[ast.Node](call.Parent(), "name").(type) {
	case *ast.Identifier:
		if call.Parent().Kind() == ast.KindVariableDeclaration {
			names = append(names, binding("*", target.Text, false))
		}
	case *ast.ObjectBindingPattern:
		for _, e := range target.Elements {
			names = append(names, binding(ast.NameOf(cmp.Or[ast.Node](e.PropertyName, e.Name)), ast.NameOf(e.Name), false))
		}
	}
	return names
}

func exports(file *ast.SourceFile) []Export {
	found := []Export{}
	// Overloads and merged declarations export their name once.
	seen := map[[2]string]int{}
	for _, statement := range file.Statements {
		for _, e := range exportsOf(statement) {
			if i, ok := seen[[2]string{e.Name, e.From}]; ok {
				found[i].TypeOnly = found[i].TypeOnly && e.TypeOnly
				continue
			}
			seen[[2]string{e.Name, e.From}] = len(found)
			found = append(found, e)
		}
	}
	return found
}

func exportsOf(statement ast.Node) (found []Export) {
	switch s := statement.(type) {
	case *ast.ExportDeclaration:
		return listedExports(s)
	case *ast.ExportAssignment:
		if s.IsExportEquals {
			return []Export{assigned(s, "export=", s.Expression)}
		}
		return []Export{assigned(s, "default", s.Expression)}
	case *ast.ExpressionStatement:
		return commonJSExports(s.Expression)
	}
	if !ast.HasModifier(statement, ast.KindExportKeyword) {
		return nil
	}
	if s, ok := statement.(*ast.VariableStatement); ok {
		for _, variable := range variables(s) {
			found = append(found, Export{Range: placeOf(variable), Name: ast.NameOf(variable), Local: ast.NameOf(variable)})
		}
		return found
	}
	e := Export{Range: placeOf(statement), Name: ast.NameOf(statement), Local: ast.NameOf(statement)}
	e.TypeOnly = statement.Kind() == ast.KindInterfaceDeclaration || statement.Kind() == ast.KindTypeAliasDeclaration
	if ast.HasModifier(statement, ast.KindDefaultKeyword) {
		e.Name = "default"
	}
	return []Export{e}
}

func listedExports(s *ast.ExportDeclaration) (found []Export) {
	e := Export{Range: placeOf(s), Name: "*", TypeOnly: s.IsTypeOnly}
	if s.ModuleSpecifier != nil {
		e.From = ast.NameOf(s.ModuleSpecifier)
	}
	switch clause := s.ExportClause.(type) {
	case *ast.NamespaceExport:
		e.Name, e.Local = ast.NameOf(clause), "*"
	case *ast.NamedExports:
		for _, specifier := range clause.Elements {
			local := ast.NameOf(cmp.Or(specifier.PropertyName, specifier.Name))
			found = append(found, Export{placeOf(specifier), ast.NameOf(specifier), local, e.From, s.IsTypeOnly || specifier.IsTypeOnly})
		}
		return found
	}
	return []Export{e}
}

func assigned(at ast.Node, name string, value ast.Node) Export {
	e := Export{Range: placeOf(at), Name: name}
	if local, ok := value.(*ast.Identifier); ok {
		e.Local = local.Text
	}
	return e
}

func isModuleExports(n ast.Node) bool {
	access, ok := n.(*ast.PropertyAccessExpression)
	return ok && isName(access.Expression, "module") && isName(access.Name, "exports")
}

// commonJSExports reads exports.a = exports.b = value, and module.exports = { a, b }.
func commonJSExports(expression ast.Node) (found []Export) {
	for {
		assignment, ok := expression.(*ast.BinaryExpression)
		if !ok || assignment.OperatorToken.Kind() != ast.KindEqualsToken {
			return found
		}
		expression = assignment.Right
		object, isObject := expression.(*ast.ObjectLiteralExpression)
		switch access, _ := assignment.Left.(*ast.PropertyAccessExpression); {
		case access == nil:
		case isModuleExports(access) && isObject:
			for _, property := range object.Properties {
				if name := field[ast.Node](property, "name"); name != nil {
					found = append(found, assigned(property, ast.NameOf(name), cmp.Or(field[ast.Node](property, "initializer"), name)))
				}
			}
		case isModuleExports(access):
			found = append(found, assigned(assignment, "export=", expression))
		case isName(access.Expression, "exports") || isModuleExports(access.Expression):
			found = append(found, assigned(assignment, ast.NameOf(access), expression))
		}
	}
}
