package outline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// introductions has the word before a declaration's name.
var introductions = map[ast.Kind]string{
	ast.KindFunctionDeclaration: "function", ast.KindFunctionExpression: "function",
	ast.KindClassDeclaration: "class", ast.KindClassExpression: "class", ast.KindInterfaceDeclaration: "interface",
	ast.KindEnumDeclaration: "enum", ast.KindTypeAliasDeclaration: "type",
	ast.KindGetAccessor: "get", ast.KindSetAccessor: "set", ast.KindConstructSignature: "new", ast.KindConstructor: "constructor",
}

func wrapped(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

func words(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

func signature(d Declaration, keywords []string, shape ast.Node) string {
	n := d.Node
	introduction := cmp.Or(introductions[n.Kind()], field[string](n, "keyword"))
	if introduction == "global" {
		introduction = ""
	}
	name := code(field[ast.Node](n, "name")) + code(field[ast.Node](n, "questionToken"))
	head := words(words(slices.Clone(keywords)...), introduction, code(field[ast.Node](n, "asteriskToken"))+name)
	switch {
	case d.Kind == "type" && len(d.Members) == 0:
		return head + tail(d, shape) + " = " + d.Type
	case d.Kind == "type":
		return head + tail(d, shape)
	case shape != n && d.Type == "":
		return head + " = " + words(words(modifiers(shape)...), introductions[shape.Kind()], strings.TrimSpace(tail(d, shape)))
	case shape != n || field[[]*ast.Parameter](n, "parameters") == nil && d.Type+d.Value != "":
		return head + wrapped(": ", d.Type, "") + wrapped(" = ", d.Value, "")
	case name == "" && n.Kind() != ast.KindConstructor:
		return words(head, strings.TrimSpace(tail(d, shape)))
	}
	return head + tail(d, shape)
}

// tail returns what follows the name.
func tail(d Declaration, shape ast.Node) string {
	text := wrapped("<", strings.Join(d.TypeParameters, ", "), ">")
	if parameters := field[[]*ast.Parameter](shape, "parameters"); parameters != nil {
		list := strings.Join(codeOfEach(parameters), ", ")
		if d.Kind == "index" {
			text += "[" + list + "]"
		} else {
			text += "(" + list + ")"
		}
		if text += wrapped(": ", d.ReturnType, ""); shape.Kind() == ast.KindArrowFunction {
			text += " => …"
		}
	}
	return text + wrapped(" extends ", strings.Join(d.Extends, ", "), "") + wrapped(" implements ", strings.Join(d.Implements, ", "), "")
}
