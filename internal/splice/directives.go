package splice

// A directive speaks of a line, and stands outside the code that it governs. So an edit has to look for it:
// it goes when its code goes, and follows when its code comes to stand on another line.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A directive is such a comment, with the edit that takes it from its place.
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

// directivesAbove returns those for the line that starts with a node, or with its comments from an offset.
func (f *File) directivesAbove(n ast.Node, start int) (found []directive) {
	if !f.startsLine(start) {
		return nil
	}
	if isJSXChild(n) {
		return f.jsxDirectivesAbove(n)
	}
	for _, comment := range f.commentsIn(span{previousToken(f.SourceFile, start), start}) {
		if governsNextLine(comment.Text) || isAnnotation(comment.Text) {
			removal := f.removal(comment.Start, comment.End)
			removal.optional = true // the line above may be deleted too
			found = append(found, directive{comment, removal})
		}
	}
	return found
}

func (f *File) jsxDirectivesAbove(n ast.Node) (found []directive) {
	for c, ok := ast.CursorOf(n).Prev(); ok && isJSXLayout(c.Node()); c, ok = c.Prev() {
		braces := span{c.Node().Start(), c.Node().End()}
		comments := f.commentsIn(braces)
		i := slices.IndexFunc(comments, func(comment ast.Token) bool { return governsNextLine(comment.Text) })
		if i >= 0 {
			found = slices.Insert(found, 0, directive{comments[i], f.removal(braces.start, braces.end)})
		}
	}
	return found
}

// directiveBeside returns the eslint-disable-line, or the like, of a node that is alone on its line.
func (f *File) directiveBeside(n ast.Node, end int) []directive {
	if !f.startsLine(n.Start()) || hasLineBreak(f.Text[n.Start():end]) {
		return nil
	}
	if end < len(f.Text) && (f.Text[end] == ';' || f.Text[end] == ',') {
		end++
	}
	comments := f.commentsIn(span{end, f.afterComments(end)})
	if len(comments) != 1 || !governsOwnLine(comments[0].Text) || !f.endsLine(comments[0].End) {
		return nil
	}
	return []directive{{comments[0], Edit{Start: end, End: comments[0].End}}}
}

// surroundings has the comments outside a match that govern it.
type surroundings struct {
	annotation, above, beside []directive
}

func (s surroundings) isEmpty() bool { return len(s.annotation)+len(s.above)+len(s.beside) == 0 }

// surroundingsOf returns those of a site that lie in a region.
func (r *rewriter) surroundingsOf(s *site, where region) surroundings {
	inRegion := func(directives []directive) []directive {
		return slices.DeleteFunc(directives, func(d directive) bool { return d.removal.Start < where.start || d.removal.End > where.end })
	}
	var found surroundings
	if comment := r.annotationBefore(s.Node); comment != nil {
		found.annotation = inRegion([]directive{{*comment, Edit{Start: comment.Start, End: s.Start}}})
	}
	if hasLineBreak(r.formFor(s.Node).text) {
		found.above = inRegion(r.lineDirectivesAbove(s.Node))
		found.beside = inRegion(r.directiveBeside(s.Node, s.End))
	}
	return found
}

// lineDirectivesAbove leaves out the annotations, and any directive that shares its line with code.
func (f *File) lineDirectivesAbove(n ast.Node) []directive {
	return slices.DeleteFunc(f.directivesAbove(n, n.Start()), func(d directive) bool {
		return isAnnotation(d.comment.Text) || !f.startsLine(d.removal.Start) || d.removal.End > f.blanksBefore(n.Start())
	})
}

// takeIn moves into the gaps what would otherwise be parted from its code, and returns that.
func (c *carrier) takeIn(around surroundings) (moved []directive) {
	if len(c.old) == 0 {
		return nil
	}
	line := c.heirOfFirstLine()
	if line.start > 0 {
		for _, d := range slices.Backward(around.above) {
			c.gaps[line.start].leading = slices.Insert(c.gaps[line.start].leading, 0, d.comment)
		}
		moved = append(moved, around.above...)
	}
	if len(around.annotation) > 0 && c.placeOf(0) > 0 {
		c.lead(c.placeOf(0), around.annotation[0].comment)
		moved = append(moved, around.annotation...)
	}
	if len(around.beside) > 0 && line.end < len(c.tokens) {
		c.gaps[line.end].trailing = append(c.gaps[line.end].trailing, around.beside[0].comment)
		moved = append(moved, around.beside...)
	}
	return moved
}

// heirOfFirstLine returns the line of the template, as a range of its tokens, that has most of the names and
// captures from the first line of the match.
func (c *carrier) heirOfFirstLine() span {
	inherits := make([]bool, len(c.tokens))
	for i, t := range c.old {
		if i > 0 && hasLineBreak(c.Text[c.old[i-1].start:t.start]) {
			break
		}
		place := c.placeOf(i)
		if place >= 0 && c.tokens[place].key == t.key && (t.isCapture() || strings.ContainsFunc(t.key, isWordRune)) {
			inherits[place] = true
		}
	}

	best, most := span{0, len(c.tokens)}, 0
	start, count := 0, 0
	for j := range c.tokens {
		if inherits[j] {
			count++
		}
		if j+1 < len(c.tokens) && !hasLineBreak(c.tokens[j+1].gap.of(c.form.text)) {
			continue
		}
		if count > most {
			best, most = span{start, j + 1}, count
		}
		start, count = j+1, 0
	}
	return best
}

// WithDirectives returns the new text for a node with the directives from above the node, if the node is reused
// there at the start of a later line. The edits take them from their old place.
func (f *File) WithDirectives(n ast.Node, text string) (string, []Edit) {
	place, isReused := placeOfReused([]ast.Node{n}, text)
	lineStart := strings.LastIndexByte(text[:place.start], '\n')
	if !isReused || lineStart < 0 {
		return text, nil
	}
	indent := text[lineStart+1 : place.start]
	if strings.Trim(indent, blanks) != "" {
		return text, nil
	}

	directives := f.lineDirectivesAbove(n)
	lines := ""
	for _, d := range directives {
		lines += exactStart + d.comment.Text + exactEnd + "\n" + indent
	}
	return text[:place.start] + lines + text[place.start:], removalsOf(directives)
}
