package outline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

var withLineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// docOf returns the doc comment that is nearest to a declaration, or nil.
func docOf(n ast.Node) *Doc {
	comments := ast.Docs(n)
	if len(comments) == 0 {
		return nil
	}

	nearest := comments[len(comments)-1]
	doc := &Doc{Text: withLineFeeds.Replace(nearest.CommentText)}
	for _, tag := range nearest.Tags {
		doc.Tags = append(doc.Tags, Tag{
			Tag:  field[*ast.Identifier](tag, "tagName").Text,
			Name: nameInTag(tag),
			Type: typeInTag(tag),
			Text: withLineFeeds.Replace(field[string](tag, "commentText")),
		})
	}
	return doc
}

// nameInTag returns what a tag is about.
func nameInTag(tag ast.Node) string {
	return cmp.Or(
		code(child(tag, "name")),         // @param a
		code(child(tag, "fullName")),     // @typedef {T} A.B
		commaList(typeParametersOf(tag)), // @template K, V
	)
}

func typeInTag(tag ast.Node) string {
	braces := field[*ast.JSDocTypeExpression](tag, "typeExpression")
	if braces == nil {
		return code(child(tag, "class")) // @extends and @implements
	}
	if braces.Type.Kind() == ast.KindJSDocTypeLiteral {
		return "object" // its range is that of the tags for its members
	}
	return code(braces.Type)
}

// tag returns the first tag with one of the spellings that is about the given name, or a zero Tag.
// The comment may be nil.
func (d *Doc) tag(name string, spellings ...string) Tag {
	if d == nil {
		return Tag{}
	}
	for _, tag := range d.Tags {
		if tag.Name == name && slices.Contains(spellings, tag.Tag) {
			return tag
		}
	}
	return Tag{}
}
