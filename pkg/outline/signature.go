package outline

// A signature has a head, which ends with the name, and a tail:
//
//	export async function load   <T>(url: string): Promise<T>
//	abstract class Shape         <T> extends Base implements Drawable

import (
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// introductions has the word before a declaration's name.
var introductions = map[ast.Kind]string{
	ast.KindFunctionDeclaration:  "function",
	ast.KindFunctionExpression:   "function",
	ast.KindClassDeclaration:     "class",
	ast.KindClassExpression:      "class",
	ast.KindInterfaceDeclaration: "interface",
	ast.KindEnumDeclaration:      "enum",
	ast.KindTypeAliasDeclaration: "type",
	ast.KindGetAccessor:          "get",
	ast.KindSetAccessor:          "set",
	ast.KindConstructSignature:   "new",
	ast.KindConstructor:          "constructor",
}

// signature returns a declaration on one line. The keywords are those before its name.
func signature(d Declaration, keywords []string, definition ast.Node) string {
	n := d.Node
	name := code(child(n, "name")) + code(child(n, "questionToken"))
	asterisk := code(child(n, "asteriskToken"))
	head := words(words(keywords...), introductionOf(n), asterisk+name)
	tail := signatureTail(d, definition)

	isDefinedByValue := definition != n
	isPlainValue := parametersOf(n) == nil && (d.Type != "" || d.Value != "")
	isNameless := name == "" && n.Kind() != ast.KindConstructor

	switch {
	case d.Kind == "type" && len(d.Members) == 0:
		// type Pair<T> = [T, T]
		return head + tail + " = " + d.Type
	case d.Kind == "type":
		// type Box<T>, since the members have signatures of their own
		return head + tail
	case isDefinedByValue && d.Type == "":
		// const load = async function (url)
		valueKeywords := words(modifiersOf(definition)...)
		introduction := introductions[definition.Kind()] + code(child(definition, "asteriskToken"))
		return head + " = " + words(valueKeywords, introduction, strings.TrimSpace(tail))
	case isDefinedByValue || isPlainValue:
		// const limit: number = 3
		return head + prefixed(": ", d.Type) + prefixed(" = ", d.Value)
	case isNameless:
		// export default function (url)
		return words(head, strings.TrimSpace(tail))
	}
	return head + tail
}

// introductionOf returns the word before the name of a declaration, or "".
func introductionOf(n ast.Node) string {
	if word, ok := introductions[n.Kind()]; ok {
		return word
	}
	// A namespace has a keyword of its own. In declare global, that is its name too.
	keyword := field[string](n, "keyword")
	if keyword == "global" {
		return ""
	}
	return keyword
}

// signatureTail returns what follows the name.
func signatureTail(d Declaration, definition ast.Node) string {
	tail := ""
	if typeParameters := commaList(d.TypeParameters); typeParameters != "" {
		tail += "<" + typeParameters + ">"
	}

	if parameters := parametersOf(definition); parameters != nil {
		list := commaList(codeOfEach(parameters))
		if d.Kind == "index" {
			tail += "[" + list + "]"
		} else {
			tail += "(" + list + ")"
		}
		tail += prefixed(": ", d.ReturnType)
		if definition.Kind() == ast.KindArrowFunction {
			tail += " => …"
		}
	}

	tail += prefixed(" extends ", commaList(d.Extends))
	tail += prefixed(" implements ", commaList(d.Implements))
	return tail
}

// prefixed returns a text after a prefix, or "" if the text is empty.
func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

// words joins the parts that are not empty with spaces.
func words(parts ...string) string {
	var present []string
	for _, part := range parts {
		if part != "" {
			present = append(present, part)
		}
	}
	return strings.Join(present, " ")
}

func commaList(items []string) string { return strings.Join(items, ", ") }
