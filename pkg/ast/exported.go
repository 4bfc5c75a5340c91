package ast

import (
	"cmp"
	"slices"
)

// IsExported reports whether the module or namespace around the declaration n exports it: with the
// export modifier, or by name, as in export { f } and export default f. It does not follow CommonJS,
// nor the implicit exports of ambient declarations.
func IsExported(n Node) bool {
	if holder := namedBy(n); holder != nil {
		n = holder
	}
	statement := n
	if list := variableList(n); list != nil {
		statement = list.Parent()
	}

	if isAlwaysExported(statement) {
		return true
	}
	if !is[Statement](statement) {
		return false
	}
	if HasModifier(statement, KindExportKeyword) {
		return true
	}

	exported := exportedNames(statement.Parent())
	if len(exported) == 0 {
		return false
	}
	return slices.ContainsFunc(declaredNames(n), func(name string) bool { return exported[name] })
}

// isAlwaysExported reports whether n is an export that needs no modifier.
func isAlwaysExported(n Node) bool {
	switch n.(type) {
	case *ExportAssignment, *ExportDeclaration, *ExportSpecifier, *NamespaceExport:
		return true
	case *ModuleDeclaration:
		return is[*ModuleDeclaration](n.Parent()) // the B of namespace A.B
	}
	return false
}

// declaredNames returns the name of a declaration, or all those that a statement or a pattern of variables binds.
func declaredNames(declaration Node) []string {
	var names []string
	Inspect(declaration, func(n Node) bool {
		if name, ok := childNamed(n, "name").(*Identifier); ok {
			names = append(names, name.Text)
			return false
		}
		return variableList(n) != nil
	})
	return names
}

type exportedNamesKey struct{ container Node }

// exportedNames returns the local names that a file or a namespace's block exports by name.
func exportedNames(container Node) map[string]bool {
	if !is[*SourceFile](container) && !is[*ModuleBlock](container) {
		return nil
	}
	collect := func() map[string]bool { return collectExportedNames(container) }
	return cached(container.header().File, exportedNamesKey{container}, collect)
}

func collectExportedNames(container Node) map[string]bool {
	names := map[string]bool{}
	for _, statement := range container.pushChildren(nil) {
		switch statement := statement.(type) {
		case *ExportAssignment:
			if name, ok := statement.Expression.(*Identifier); ok {
				names[name.Text] = true
			}
		case *ExportDeclaration:
			// The names of a re-export are those of the other module.
			if statement.ModuleSpecifier != nil {
				continue
			}
			for specifier := range All[*ExportSpecifier](statement) {
				local := cmp.Or(specifier.PropertyName, specifier.Name)
				names[NameOf(local)] = true
			}
		}
	}
	return names
}
