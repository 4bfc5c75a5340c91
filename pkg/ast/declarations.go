package ast

// namedBy returns the variable, property or default export whose value is the function or class n, or nil.
func namedBy(n Node) Node {
	isFunctionOrClass := is[*ArrowFunction](n) || is[*FunctionExpression](n) || is[*ClassExpression](n)
	if !isFunctionOrClass {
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

	if name := childNamed(n, "name"); name != nil {
		return NameOf(name)
	}
	if name := childNamed(n, "fullName"); name != nil {
		return NameOf(name)
	}
	if holder := namedBy(n); holder != nil {
		return NameOf(holder)
	}
	return ""
}

// HasModifier reports whether n is written with a modifier such as [KindAsyncKeyword].
func HasModifier(n Node, modifier Kind) bool {
	field := describe(n).Field("modifiers")
	if field == nil {
		return false
	}
	modifiers := slotOf(n, field)
	for i := range modifiers.len() {
		if modifiers.at(i).Kind() == modifier {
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
			// The list is further up.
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
