package ast

import (
	"cmp"
	"slices"
)

// child returns the node in one of n's fields, or nil.
func child(n Node, name string) Node {
	if field := describe(n).Field(name); field != nil {
		return nodeIn(field.Of(n))
	}
	return nil
}

// namedBy returns the variable, property or default export whose value is the function or class n, or nil.
func namedBy(n Node) Node {
	if !is[*ArrowFunction](n) && !is[*FunctionExpression](n) && !is[*ClassExpression](n) {
		return nil
	}
	switch parent := n.Parent().(type) {
	case *VariableDeclaration, *PropertyAssignment, *PropertyDeclaration, *ExportAssignment:
		return parent
	}
	return nil
}

// NameOf returns the name that n declares or is, or "" if it has none. A function or class without
// a name of its own has that of the variable or property which it initialises, and a statement that
// declares one variable has that variable's name. A computed name is returned as written.
func NameOf(n Node) string {
	switch n := n.(type) {
	case *Identifier:
		return n.Text
	case *PrivateIdentifier:
		return n.Text
	case *StringLiteral:
		return n.Text
	case *NumericLiteral:
		return n.Text
	case *BigIntLiteral:
		return n.Text
	case *NoSubstitutionTemplateLiteral:
		return n.Text
	case *ComputedPropertyName, *QualifiedName, *JsxNamespacedName:
		return SourceText(n)
	case *Constructor:
		return "constructor"
	case *VariableStatement:
		return NameOf(n.DeclarationList)
	case *VariableDeclarationList:
		if len(n.Declarations) != 1 {
			return ""
		}
		return NameOf(n.Declarations[0])
	}
	for _, name := range [...]Node{child(n, "name"), child(n, "fullName"), namedBy(n)} {
		if name != nil {
			return NameOf(name)
		}
	}
	return ""
}

// HasModifier reports whether n is written with a modifier such as [KindAsyncKeyword].
func HasModifier(n Node, modifier Kind) bool {
	field := describe(n).Field("modifiers")
	if field == nil {
		return false
	}
	for s, i := slotOf(n, field), 0; i < s.len(); i++ {
		if s.at(i).Kind() == modifier {
			return true
		}
	}
	return false
}

// variableList returns the list that declares the variable n, or that n holds, or nil.
func variableList(n Node) *VariableDeclarationList {
	for ; n != nil; n = n.Parent() {
		switch n := n.(type) {
		case *VariableStatement:
			return n.DeclarationList
		case *VariableDeclarationList:
			return n
		case *VariableDeclaration, *BindingElement, *ObjectBindingPattern, *ArrayBindingPattern:
		default:
			return nil
		}
	}
	return nil
}

// IsConst reports whether n is a const enum, or a variable or variable statement declared with const.
func IsConst(n Node) bool {
	if list := variableList(n); list != nil {
		return list.Keyword == "const"
	}
	return HasModifier(n, KindConstKeyword)
}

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
	switch statement.(type) {
	case *ExportAssignment, *ExportDeclaration, *ExportSpecifier, *NamespaceExport:
		return true
	case *ModuleDeclaration:
		if is[*ModuleDeclaration](statement.Parent()) { // the B of namespace A.B
			return true
		}
	case Statement:
	default:
		return false
	}
	if HasModifier(statement, KindExportKeyword) {
		return true
	}
	names := exportedNames(statement.Parent())
	return len(names) > 0 && slices.ContainsFunc(declaredNames(n), func(name string) bool { return names[name] })
}

func declaredNames(n Node) (names []string) {
	Inspect(n, func(n Node) bool {
		if name, ok := child(n, "name").(*Identifier); ok {
			names = append(names, name.Text)
			return false
		}
		return variableList(n) != nil
	})
	return names
}

type exportsKey struct{ container Node }

// exportedNames returns the local names that a file or a namespace's block exports by name.
func exportedNames(container Node) map[string]bool {
	if !is[*SourceFile](container) && !is[*ModuleBlock](container) {
		return nil
	}
	return index(container.header().File, exportsKey{container}, func() map[string]bool {
		names := map[string]bool{}
		for _, statement := range container.pushChildren(nil) {
			switch statement := statement.(type) {
			case *ExportAssignment:
				if name, ok := statement.Expression.(*Identifier); ok {
					names[name.Text] = true
				}
			case *ExportDeclaration:
				if statement.ModuleSpecifier != nil {
					continue
				}
				for specifier := range All[*ExportSpecifier](statement) {
					names[NameOf(cmp.Or(specifier.PropertyName, specifier.Name))] = true
				}
			}
		}
		return names
	})
}
