package splice

import (
	"regexp"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// These stand around a text that has to stay as it is, inside new code. They are not characters.
const (
	exactStart = "\uFDD2"
	exactEnd   = "\uFDD3"
)

// Movable returns the text of a parsed node in the form for [File.New], which keeps it as it is. If what
// is around it goes, a statement or a member takes its comments along.
func (f *File) Movable(n ast.Node, parentGoes bool) (string, bool) {
	text := ast.SourceText(n)
	if ast.FileOf(n) != f.SourceFile {
		return text, text != ""
	}
	if parentGoes && isItem(n) {
		start := n.Start()
		if comments := ast.LeadingComments(n); len(comments) > 0 {
			start = max(comments[0].Start, n.Parent().Start()) // the head of a file is outside its range
		}
		text = f.Text[start:f.afterComments(n.End())]
	}
	return exactStart + text + exactEnd, true
}

// endsInRestricted finds a keyword that no line break may follow.
var endsInRestricted = regexp.MustCompile(`\b(return|throw|yield|break|continue|async|get|set|static|type|declare|abstract)[ \t]*$`)

// WithLostComments returns the new text for a node with those of the node's comments that it lacks, and that
// are about code which it still has. One about a reused node stands beside that. Where only text is known,
// it could not stand inside for sure, so it comes first.
func (f *File) WithLostComments(n ast.Node, text string) string {
	head := ""
	searched := 0
	for _, comment := range f.commentsIn(span{n.Start(), n.End()}) {
		if at := strings.Index(text[searched:], comment.Text); at >= 0 {
			searched += at + len(comment.Text)
			continue
		}
		if strings.Contains(text, comment.Text) {
			continue
		}

		spelt := exactStart + comment.Text + exactEnd
		space := " "
		if isLineComment(comment.Text) || governsNextLine(comment.Text) {
			space = "\n"
		}
		subjects, trails := f.subjectsOf(comment, n)
		place, isReused := placeOfReused(subjects, text)
		switch {
		case isReused && trails:
			text = text[:place.end] + " " + spelt + strings.Trim(space, " ") + text[place.end:]
		case isReused:
			at := place.start
			if keyword := endsInRestricted.FindStringIndex(text[max(at-len("abstract    "), 0):at]); keyword != nil && (space == "\n" || hasLineBreak(comment.Text)) {
				at -= keyword[1] - keyword[0]
			}
			text = text[:at] + spelt + space + text[at:]
		case !isAnnotation(comment.Text) && mentionsAny(text, subjects):
			head += spelt + space
		}
	}
	return head + text
}

// subjectsOf returns the nodes in a root that a comment may be about, the outermost first, and whether it follows them.
func (f *File) subjectsOf(comment ast.Token, root ast.Node) (subjects []ast.Node, trails bool) {
	offset := nextToken(f.SourceFile, comment.End)
	endsCode := !f.startsLine(comment.Start) && f.endsLine(comment.End) && !governsNextLine(comment.Text)
	before := previousToken(f.SourceFile, comment.Start)
	if f.Text[max(before-1, 0)] == ',' && endsCode {
		before = previousToken(f.SourceFile, before-1)
	}
	followsOpener := strings.IndexByte("([{", f.Text[max(before-1, 0)]) >= 0
	trails = !followsOpener && (endsCode || offset == len(f.Text) || strings.IndexByte(",;)]}", f.Text[offset]) >= 0)
	if trails {
		offset = before - 1
	}

	cursor, ok := ast.CursorOf(root).At(offset)
	if !ok {
		return nil, trails
	}
	for n := cursor.Node(); n != root && (trails && n.End() == before || !trails && n.Start() == offset); n = n.Parent() {
		subjects = append([]ast.Node{n}, subjects...)
	}
	return subjects, trails
}

// placeOfReused finds the first of some nodes that a text has from [File.Movable]. Beside an element, a comment could become JSX text.
func placeOfReused(nodes []ast.Node, text string) (span, bool) {
	for _, n := range nodes {
		marked := exactStart + ast.SourceText(n) + exactEnd
		if at := strings.Index(text, marked); at >= 0 && (!is[ast.JsxChild](n) || marked == text) {
			return span{at, at + len(marked)}, true
		}
	}
	return span{}, false
}

// mentionsAny reports whether a text has that of one of the nodes, and not only as part of a word.
func mentionsAny(text string, nodes []ast.Node) bool {
	for _, n := range nodes {
		source := ast.SourceText(n)
		for rest := text; source != ""; {
			before, after, found := strings.Cut(rest, source)
			if !found {
				break
			}
			joinsBefore := before != "" && isWordByte(before[len(before)-1]) && isWordByte(source[0])
			joinsAfter := after != "" && isWordByte(after[0]) && isWordByte(source[len(source)-1])
			if !joinsBefore && !joinsAfter {
				return true
			}
			rest = after
		}
	}
	return false
}
