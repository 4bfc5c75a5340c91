package splice

// Among JSX children, white space on one line shows. White space with a line break shows as one space between two
// words, and as nothing anywhere else. So moved children can show something new where they meet their new neighbours.
//
// Such a seam has two edges: the inner one is that of the children, and the outer one that of what stands beside them.
// The inner space is respelt so that both show what they showed apart. {" "} is a space that always shows, and {""}
// keeps two texts from being read as one.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
)

const emptyChild = `{""}`

var spaceWithLineBreak = lazy.Regexp(`[ \t]*[\r\n][ \t\r\n]*`)

// shownText returns what JSX text shows.
func shownText(text string) string {
	lines := spaceWithLineBreak().Split(text, -1)
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	return withoutEntities(strings.Join(lines, " "))
}

// alwaysShows reports whether white space shows whatever stands beside it.
func alwaysShows(space string) bool { return space != "" && !hasLineBreak(space) }

// asStringChild returns a value as a string in braces.
func asStringChild(value string) string { return "{" + stringLiteral(value) + "}" }

// asJSXText returns a child that shows exactly a value.
func asJSXText(value string) string {
	hasSpecials := strings.ContainsAny(value, "{}<>\r\n\t") || entity().MatchString(value)
	hasSpaceAtEdge := strings.TrimSpace(value) != value
	if hasSpecials || hasSpaceAtEdge {
		return asStringChild(value)
	}
	return value
}

// An edge is one side of the seam between two pieces of JSX.
type edge struct {
	space   string
	hasText bool // there is text beyond the space, and not a tag or a brace
}

// startEdge returns the edge at which some JSX starts.
func startEdge(jsx string) edge {
	space := leadingSpace(jsx)
	return edge{space: space, hasText: !startsWithMarkup(jsx[len(space):])}
}

// endEdge returns the edge at which some JSX ends.
func endEdge(jsx string) edge {
	space := trailingSpace(jsx)
	rest := jsx[:len(jsx)-len(space)]
	return edge{space: space, hasText: rest != "" && !endsInMarkup(rest)}
}

// joining returns what has to stand for the inner edge's space, so that the two show what they showed apart.
func joining(outer, inner edge) string {
	outerBreaks := hasLineBreak(outer.space)
	joinsTexts := outer.hasText && inner.hasText
	switch {
	case !outerBreaks && !hasLineBreak(inner.space):
		return inner.space
	case alwaysShows(inner.space):
		return asStringChild(inner.space) // the outer line break would hide it
	case outerBreaks && joinsTexts:
		return emptyChild // the outer line break would show as a space
	case outerBreaks:
		return ""
	case outer.space != "" || joinsTexts:
		return "" // the inner line break would hide the outer space, or show as one
	}
	return inner.space
}

// joiningBlank is like joining for children that are only white space, or nothing.
func joiningBlank(before edge, blank string, after edge) string {
	outerBreaks := hasLineBreak(before.space) || hasLineBreak(after.space)
	outerShows := alwaysShows(before.space) || alwaysShows(after.space)
	joinsTexts := before.hasText && after.hasText
	switch {
	case outerBreaks && alwaysShows(blank):
		return asStringChild(blank)
	case outerBreaks && (outerShows || joinsTexts):
		return emptyChild
	case alwaysShows(blank):
		return blank
	}
	return ""
}

// childrenWithSpace returns captured children with the white space that they show.
func (f *filling) childrenWithSpace(h *hole, capture match.Capture, extent span) (*Code, error) {
	before, after := f.edgesAround(h)
	text := extent.of(f.Text)
	if leadingSpace(text) == text {
		return raw(joiningBlank(before, text, after)), nil
	}

	code, err := f.rewritten(extent, capture)
	if err != nil {
		return nil, err
	}

	first, last := startEdge(text), endEdge(text)
	opening := joining(before, first)
	closing := joining(after, last)
	if opening == first.space && closing == last.space {
		return code, nil
	}
	trimEdges(code, len(first.space), len(last.space))
	return Row(raw(opening), code, raw(closing)), nil
}

// trimEdges takes up to some bytes of white space from each end of a row, where the file's own text has it.
func trimEdges(row *Code, left, right int) {
	first := row.parts[0]
	left = min(left, len(leadingSpace(first.text)))
	first.text = first.text[left:]
	first.from += left

	last := row.parts[len(row.parts)-1]
	right = min(right, len(trailingSpace(last.text)))
	last.text = last.text[:len(last.text)-right]
}

// edgesAround returns what stands beside a hole: in the template, or for an element that is unwrapped, in the file.
func (f *filling) edgesAround(h *hole) (before, after edge) {
	if f.unwrapsJSX() {
		return f.edgesAroundSite()
	}

	before = endEdge(f.form.text[:h.start])
	after = startEdge(f.form.text[h.end:])

	// In the template, a line break between a word and the hole is meant to show as a space.
	if hasLineBreak(before.space) {
		before.hasText = false
	}
	if hasLineBreak(after.space) {
		after.hasText = false
	}
	return before, after
}

func (f *filling) edgesAroundSite() (before, after edge) {
	before = endEdge(f.Text[:f.site.Start])
	after = startEdge(f.Text[f.site.End:])

	// A neighbour that is unwrapped too may become text.
	if f.elementEdges[f.site.Start-len(before.space)] {
		before.hasText = true
	}
	if f.elementEdges[f.site.End+len(after.space)] {
		after.hasText = true
	}
	return before, after
}
