package printing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A doc comment goes to V8 as a row of parts: texts, and the indexes of the types that it has to print.

// docsToWrite returns the parts of the doc comments that are not printed from the source.
func (j *job) docsToWrite(n ast.Node, s *sent) ([]any, error) {
	docs := DocsOf(n)
	if s.Range != nil {
		docs = slices.DeleteFunc(slices.Clone(docs), func(doc *ast.JSDoc) bool { return IsParsed(doc) && ast.FileOf(doc) == j.file })
	}
	if j.items[j.current].inVerbatim {
		return nil, nil
	}
	return j.doc(docs)
}

// doc returns the parts of one comment for all the docs.
func (j *job) doc(docs []*ast.JSDoc) (parts []any, err error) {
	for _, doc := range docs {
		if doc == nil {
			continue
		}
		parts = append(parts, prose(doc), "\n")
		for _, tag := range doc.Tags {
			tagParts, err := j.tag(tag)
			if err != nil {
				return nil, err
			}
			parts = append(append(parts, tagParts...), "\n")
		}
	}
	return parts, nil
}

var linkWords = map[ast.Kind]string{ast.KindJSDocLink: "link", ast.KindJSDocLinkCode: "linkcode", ast.KindJSDocLinkPlain: "linkplain"}

// prose returns the text of a doc comment or a tag.
func prose(n ast.Node) string {
	if text, ok := fieldOf(n, "commentText"); ok {
		return text.String()
	}
	pieces, _ := fieldOf(n, "comment")
	var b strings.Builder
	for i := range pieces.Len() {
		piece, _ := pieces.Index(i).Interface().(ast.Node)
		if !IsNode(piece) {
			continue
		}
		text, _ := fieldOf(piece, "text")
		if word := linkWords[piece.Kind()]; word != "" {
			fmt.Fprintf(&b, "{@%s %s}", word, strings.TrimSpace(dottedName(childOf(piece, "name"))+" "+text.String()))
		} else {
			b.WriteString(text.String())
		}
	}
	return b.String()
}

// childOf returns the node in one of n's fields, or nil.
func childOf(n ast.Node, field string) ast.Node {
	value, ok := fieldOf(n, field)
	if !ok {
		return nil
	}
	child, _ := value.Interface().(ast.Node)
	if !isPrintable(child) {
		return nil
	}
	return child
}

// dottedName returns a name such as a.b, or "" for nil.
func dottedName(n ast.Node) (name string) {
	for passed := map[ast.Node]bool{}; n != nil && !passed[n]; n = cmp.Or(childOf(n, "left"), childOf(n, "name")) {
		passed[n] = true
		switch n := n.(type) {
		case Text:
			return n.Code + name
		case *ast.Identifier:
			return n.Text + name
		}
		if right, ok := childOf(n, "right").(*ast.Identifier); ok {
			name = "." + right.Text + name
		}
	}
	return name
}

// tagWords has the names that do not follow from a tag's kind.
var tagWords = map[ast.Kind]string{ast.KindJSDocParameterTag: "param", ast.KindJSDocReturnTag: "returns", ast.KindJSDocAugmentsTag: "extends"}

func tagName(tag ast.Node) string {
	fromKind := strings.TrimSuffix(strings.TrimPrefix(tag.Kind().String(), "JSDoc"), "Tag")
	return cmp.Or(dottedName(childOf(tag, "tagName")), tagWords[tag.Kind()], strings.ToLower(fromKind))
}

func (j *job) tag(tag ast.Node) ([]any, error) {
	if !IsNode(tag) {
		return nil, errors.New("a tag in JSDoc.Tags is missing; set it, or leave it out")
	}
	if text := ast.SourceText(tag); text != "" && IsParsed(tag) {
		return []any{strings.TrimRight(text, " \t\r\n*")}, nil
	}
	if tagName(tag) == "" {
		return nil, fmt.Errorf("%s.TagName is missing; set that field", tag.Kind())
	}

	parts := []any{"@" + tagName(tag)}
	switch typed := cmp.Or(childOf(tag, "typeExpression"), childOf(tag, "constraint"), childOf(tag, "class")).(type) {
	case nil:
	case *ast.JSDocTypeExpression:
		if !isPrintable(typed.Type) {
			return nil, errors.New("JSDocTypeExpression.Type is missing; set that field")
		}
		parts = append(parts, " {", j.add(typed.Type), "}")
	case *ast.ExpressionWithTypeArguments:
		parts = append(parts, " {", j.add(typed), "}")
	default:
		return nil, fmt.Errorf("a %s in a built tag cannot be printed; write it in CommentText", typed.Kind())
	}
	if childOf(tag, "moduleSpecifier") != nil {
		return nil, errors.New("a built JSDocImportTag cannot be printed; write it in CommentText")
	}

	name, err := declaredName(tag)
	for _, word := range []string{name, prose(tag)} {
		if word != "" {
			parts = append(parts, " "+word)
		}
	}
	return parts, err
}

// declaredName returns what a tag is about, such as the parameter of a @param.
func declaredName(tag ast.Node) (string, error) {
	name := dottedName(cmp.Or(childOf(tag, "name"), childOf(tag, "fullName")))
	if template, ok := tag.(*ast.JSDocTemplateTag); ok {
		var names []string
		for _, parameter := range template.TypeParameters {
			if parameter != nil {
				names = append(names, dottedName(parameter))
			}
		}
		name = strings.Join(names, ", ")
	}

	needsName := slices.Contains([]ast.Kind{ast.KindJSDocParameterTag, ast.KindJSDocPropertyTag}, tag.Kind())
	if needsName && name == "" && ast.FileOf(tag) == nil {
		return "", fmt.Errorf("%s.Name is missing; set that field", tag.Kind())
	}
	if _, isBracketed := fieldOf(tag, "isBracketed"); isBracketed {
		return "[" + name + "]", nil
	}
	return name, nil
}
