package outline

// A declaration is read from two nodes. One has its name. The other, its definition, has the parameters
// or the members. Mostly they are the same node, but in const f = () => {} the variable has the name,
// and the arrow function is the definition.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// declarationKinds has the Kind of the Declaration for each kind of node that gives one.
var declarationKinds = map[ast.Kind]string{
	ast.KindVariableDeclaration:  "variable",
	ast.KindBindingElement:       "variable",
	ast.KindFunctionDeclaration:  "function",
	ast.KindFunctionExpression:   "function",
	ast.KindArrowFunction:        "function",
	ast.KindClassDeclaration:     "class",
	ast.KindClassExpression:      "class",
	ast.KindInterfaceDeclaration: "interface",
	ast.KindEnumDeclaration:      "enum",
	ast.KindTypeAliasDeclaration: "type",
	ast.KindModuleDeclaration:    "namespace",

	ast.KindEnumMember:          "member",
	ast.KindPropertyDeclaration: "property",
	ast.KindPropertySignature:   "property",
	ast.KindParameter:           "property",
	ast.KindMethodDeclaration:   "method",
	ast.KindMethodSignature:     "method",
	ast.KindConstructor:         "constructor",
	ast.KindGetAccessor:         "getter",
	ast.KindSetAccessor:         "setter",
	ast.KindCallSignature:       "call",
	ast.KindConstructSignature:  "construct",
	ast.KindIndexSignature:      "index",
}

func isDeclaration(n ast.Node) bool { return n != nil && declarationKinds[n.Kind()] != "" }

// declarations returns what some statements or members declare. It is never nil, so its JSON is an array.
func declarations[T ast.Node](nodes []T) []Declaration {
	found := []Declaration{}
	for _, n := range nodes {
		found = appendDeclarations(found, n)
	}
	return found
}

// appendDeclarations adds what one statement or member declares.
func appendDeclarations(found []Declaration, n ast.Node) []Declaration {
	switch n := n.(type) {
	case *ast.VariableStatement:
		for _, variable := range variables(n) {
			keywords := append(modifiersOf(n), n.DeclarationList.Keyword)
			found = append(found, declaration(variable, keywords))
		}

	case *ast.ExportAssignment:
		if isDeclaration(n.Expression) {
			keywords := append([]string{"export", "default"}, modifiersOf(n.Expression)...)
			found = append(found, declaration(n.Expression, keywords))
		}

	case *ast.Constructor:
		found = append(found, declaration(n, modifiersOf(n)))
		for _, parameter := range n.Parameters {
			if declaresProperty(parameter) {
				found = append(found, declaration(parameter, modifiersOf(parameter)))
			}
		}

	default:
		if isDeclaration(n) {
			found = append(found, declaration(n, modifiersOf(n)))
		}
	}
	return found
}

// variables returns the declarations and the elements of patterns that bind a name.
func variables(statement *ast.VariableStatement) []ast.Node {
	var found []ast.Node
	ast.Inspect(statement.DeclarationList, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.VariableDeclaration, *ast.BindingElement:
			if _, hasName := child(n, "name").(*ast.Identifier); hasName {
				found = append(found, n)
				return false
			}
			return true // it has a pattern in place of a name
		case *ast.VariableDeclarationList, ast.BindingName:
			return true
		}
		return false
	})
	return found
}

// declaresProperty reports whether a constructor's parameter has a keyword such as private.
func declaresProperty(parameter *ast.Parameter) bool {
	isKeyword := func(modifier ast.ModifierLike) bool { return modifier.Kind() != ast.KindDecorator }
	return slices.ContainsFunc(parameter.Modifiers, isKeyword)
}

// declaration describes a node. The keywords are those before its name, which may belong to its statement.
func declaration(n ast.Node, keywords []string) Declaration {
	d := Declaration{
		Range:     placeOf(n),
		Kind:      declarationKinds[n.Kind()],
		Name:      ast.NameOf(n),
		Exported:  ast.IsExported(n),
		Modifiers: keywords,
		Optional:  child(n, "questionToken") != nil,
		Doc:       docOf(n),
	}

	definition := definitionOf(n)
	if definition == n {
		d.Value = constantValue(n)
	} else {
		d.Modifiers = slices.Concat(keywords, modifiersOf(definition))
		if d.Kind == "variable" {
			d.Kind = declarationKinds[definition.Kind()]
		}
	}

	parameters := parametersOf(definition)
	for _, p := range parameters {
		d.Parameters = append(d.Parameters, parameter(p, d.Doc))
	}
	if parameters != nil {
		d.ReturnType = typeOf(definition, d.Doc.tag("", "returns", "return"))
	}
	// The field "type" of a function is its return type.
	if isFunction := parameters != nil && definition == n; !isFunction {
		d.Type = typeOf(n, d.Doc.tag("", "type"))
	}

	d.TypeParameters = typeParametersOf(definition)
	d.Extends, d.Implements = heritage(definition)
	d.Members = members(definition)
	d.Signature = signature(d, keywords, definition)
	return d
}

// definitionOf returns the function or class that is the value of a variable or a property, or else n itself.
func definitionOf(n ast.Node) ast.Node {
	kind := declarationKinds[n.Kind()]
	if kind != "variable" && kind != "property" {
		return n
	}
	if value := child(n, "initializer"); isDeclaration(value) {
		return value
	}
	return n
}

// constantValue returns the value of an enum's member, or any other initial value if it is a literal.
func constantValue(n ast.Node) string {
	value := child(n, "initializer")
	_, isLiteral := value.(ast.LiteralTypeValue)
	if isLiteral || n.Kind() == ast.KindEnumMember {
		return code(value)
	}
	return ""
}

func parameter(p *ast.Parameter, doc *Doc) Parameter {
	name := code(p.Name)
	tag := doc.tag(name, "param", "arg", "argument")
	return Parameter{
		Name:     name,
		Type:     typeOf(p, tag),
		Default:  code(p.Initializer),
		Optional: p.QuestionToken != nil || p.Initializer != nil,
		Rest:     p.DotDotDotToken != nil,
		Doc:      strings.TrimPrefix(tag.Text, "- "),
	}
}

// typeOf returns the type written on n, or in JavaScript that of its tag.
func typeOf(n ast.Node, tag Tag) string {
	written := child(n, "type")
	if written == nil && isJavaScript(n) {
		return tag.Type
	}
	return code(written)
}

// heritage returns the types that a class or an interface builds on.
func heritage(n ast.Node) (extends, implements []string) {
	for _, clause := range field[[]*ast.HeritageClause](n, "heritageClauses") {
		if clause.Token == ast.KindExtendsKeyword {
			extends = append(extends, codeOfEach(clause.Types)...)
		} else {
			implements = append(implements, codeOfEach(clause.Types)...)
		}
	}
	return extends, implements
}

func members(n ast.Node) []Declaration {
	switch n := n.(type) {
	case ast.ClassLikeDeclaration:
		return declarations(field[[]ast.ClassElement](n, "members"))
	case *ast.InterfaceDeclaration:
		return declarations(n.Members)
	case *ast.EnumDeclaration:
		return declarations(n.Members)
	case *ast.TypeAliasDeclaration:
		return declarations(field[[]ast.TypeElement](n.Type, "members"))
	case *ast.ModuleDeclaration:
		switch body := n.Body.(type) {
		case *ast.ModuleDeclaration: // the B of namespace A.B
			return declarations([]ast.Node{body})
		case *ast.ModuleBlock:
			return declarations(body.Statements)
		}
	}
	return nil
}
