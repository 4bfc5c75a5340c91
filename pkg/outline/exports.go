package outline

import (
	"cmp"

	"github.com/tsast/tsast/pkg/ast"
)

// exports returns what the statements at the top level of a file export.
func exports(file *ast.SourceFile) []Export {
	type identity struct{ name, from string }

	found := []Export{}
	indexes := map[identity]int{} // in found
	for _, statement := range file.Statements {
		for _, export := range exportsOf(statement) {
			// Overloads and merged declarations export their name once.
			key := identity{name: export.Name, from: export.From}
			if i, seen := indexes[key]; seen {
				found[i].TypeOnly = found[i].TypeOnly && export.TypeOnly
				continue
			}
			indexes[key] = len(found)
			found = append(found, export)
		}
	}
	return found
}

func exportsOf(statement ast.Node) []Export {
	switch statement := statement.(type) {
	case *ast.ExportDeclaration:
		return listedExports(statement)
	case *ast.ExportAssignment:
		name := "default"
		if statement.IsExportEquals {
			name = "export="
		}
		return []Export{assignedExport(statement, name, statement.Expression)}
	case *ast.ExpressionStatement:
		return commonJSExports(statement.Expression)
	}

	if ast.HasModifier(statement, ast.KindExportKeyword) {
		return declaredExports(statement)
	}
	return nil
}

// declaredExports reads a declaration that has the export modifier.
func declaredExports(statement ast.Node) []Export {
	if statement, ok := statement.(*ast.VariableStatement); ok {
		var found []Export
		for _, variable := range variables(statement) {
			found = append(found, exportUnderOwnName(variable))
		}
		return found
	}

	export := exportUnderOwnName(statement)
	kind := statement.Kind()
	export.TypeOnly = kind == ast.KindInterfaceDeclaration || kind == ast.KindTypeAliasDeclaration
	if ast.HasModifier(statement, ast.KindDefaultKeyword) {
		export.Name = "default"
	}
	return []Export{export}
}

func exportUnderOwnName(declaration ast.Node) Export {
	name := ast.NameOf(declaration)
	return Export{Range: placeOf(declaration), Name: name, Local: name}
}

// listedExports reads export { a as b }, export * as c and export *, each with any "from".
func listedExports(declaration *ast.ExportDeclaration) []Export {
	from := ""
	if declaration.ModuleSpecifier != nil {
		from = ast.NameOf(declaration.ModuleSpecifier)
	}

	if list, ok := declaration.ExportClause.(*ast.NamedExports); ok {
		var found []Export
		for _, specifier := range list.Elements {
			found = append(found, Export{
				Range:    placeOf(specifier),
				Name:     ast.NameOf(specifier),
				Local:    originalName(specifier.PropertyName, specifier.Name),
				From:     from,
				TypeOnly: declaration.IsTypeOnly || specifier.IsTypeOnly,
			})
		}
		return found
	}

	whole := Export{Range: placeOf(declaration), Name: "*", From: from, TypeOnly: declaration.IsTypeOnly}
	if namespace, ok := declaration.ExportClause.(*ast.NamespaceExport); ok {
		whole.Name = ast.NameOf(namespace)
		whole.Local = "*"
	}
	return []Export{whole}
}

// assignedExport returns the export of a value, which has a local name only if it is an identifier.
func assignedExport(at ast.Node, name string, value ast.Node) Export {
	export := Export{Range: placeOf(at), Name: name}
	if local, ok := value.(*ast.Identifier); ok {
		export.Local = local.Text
	}
	return export
}

// commonJSExports reads a chain of assignments, such as exports.a = exports.b = value.
func commonJSExports(expression ast.Node) []Export {
	var found []Export
	for {
		assignment, ok := expression.(*ast.BinaryExpression)
		if !ok || assignment.OperatorToken.Kind() != ast.KindEqualsToken {
			return found
		}
		found = append(found, exportsOfAssignment(assignment)...)
		expression = assignment.Right
	}
}

// exportsOfAssignment reads an assignment to module.exports, module.exports.a or exports.a.
func exportsOfAssignment(assignment *ast.BinaryExpression) []Export {
	target, ok := assignment.Left.(*ast.PropertyAccessExpression)
	if !ok {
		return nil
	}

	if isModuleExports(target) {
		if object, ok := assignment.Right.(*ast.ObjectLiteralExpression); ok {
			return exportsOfObject(object)
		}
		return []Export{assignedExport(assignment, "export=", assignment.Right)}
	}
	if isName(target.Expression, "exports") || isModuleExports(target.Expression) {
		return []Export{assignedExport(assignment, ast.NameOf(target), assignment.Right)}
	}
	return nil
}

// exportsOfObject reads the object in module.exports = { a, b: c }.
func exportsOfObject(object *ast.ObjectLiteralExpression) []Export {
	var found []Export
	for _, property := range object.Properties {
		name := child(property, "name")
		if name == nil {
			continue // a spread
		}
		value := cmp.Or(child(property, "initializer"), name)
		found = append(found, assignedExport(property, ast.NameOf(name), value))
	}
	return found
}

func isModuleExports(n ast.Node) bool {
	access, ok := n.(*ast.PropertyAccessExpression)
	return ok && isName(access.Expression, "module") && isName(access.Name, "exports")
}
