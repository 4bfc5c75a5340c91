// A doc comment goes to V8 as a row of parts: texts, and the indexes of the types that V8 has to print.
// For example, a built tag "@param {T} a" is "@param", " {", the index of T, "}" and " a".

package printing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// describeDocs describes those of n's doc comments that are not printed from the source.
func (j *job) describeDocs(n ast.Node, out *sent) (err error) {
	if j.items[j.current].inVerbatim {
		return nil
	}

	docs := DocsOf(n)
	if out.Range != nil {
		docs = slices.DeleteFunc(slices.Clone(docs), j.isInSource)
	}
	out.Doc, err = j.docParts(docs)
	return err
}

func (j *job) isInSource(doc *ast.JSDoc) bool {
	return IsParsed(doc) && ast.FileOf(doc) == j.file
}

// docParts returns the parts of one comment for all the docs.
func (j *job) docParts(docs []*ast.JSDoc) ([]any, error) {
	var parts []any
	for _, doc := range docs {
		if doc == nil {
			continue
		}
		parts = append(parts, prose(doc), "\n")

		for _, tag := range doc.Tags {
			tagParts, err := j.tagParts(tag)
			if err != nil {
				return nil, err
			}
			parts = append(parts, tagParts...)
			parts = append(parts, "\n")
		}
	}
	return parts, nil
}

// tagParts returns the parts of a tag. A parsed one keeps its source text.
func (j *job) tagParts(tag ast.Node) ([]any, error) {
	if !IsNode(tag) {
		return nil, errors.New("a tag in JSDoc.Tags is missing; set it, or leave it out")
	}
	if text := ast.SourceText(tag); text != "" && IsParsed(tag) {
		// Its range takes in the star that starts the next line.
		return []any{strings.TrimRight(text, " \t\r\n*")}, nil
	}
	return j.builtTagParts(tag)
}

// builtTagParts returns the parts of "@word {type} name prose", of which only the word is needed.
func (j *job) builtTagParts(tag ast.Node) ([]any, error) {
	word := tagWord(tag)
	if word == "" {
		return nil, fmt.Errorf("%s.TagName is missing; set that field", tag.Kind())
	}
	tagType, err := typeOfTag(tag)
	if err != nil {
		return nil, err
	}
	if childOf(tag, "moduleSpecifier") != nil {
		return nil, errors.New("a built JSDocImportTag cannot be printed; write it in CommentText")
	}
	name, err := declaredName(tag)
	if err != nil {
		return nil, err
	}

	parts := []any{"@" + word}
	if tagType != nil {
		parts = append(parts, " {", j.add(tagType), "}")
	}
	if name != "" {
		parts = append(parts, " "+name)
	}
	if text := prose(tag); text != "" {
		parts = append(parts, " "+text)
	}
	return parts, nil
}

// tagWord returns the word after a tag's @. Without a TagName, a JSDocDeprecatedTag has "deprecated", and so on.
func tagWord(tag ast.Node) string {
	if word := dottedName(childOf(tag, "tagName")); word != "" {
		return word
	}

	switch tag.Kind() {
	case ast.KindJSDocParameterTag:
		return "param"
	case ast.KindJSDocReturnTag:
		return "returns"
	case ast.KindJSDocAugmentsTag:
		return "extends"
	}
	word := strings.TrimPrefix(tag.Kind().String(), "JSDoc")
	word = strings.TrimSuffix(word, "Tag")
	return strings.ToLower(word)
}

// typeOfTag returns what stands between a tag's braces, or nil.
func typeOfTag(tag ast.Node) (ast.Node, error) {
	child := cmp.Or(childOf(tag, "typeExpression"), childOf(tag, "constraint"), childOf(tag, "class"))
	switch child := child.(type) {
	case nil:
		return nil, nil
	case *ast.JSDocTypeExpression:
		if !isPrintable(child.Type) {
			return nil, errors.New("JSDocTypeExpression.Type is missing; set that field")
		}
		return child.Type, nil
	case *ast.ExpressionWithTypeArguments:
		return child, nil
	default:
		return nil, fmt.Errorf("a %s in a built tag cannot be printed; write it in CommentText", child.Kind())
	}
}

// declaredName returns what a tag is about, such as the parameter of a @param.
func declaredName(tag ast.Node) (string, error) {
	if template, ok := tag.(*ast.JSDocTemplateTag); ok {
		return typeParameterNames(template), nil
	}

	name := dottedName(cmp.Or(childOf(tag, "name"), childOf(tag, "fullName")))
	needsName := tag.Kind() == ast.KindJSDocParameterTag || tag.Kind() == ast.KindJSDocPropertyTag
	if needsName && name == "" && ast.FileOf(tag) == nil {
		return "", fmt.Errorf("%s.Name is missing; set that field", tag.Kind())
	}
	if _, isBracketed := fieldOf(tag, "isBracketed"); isBracketed {
		return "[" + name + "]", nil
	}
	return name, nil
}

// typeParameterNames returns the "K, V" of "@template K, V".
func typeParameterNames(tag *ast.JSDocTemplateTag) string {
	var names []string
	for _, parameter := range tag.TypeParameters {
		if parameter != nil {
			names = append(names, dottedName(parameter))
		}
	}
	return strings.Join(names, ", ")
}

// linkWords has the word after the @ for each kind of link.
var linkWords = map[ast.Kind]string{
	ast.KindJSDocLink:      "link",
	ast.KindJSDocLinkCode:  "linkcode",
	ast.KindJSDocLinkPlain: "linkplain",
}

// prose returns the text of a doc comment or a tag, which is either one string, or pieces of text and links.
func prose(n ast.Node) string {
	if text, ok := fieldOf(n, "commentText"); ok {
		return text.String()
	}

	var joined strings.Builder
	pieces, _ := fieldOf(n, "comment")
	for i := range pieces.Len() {
		piece, _ := pieces.Index(i).Interface().(ast.Node)
		if IsNode(piece) {
			joined.WriteString(pieceText(piece))
		}
	}
	return joined.String()
}

func pieceText(piece ast.Node) string {
	text, _ := fieldOf(piece, "text")
	word, isLink := linkWords[piece.Kind()]
	if !isLink {
		return text.String()
	}
	target := dottedName(childOf(piece, "name"))
	return fmt.Sprintf("{@%s %s}", word, strings.TrimSpace(target+" "+text.String()))
}

// dottedName returns a name such as a.b, or "" for nil. It goes from the last word to the first.
func dottedName(n ast.Node) string {
	name := ""
	passed := map[ast.Node]bool{} // a built node may hold itself
	for n != nil && !passed[n] {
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
		n = cmp.Or(childOf(n, "left"), childOf(n, "name"))
	}
	return name
}
