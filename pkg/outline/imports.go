package outline

import (
	"cmp"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// imports returns all that a file depends on, wherever in it that is written.
func imports(file *ast.SourceFile) []Import {
	found := references(file)

	// Only in JavaScript do types in doc comments mean something to the compiler.
	ast.Walk(file, ast.Visitor{JSDoc: isJavaScript(file), Enter: func(n ast.Node) ast.Action {
		entry, specifier := importAt(n)
		if specifier == nil {
			return ast.Continue
		}

		entry.Range = placeOf(n)
		if isString(specifier) {
			entry.Module = ast.NameOf(specifier)
		} else {
			entry.Expression = code(specifier)
		}
		found = append(found, entry)
		return ast.Continue
	}})

	slices.SortStableFunc(found, func(a, b Import) int { return cmp.Compare(a.Start, b.Start) })
	return found
}

// references returns the triple-slash references to files and to packages of types.
func references(file *ast.SourceFile) []Import {
	found := []Import{}
	for _, reference := range slices.Concat(file.ReferencedFiles, file.TypeReferenceDirectives) {
		at := file.Position(reference.Start)
		found = append(found, Import{
			Range:    Range{Start: reference.Start, End: reference.End, Line: at.Line, Column: at.Column},
			Kind:     "reference",
			Module:   reference.FileName,
			TypeOnly: true,
		})
	}
	return found
}

// importAt returns the import that n is, without its place and its module, and the node that names
// that module. The node is nil if n is no import.
func importAt(n ast.Node) (entry Import, specifier ast.Node) {
	switch n := n.(type) {
	case *ast.ImportDeclaration:
		return staticImport(n.ImportClause), n.ModuleSpecifier
	case *ast.JSDocImportTag:
		return staticImport(n.ImportClause), n.ModuleSpecifier
	case *ast.ExportDeclaration:
		return reExport(n), n.ModuleSpecifier
	case *ast.ImportEqualsDeclaration:
		if reference, ok := n.ModuleReference.(*ast.ExternalModuleReference); ok {
			names := []Binding{{Name: "*", As: n.Name.Text}}
			return Import{Kind: "require", TypeOnly: n.IsTypeOnly, Names: names}, reference.Expression
		}
	case *ast.ImportType:
		if literal, ok := n.Argument.(*ast.LiteralType); ok {
			return Import{Kind: "dynamic", TypeOnly: true}, literal.Literal
		}
	case *ast.CallExpression:
		if len(n.Arguments) > 0 && isImportFunction(n.Expression) {
			return Import{Kind: "dynamic"}, n.Arguments[0]
		}
		if len(n.Arguments) == 1 && isName(n.Expression, "require") {
			return Import{Kind: "require", Names: requiredNames(n)}, n.Arguments[0]
		}
	}
	return Import{}, nil
}

// isImportFunction reports whether what a call calls is import or import.defer.
func isImportFunction(callee ast.Node) bool {
	if callee.Kind() == ast.KindMetaProperty {
		return ast.NameOf(callee) == "defer"
	}
	return callee.Kind() == ast.KindImportKeyword
}

// staticImport describes an import declaration by its clause, which is nil in import "a".
func staticImport(clause *ast.ImportClause) Import {
	entry := Import{Kind: "static"}
	if clause == nil {
		return entry
	}

	entry.TypeOnly = clause.IsTypeOnly
	if clause.Name != nil {
		entry.Names = append(entry.Names, binding("default", clause.Name.Text, clause.IsTypeOnly))
	}
	switch bindings := clause.NamedBindings.(type) {
	case *ast.NamespaceImport:
		entry.Names = append(entry.Names, binding("*", bindings.Name.Text, clause.IsTypeOnly))
	case *ast.NamedImports:
		for _, specifier := range bindings.Elements {
			original := originalName(specifier.PropertyName, specifier.Name)
			typeOnly := clause.IsTypeOnly || specifier.IsTypeOnly
			entry.Names = append(entry.Names, binding(original, specifier.Name.Text, typeOnly))
		}
	}
	return entry
}

func reExport(declaration *ast.ExportDeclaration) Import {
	entry := Import{Kind: "re-export", TypeOnly: declaration.IsTypeOnly}
	for _, export := range listedExports(declaration) {
		original := cmp.Or(export.Local, export.Name)
		entry.Names = append(entry.Names, binding(original, export.Name, export.TypeOnly))
	}
	return entry
}

// requiredNames returns the names in const a = require("a") and const { b } = require("b").
func requiredNames(call *ast.CallExpression) []Binding {
	var names []Binding
	switch target := child(call.Parent(), "name").(type) {
	case *ast.Identifier:
		if call.Parent().Kind() == ast.KindVariableDeclaration {
			names = append(names, binding("*", target.Text, false))
		}
	case *ast.ObjectBindingPattern:
		for _, element := range target.Elements {
			original := originalName(element.PropertyName, element.Name)
			names = append(names, binding(original, ast.NameOf(element.Name), false))
		}
	}
	return names
}

// binding leaves As empty if the import keeps the name.
func binding(name, as string, typeOnly bool) Binding {
	if as == name {
		as = ""
	}
	return Binding{Name: name, As: as, TypeOnly: typeOnly}
}
