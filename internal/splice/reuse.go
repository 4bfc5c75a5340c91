package splice

// New code may reuse nodes of the file. It arrives here as text, in which Movable has marked each such node as exact.
// The marks keep its layout, and they show where the comments about it belong.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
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
	return markExact(text), true
}

// WithLostComments returns the new text for a node with those of the node's comments that it lacks, and that
// are about code which it still has. One about a reused node stands beside that. Where only text is known,
// it could not stand inside for sure, so it comes first.
func (f *File) WithLostComments(n ast.Node, text string) string {
	head := ""
	searched := 0
	for _, comment := range f.commentsIn(spanOf(n)) {
		// Comments mostly keep their order, so the search goes on from the last one that was found.
		if at := strings.Index(text[searched:], comment.Text); at >= 0 {
			searched += at + len(comment.Text)
			continue
		}
		if strings.Contains(text, comment.Text) {
			continue
		}

		subjects, trails := f.subjectsOf(comment, n)
		place, isReused := placeOfReused(subjects, text)
		switch {
		case isReused && trails:
			text = insertAt(text, place.end, asTrailing(comment.Text))
		case isReused:
			text = insertAt(text, placeForLeading(comment.Text, text, place.start), asLeading(comment.Text))
		case !isAnnotation(comment.Text) && mentionsAny(text, subjects):
			head += asLeading(comment.Text)
		}
	}
	return head + text
}

func insertAt(text string, offset int, inserted string) string {
	return text[:offset] + inserted + text[offset:]
}

// mustEndLine reports whether no code may follow a comment on its line.
func mustEndLine(comment string) bool { return isLineComment(comment) || governsNextLine(comment) }

// asLeading spells a comment for a place before code.
func asLeading(comment string) string {
	if mustEndLine(comment) {
		return markExact(comment) + "\n"
	}
	return markExact(comment) + " "
}

// asTrailing spells a comment for a place after code.
func asTrailing(comment string) string {
	if mustEndLine(comment) {
		return " " + markExact(comment) + "\n"
	}
	return " " + markExact(comment)
}

// endsInRestricted finds a keyword that no line break may follow.
var endsInRestricted = lazy.Regexp(
	`\b(return|throw|yield|break|continue|async|get|set|static|type|declare|abstract)[ \t]*$`)

// restrictedReach is how far back such a keyword is looked for: the longest, and a few blanks.
const restrictedReach = len("abstract    ")

// placeForLeading returns where a comment about the code at an offset of a text goes. That is the offset itself, unless
// the comment would put a line break after a keyword such as return.
func placeForLeading(comment, text string, offset int) int {
	if !mustEndLine(comment) && !hasLineBreak(comment) {
		return offset
	}
	before := text[max(offset-restrictedReach, 0):offset]
	return offset - len(endsInRestricted().FindString(before))
}

// subjectsOf returns the nodes in a root that a comment may be about, the outermost first, and whether it follows them.
func (f *File) subjectsOf(comment ast.Token, root ast.Node) (subjects []ast.Node, trails bool) {
	edge, trails := f.edgeOfSubject(comment)
	inside := edge
	edgeOf := ast.Node.Start
	if trails {
		inside = edge - 1
		edgeOf = ast.Node.End
	}

	innermost, ok := ast.CursorOf(root).At(inside)
	if !ok {
		return nil, trails
	}
	for n := innermost.Node(); n != root && edgeOf(n) == edge; n = n.Parent() {
		subjects = append(subjects, n)
	}
	slices.Reverse(subjects)
	return subjects, trails
}

// edgeOfSubject returns the end of the code that a comment is about if it trails that code, and else the start.
func (f *File) edgeOfSubject(comment ast.Token) (edge int, trails bool) {
	byteBefore := func(offset int) byte { return f.Text[max(offset-1, 0)] }
	endsCode := f.endsLineOfCode(comment) && !governsNextLine(comment.Text)

	// A comment that ends the line after a comma is about the element before the comma.
	previous := previousToken(f.SourceFile, comment.Start)
	if endsCode && byteBefore(previous) == ',' {
		previous = previousToken(f.SourceFile, previous-1)
	}

	next := nextToken(f.SourceFile, comment.End)
	followsOpener := isOneOf(byteBefore(previous), "([{")
	noCodeFollows := next == len(f.Text) || isOneOf(f.Text[next], ",;)]}")
	if !followsOpener && (endsCode || noCodeFollows) {
		return previous, true
	}
	return next, false
}

// placeOfReused finds the first of some nodes that a text has from [File.Movable].
func placeOfReused(nodes []ast.Node, text string) (span, bool) {
	for _, n := range nodes {
		marked := markExact(ast.SourceText(n))
		// Beside an element, a comment could become JSX text.
		if is[ast.JsxChild](n) && marked != text {
			continue
		}
		if at := strings.Index(text, marked); at >= 0 {
			return span{at, at + len(marked)}, true
		}
	}
	return span{}, false
}

// mentionsAny reports whether a text mentions the source of one of the nodes.
func mentionsAny(text string, nodes []ast.Node) bool {
	return slices.ContainsFunc(nodes, func(n ast.Node) bool { return mentions(text, ast.SourceText(n)) })
}

// mentions reports whether a text has some code, and not only as part of a word.
func mentions(text, code string) bool {
	if code == "" {
		return false
	}
	for {
		before, after, found := strings.Cut(text, code)
		if !found {
			return false
		}
		if !joinsWords(before, code) && !joinsWords(code, after) {
			return true
		}
		text = after
	}
}
