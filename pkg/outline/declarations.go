package outline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

var kinds = map[ast.Kind]string{
	ast.KindVariableDeclaration: "variable", ast.KindBindingElement: "variable",
	ast.KindFunctionDeclaration: "function", ast.KindFunctionExpression: "function", ast.KindArrowFunction: "function",
	ast.KindClassDeclaration: "class", ast.KindClassExpression: "class", ast.KindInterfaceDeclaration: "interface",
	ast.KindEnumDeclaration: "enum", ast.KindEnumMember: "member", ast.KindTypeAliasDeclaration: "type", ast.KindModuleDeclaration: "namespace",
	ast.KindPropertyDeclaration: "property", ast.KindPropertySignature: "property", ast.KindParameter: "property",
	ast.KindMethodDeclaration: "method", ast.KindMethodSignature: "method", ast.KindConstructor: "constructor",
	ast.KindGetAccessor: "getter", ast.KindSetAccessor: "setter",
	ast.KindCallSignature: "call", ast.KindConstructSignature: "construct", ast.KindIndexSignature: "index",
}

// variables returns the declarations and the elements of patterns that bind a name.
func variables(statement *ast.VariableStatement) (found []ast.Node) {
	ast.Inspect(statement.DeclarationList, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.VariableDeclaration, *ast.BindingElement:
			if field[*ast.Identifier](n, "name") != nil {
				found = append(found, n)
				return false
			}
			return true
		}
		_, isPattern := n.(ast.BindingName)
		return isPattern || n.Kind() == ast.KindVariableDeclarationList
	})
	return found
}

func declarations[T ast.Node](nodes []T) []Declaration {
	found := []Declaration{}
	for _, n := range nodes {
		switch n := ast.Node(n).(type) {
		case *ast.VariableStatement:
			for _, variable := range variables(n) {
				found = append(found, declaration(variable, append(modifiers(n), n.DeclarationList.Keyword)))
			}
		case *ast.ExportAssignment:
			if kinds[n.Expression.Kind()] != "" {
				found = append(found, declaration(n.Expression, append([]string{"export", "default"}, modifiers(n.Expression)...)))
			}
		default:
			if kinds[n.Kind()] != "" {
				found = append(found, declaration(n, modifiers(n)))
			}
		}
		if constructor, ok := ast.Node(n).(*ast.Constructor); ok {
			found = append(found, declarations(slices.DeleteFunc(slices.Clone(constructor.Parameters), isPlainParameter))...)
		}
	}
	return found
}

// A parameter with a keyword such as private declares a property too.
func isPlainParameter(p *ast.Parameter) bool {
	return !slices.ContainsFunc(p.Modifiers, func(m ast.ModifierLike) bool { return m.Kind() != ast.KindDecorator })
}

func modifiers(n ast.Node) []string {
	return append(codeOfEach(field[[]ast.ModifierLike](n, "modifiers")), codeOfEach(field[[]ast.Modifier](n, "modifiers"))...)
}

func declaration(n ast.Node, keywords []string) Declaration {
	d := Declaration{
		Range: placeOf(n), Kind: kinds[n.Kind()], Name: ast.NameOf(n), Exported: ast.IsExported(n), Modifiers: keywords,
		Optional: field[ast.Node](n, "questionToken") != nil, Doc: docOf(n),
	}
	// shape is the node that has the parameters or the members.
	shape, value := n, field[ast.Node](n, "initializer")
	if value != nil && kinds[value.Kind()] != "" && (d.Kind == "variable" || d.Kind == "property") {
		if shape = value; d.Kind == "variable" {
			d.Kind = kinds[value.Kind()]
		}
		d.Modifiers = append(slices.Clip(d.Modifiers), modifiers(value)...)
	} else if _, isLiteral := value.(ast.LiteralTypeValue); isLiteral || d.Kind == "member" {
		d.Value = code(value)
	}
	d.TypeParameters = codeOfEach(field[[]*ast.TypeParameter](shape, "typeParameters"))
	parameters := field[[]*ast.Parameter](shape, "parameters")
	for _, p := range parameters {
		d.Parameters = append(d.Parameters, parameter(p, d.Doc))
	}
	if parameters != nil {
		d.ReturnType = typeOf(shape, d.Doc.tag("", "returns", "return"))
	}
	if parameters == nil || shape != n {
		d.Type = typeOf(n, d.Doc.tag("", "type"))
	}
	for _, clause := range field[[]*ast.HeritageClause](shape, "heritageClauses") {
		if clause.Token == ast.KindExtendsKeyword {
			d.Extends = append(d.Extends, codeOfEach(clause.Types)...)
		} else {
			d.Implements = append(d.Implements, codeOfEach(clause.Types)...)
		}
	}
	d.Members = members(shape)
	d.Signature = signature(d, keywords, shape)
	return d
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
		if inner, ok := n.Body.(*ast.ModuleDeclaration); ok {
			return declarations([]ast.Node{inner})
		}
		if block, ok := n.Body.(*ast.ModuleBlock); ok {
			return declarations(block.Statements)
		}
	}
	return nil
}

// typeOf returns the type written on n, or in JavaScript that of its tag.
func typeOf(n ast.Node, tag Tag) string {
	if written := field[ast.Node](n, "type"); written != nil || !isJavaScript(n) {
		return code(written)
	}
	return tag.Type
}

func parameter(p *ast.Parameter, doc *Doc) Parameter {
	tag := doc.tag(code(p.Name), "param", "arg", "argument")
	return Parameter{
		Name: code(p.Name), Type: typeOf(p, tag), Default: code(p.Initializer), Doc: strings.TrimPrefix(tag.Text, "- "),
		Optional: p.QuestionToken != nil || p.Initializer != nil, Rest: p.DotDotDotToken != nil,
	}
}

// tag returns the first tag with one of the spellings that is about the given name.
func (d *Doc) tag(name string, spellings ...string) Tag {
	if d != nil {
		for _, tag := range d.Tags {
			if tag.Name == name && slices.Contains(spellings, tag.Tag) {
				return tag
			}
		}
	}
	return Tag{}
}

func docOf(n ast.Node) *Doc {
	comments := ast.Docs(n)
	if len(comments) == 0 {
		return nil
	}
	nearest := comments[len(comments)-1]
	doc := &Doc{Text: lineFeeds.Replace(nearest.CommentText)}
	for _, t := range nearest.Tags {
		tag := Tag{
			Tag:  field[*ast.Identifier](t, "tagName").Text,
			Name: cmp.Or(code(field[ast.Node](t, "name")), code(field[ast.Node](t, "fullName")), strings.Join(codeOfEach(field[[]*ast.TypeParameter](t, "typeParameters")), ", ")),
			Type: code(field[ast.Node](t, "class")),
			Text: lineFeeds.Replace(field[string](t, "commentText")),
		}
		if braces := field[*ast.JSDocTypeExpression](t, "typeExpression"); braces != nil {
			if tag.Type = code(braces.Type); braces.Type.Kind() == ast.KindJSDocTypeLiteral {
				tag.Type = "object" // its range is that of the tags for its members
			}
		}
		doc.Tags = append(doc.Tags, tag)
	}
	return doc
}

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
