package splice

// A directive speaks of a line, and stands outside the code that it governs. So an edit has to look for it:
// it goes when its code goes, and follows when its code comes to stand on another line.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A directive is such a comment, or an annotation, with the edit that takes it from its place.
type directive struct {
	comment ast.Token
	removal Edit
}

func removalsOf(directives []directive) (edits []Edit) {
	for _, d := range directives {
		edits = append(edits, d.removal)
	}
	return edits
}

// directivesAbove returns the directives and annotations for the line that starts with a node. Start is that of the
// node, or of the comments that go with it.
func (f *File) directivesAbove(n ast.Node, start int) (found []directive) {
	if !f.startsLine(start) {
		return nil
	}
	if isJSXChild(n) {
		return f.jsxDirectivesAbove(n)
	}

	above := span{previousToken(f.SourceFile, start), start}
	for _, comment := range f.commentsIn(above) {
		if governsNextLine(comment.Text) || isAnnotation(comment.Text) {
			removal := f.removal(comment.Start, comment.End)
			removal.optional = true // the line above may be deleted too
			found = append(found, directive{comment: comment, removal: removal})
		}
	}
	return found
}

// jsxDirectivesAbove returns those before a JSX child. Each stands in braces, which go with it.
func (f *File) jsxDirectivesAbove(child ast.Node) (found []directive) {
	for cursor, ok := ast.CursorOf(child).Prev(); ok; cursor, ok = cursor.Prev() {
		sibling := cursor.Node()
		if !isJSXLayout(sibling) {
			break
		}
		for _, comment := range f.commentsIn(spanOf(sibling)) {
			if governsNextLine(comment.Text) {
				removal := f.removal(sibling.Start(), sibling.End())
				found = append(found, directive{comment: comment, removal: removal})
				break
			}
		}
	}
	slices.Reverse(found)
	return found
}

// lineDirectivesAbove leaves out the annotations, and any directive that shares its line with code.
func (f *File) lineDirectivesAbove(n ast.Node) []directive {
	return slices.DeleteFunc(f.directivesAbove(n, n.Start()), func(d directive) bool {
		sharesLine := !f.startsLine(d.removal.Start) || d.removal.End > f.blanksBefore(n.Start())
		return sharesLine || isAnnotation(d.comment.Text)
	})
}

// directiveBeside returns the eslint-disable-line, or the like, of a node that is alone on its line.
func (f *File) directiveBeside(n ast.Node, end int) []directive {
	if !f.startsLine(n.Start()) || hasLineBreak(f.Text[n.Start():end]) {
		return nil
	}
	if end < len(f.Text) && isOneOf(f.Text[end], ";,") {
		end++
	}

	comments := f.commentsIn(span{end, f.afterComments(end)})
	if len(comments) != 1 {
		return nil
	}
	comment := comments[0]
	if !governsOwnLine(comment.Text) || !f.endsLine(comment.End) {
		return nil
	}
	return []directive{{comment: comment, removal: Edit{Start: end, End: comment.End}}}
}

// annotationBefore returns the one that stands right before a call, if there is one.
func (f *File) annotationBefore(n ast.Node) []directive {
	if !is[*ast.CallExpression](n) && !is[*ast.NewExpression](n) {
		return nil
	}
	comments := f.commentsIn(span{n.Pos(), n.Start()})
	if len(comments) == 0 {
		return nil
	}
	last := comments[len(comments)-1]
	if !isAnnotation(last.Text) {
		return nil
	}
	return []directive{{comment: last, removal: Edit{Start: last.Start, End: n.Start()}}}
}

// docsOf returns the doc comments of a node.
func (f *File) docsOf(n ast.Node) (docs []directive) {
	for _, comment := range f.commentsIn(span{f.withAllComments(n), n.Start()}) {
		if isDocOfNode(comment.Text) {
			docs = append(docs, directive{comment: comment, removal: f.removal(comment.Start, comment.End)})
		}
	}
	return docs
}

// surroundings has the comments outside a match that govern it.
type surroundings struct {
	annotation []directive // at most one
	above      []directive
	beside     []directive // at most one
	docs       []directive // only if the template has the whole match
}

func (s surroundings) isEmpty() bool {
	return len(s.annotation) == 0 && len(s.above) == 0 && len(s.beside) == 0 && len(s.docs) == 0
}

// surroundingsOf returns those of a site that lie in a region.
func (r *rewriter) surroundingsOf(s *site, where region) surroundings {
	inRegion := func(directives []directive) []directive {
		return slices.DeleteFunc(directives, func(d directive) bool {
			return !where.contains(span{d.removal.Start, d.removal.End})
		})
	}

	found := surroundings{annotation: inRegion(r.annotationBefore(s.Node))}
	if r.template.usesWhole && isItem(s.Node) {
		found.docs = inRegion(r.docsOf(s.Node))
	}
	// A template of one line leaves the code on the line that the directives govern.
	if hasLineBreak(r.template.formFor(s).text) {
		found.above = inRegion(r.lineDirectivesAbove(s.Node))
		found.beside = inRegion(r.directiveBeside(s.Node, s.End))
	}
	return found
}

// takeIn moves into the gaps what would otherwise be parted from its code, and returns that.
func (c *carrier) takeIn(around surroundings) (moved []directive) {
	if len(c.old) == 0 {
		return nil
	}

	line := c.heirOfFirstLine()
	if line.start > 0 {
		before := &c.gaps[line.start]
		for i, d := range around.above {
			before.leading = slices.Insert(before.leading, i, d.comment)
		}
		moved = append(moved, around.above...)
	}
	if place := c.placeOf(0); len(around.docs) > 0 && place > 0 && c.tokens[place].startsItem {
		for i, d := range around.docs {
			c.gaps[place].leading = slices.Insert(c.gaps[place].leading, i, d.comment)
		}
		moved = append(moved, around.docs...)
	}
	if len(around.annotation) > 0 && c.placeOf(0) > 0 {
		c.lead(c.placeOf(0), around.annotation[0].comment)
		moved = append(moved, around.annotation...)
	}
	if len(around.beside) > 0 && line.end < len(c.tokens) {
		after := &c.gaps[line.end]
		after.trailing = append(after.trailing, around.beside[0].comment)
		moved = append(moved, around.beside...)
	}
	return moved
}

// heirOfFirstLine returns the line of the template, as a range of its tokens, that has most of the names and
// captures from the first line of the match. If no line has any, it returns the whole template.
func (c *carrier) heirOfFirstLine() span {
	inherited := c.inheritedFromFirstLine()

	best := span{0, len(c.tokens)}
	bestCount := 0
	lineStart := 0
	count := 0
	for j := range c.tokens {
		if inherited[j] {
			count++
		}
		endsLine := j+1 == len(c.tokens) || hasLineBreak(c.ownGap(c.tokens[j+1]))
		if !endsLine {
			continue
		}

		if count > bestCount {
			best = span{lineStart, j + 1}
			bestCount = count
		}
		lineStart = j + 1
		count = 0
	}
	return best
}

// inheritedFromFirstLine reports for each of the template's tokens whether it is a name or a capture from the first
// line of the match.
func (c *carrier) inheritedFromFirstLine() []bool {
	inherited := make([]bool, len(c.tokens))
	for i, old := range c.old {
		if i > 0 && hasLineBreak(c.Text[c.old[i-1].start:old.start]) {
			break
		}
		place := c.placeOf(i)
		isUnchanged := place >= 0 && c.tokens[place].key == old.key
		isNameOrCapture := old.isCapture() || strings.ContainsFunc(old.key, isWordRune)
		if isUnchanged && isNameOrCapture {
			inherited[place] = true
		}
	}
	return inherited
}

// WithDirectives returns the new text for a node with the directives from above the node, if the node is reused
// there at the start of a later line. The edits take them from their old place.
func (f *File) WithDirectives(n ast.Node, text string) (string, []Edit) {
	place, isReused := placeOfReused([]ast.Node{n}, text)
	if !isReused {
		return text, nil
	}
	lineStart := strings.LastIndexByte(text[:place.start], '\n') + 1
	indent := text[lineStart:place.start]
	if lineStart == 0 || !isBlank(indent) {
		return text, nil
	}

	directives := f.lineDirectivesAbove(n)
	lines := ""
	for _, d := range directives {
		lines += markExact(d.comment.Text) + "\n" + indent
	}
	return insertAt(text, place.start, lines), removalsOf(directives)
}
