package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A gap is what a match brings to the space before one of the template's tokens, or after the last.
type gap struct {
	kept     *Code  // the match's own gap, in place of the template's
	keptText string // of that
	// trailing has comments about the token before the gap, and leading those about the token after it.
	trailing, leading []ast.Token
}

// A carrier takes the comments and line breaks of a match over to its replacement. It lays the template's
// tokens over the match's. Where two neighbours stay neighbours, what lies between them stays; any other
// comment goes with the token that it is about.
type carrier struct {
	*filling
	old     []token
	origins []int // for each of the template's tokens, an index in old
	gaps    []gap
	isKept  []bool // for each of the old gaps
}

// droppedKey is that of code that the pattern matches without a name.
var droppedKey = captureKey("")

// carry returns the gaps, or nil if the match has nothing to carry. It also returns the directives around
// the match that have moved into them.
func (f *filling) carry(around surroundings) (gaps []gap, moved []directive) {
	atoms := f.atoms()
	if len(f.tokens) == 0 || around.isEmpty() && !f.hasLayout(atoms) {
		return nil, nil
	}
	c := &carrier{filling: f, old: f.oldTokens(atoms), gaps: make([]gap, len(f.tokens)+1)}
	c.origins = pair(c.old, f.tokens)
	c.isKept = make([]bool, len(c.old))
	c.keepGaps()
	if len(c.old) == len(c.tokens) {
		c.keepListLines()
	}
	for i := range c.old {
		if !c.isKept[i] {
			c.moveComments(i)
		}
	}
	moved = c.takeIn(around)
	return c.gaps, moved
}

// atoms returns the parts of the match that move, or go, as a whole.
func (f *filling) atoms() (atoms []token) {
	add := func(key string, c match.Capture, holder ast.Node) {
		if s := f.extent(c, holder); s.end > s.start {
			isChildren := isJSXChildren(c) || len(c.Nodes) == 0
			atoms = append(atoms, token{start: s.start, end: s.end, key: key, inText: isChildren, isText: isChildren})
		}
	}
	for name, c := range f.Captures {
		add(captureKey(name), c, match.HolderOf(f.Match, name))
	}
	for _, c := range match.Skipped(f.Match) {
		add(droppedKey, c, nil)
	}
	for _, modifier := range match.Unmentioned(f.Match) {
		atoms = append(atoms, token{start: modifier.Start(), end: nextToken(f.SourceFile, modifier.End())})
	}
	slices.SortFunc(atoms, func(a, b token) int { return a.start - b.start })
	// Two runs of JSX children both claim the white space between them.
	for i := 1; i < len(atoms); i++ {
		atoms[i].start = min(max(atoms[i].start, atoms[i-1].end), atoms[i].end)
	}
	return atoms
}

// extent returns all the text that goes with a capture.
func (f *filling) extent(c match.Capture, holder ast.Node) span {
	switch {
	case isJSXChildren(c) || len(c.Nodes) == 0 && holdsJSXChildren(holder):
		if f.keepsJSXLayout(c) {
			return f.childrenExtent(c, holder)
		}
	case len(c.Nodes) == 0:
		return span{}
	case endsInHole(c):
		return span{c.Start, nextToken(f.SourceFile, c.End) + len(",")}
	}
	if len(c.Nodes) == 0 {
		return span{}
	}
	return span{c.Nodes[0].Start(), c.Nodes[len(c.Nodes)-1].End()}
}

// hasLayout reports whether there may be a comment or a line break outside the atoms.
func (f *filling) hasLayout(atoms []token) bool {
	at := f.Start
	for _, atom := range atoms {
		if strings.ContainsAny(f.Text[min(at, atom.start):atom.start], "/\r\n") {
			return true
		}
		at = atom.end
	}
	return strings.ContainsAny(f.Text[min(at, f.end):f.end], "/\r\n")
}

// oldTokens leaves out the unmentioned modifiers, which move by themselves, and counts a trailing comma as part of its gap.
func (f *filling) oldTokens(atoms []token) (tokens []token) {
	for _, t := range tokensOf(f.Text, f.nodes(), span{f.Start, f.end}, atoms) {
		last := len(tokens) - 1
		if t.isCloser() && last > 0 && tokens[last].key == "," && tokens[last-1].key != "," && !tokens[last-1].isOpener() {
			t.gap.start = tokens[last].gap.start
			tokens = tokens[:last]
		}
		if t.key == "" && t.gap.end > t.gap.start {
			t.key = " " // only its gap is left to move
		}
		if t.key != "" {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// placeOf returns the index of the template's token that an old one becomes.
func (c *carrier) placeOf(i int) int {
	place := slices.Index(c.origins, i)
	if place < 0 && c.old[i].isCapture() {
		return slices.IndexFunc(c.tokens, func(t token) bool { return t.key == c.old[i].key })
	}
	return place
}

// isDeleted reports whether an old token is a capture that the template has no use for.
func (c *carrier) isDeleted(i int) bool {
	return c.old[i].isCapture() && !slices.ContainsFunc(c.form.holes, func(h hole) bool { return captureKey(h.name) == c.old[i].key })
}

// allowsLineBreak reports whether one before a token of the template cannot change the meaning, as it would after return.
func (c *carrier) allowsLineBreak(j int) bool {
	if j == 0 || j == len(c.tokens) {
		return true
	}
	before, t := c.tokens[j-1], c.tokens[j]
	return t.inText || t.startsItem || t.startsPart || t.isCloser() || before.isOpener() || before.isSeparator() ||
		hasLineBreak(t.gap.of(c.form.text)) ||
		slices.Contains([]string{"=", "=>", ":", "?"}, before.key) || slices.Contains([]string{".", "?.", "/>"}, t.key)
}

// keepGaps finds the gaps that stay as they are. Line breaks alone stay around a captured list, and where the
// code keeps its shape or has comments.
func (c *carrier) keepGaps() {
	keepsLines := len(c.old) == len(c.tokens) && !slices.Contains(c.origins, unpaired) ||
		slices.ContainsFunc(c.old, func(t token) bool { return len(c.commentsIn(t.gap)) > 0 })
	var openers []int
	for j, t := range c.tokens {
		listIsKept := false
		if t.isCloser() && len(openers) > 0 {
			listIsKept = hasLineBreak(c.gaps[openers[len(openers)-1]+1].keptText)
			openers = openers[:len(openers)-1]
		}
		if t.isOpener() {
			openers = append(openers, j)
		}
		if j == 0 || c.origins[j] == unpaired {
			continue
		}

		wantsLines := keepsLines || t.hole != nil && t.hole.many && c.tokens[j-1].isOpener()
		if t.isCloser() {
			wantsLines = listIsKept || keepsLines && len(c.old) == len(c.tokens)
		}
		old := c.old[c.origins[j]]
		switch {
		case c.canKeepGap(j, wantsLines):
			c.keepGap(j, listIsKept)
		case listIsKept && c.startsLine(old.start) && strings.Trim(t.gap.of(c.form.text), blanks) == "":
			c.gaps[j].keptText = c.newLine(old.start)
			c.gaps[j].kept = raw(c.gaps[j].keptText)
		}
	}
}

// keepListLines leaves each element of a list on a line of its own, and its closing bracket too, when the elements change places.
func (c *carrier) keepListLines() {
	for j, t := range c.tokens {
		old := c.old[j]
		isFree := j > 0 && c.gaps[j].kept == nil && !t.inText && !old.inText && strings.Trim(t.gap.of(c.form.text), blanks) == ""
		if !isFree || !c.startsLine(old.start) || c.old[j-1].key != c.tokens[j-1].key && !t.isCloser() {
			continue
		}
		startsElement := c.tokens[j-1].isOpener() || c.tokens[j-1].key == ","
		if startsElement || t.isCloser() && t.key == old.key {
			c.gaps[j].keptText = c.newLine(old.start)
			c.gaps[j].kept = raw(c.gaps[j].keptText)
		}
	}
}

func (c *carrier) canKeepGap(j int, wantsLines bool) bool {
	i := c.origins[j]
	if i == 0 || c.origins[j-1] != i-1 || c.old[i].gap.start != c.old[i-1].end || c.old[i].inText != c.tokens[j].inText {
		return false
	}
	old, fresh := c.old[i].gap.of(c.Text), c.tokens[j].gap.of(c.form.text)
	hasComments := len(c.commentsIn(c.old[i].gap)) > 0
	isSamePair := c.old[i].key == c.tokens[j].key && c.old[i-1].key == c.tokens[j-1].key
	switch {
	case strings.TrimSpace(fresh) != "":
		return false // the template has a comment of its own
	case c.tokens[j].inText && (fresh != "" || c.tokens[j].isText || c.tokens[j-1].isText):
		return false // white space shows there
	case hasLineBreak(old) && !isSamePair && !c.allowsLineBreak(j):
		return false
	case hasComments:
		return hasLineBreak(old) || !hasLineBreak(fresh)
	}
	return wantsLines && hasLineBreak(old) && !hasLineBreak(fresh)
}

func (c *carrier) keepGap(j int, withComma bool) {
	i := c.origins[j]
	old := c.old[i].gap
	c.isKept[i] = true
	c.gaps[j].kept, c.gaps[j].keptText = c.Kept(old.start, old.end), old.of(c.Text)
	if comma := nextToken(c.SourceFile, old.start); comma < old.end && c.Text[comma] == ',' && !withComma {
		c.gaps[j].keptText = c.Text[old.start:comma] + c.Text[comma+1:old.end]
		c.gaps[j].kept = raw(c.gaps[j].keptText)
	}
}

// moveComments finds places for those before an old token.
func (c *carrier) moveComments(i int) {
	t := c.old[i]
	for _, comment := range c.commentsIn(t.gap) {
		endsCode := !c.startsLine(comment.Start) && c.endsLine(comment.End)
		if i > 0 && (endsCode || t.isCloser() || t.isSeparator()) && !governsNextLine(comment.Text) {
			c.moveTrailing(i-1, comment)
		} else {
			c.moveLeading(i, comment)
		}
	}
}

func (c *carrier) moveLeading(i int, comment ast.Token) {
	if c.isDeleted(i) || isAnnotation(comment.Text) && c.placeOf(i) < 0 {
		return
	}
	for ; i < len(c.old); i++ {
		if place := c.placeOf(i); place >= 0 {
			c.lead(place, comment)
			return
		}
	}
	if !governsNextLine(comment.Text) {
		c.trail(len(c.tokens)-1, comment)
	}
}

func (c *carrier) moveTrailing(i int, comment ast.Token) {
	for i > 0 && c.old[i].isSeparator() {
		i--
	}
	if c.isDeleted(i) {
		return
	}
	for ; i >= 0; i-- {
		if place := c.placeOf(i); place >= 0 {
			c.trail(place, comment)
			return
		}
	}
	c.lead(0, comment)
}

// lead puts a comment before a token, or as near before it as a line break is safe.
func (c *carrier) lead(j int, comment ast.Token) {
	for (breaksLine(comment.Text) || c.endsLine(comment.End)) && !c.allowsLineBreak(j) {
		j--
	}
	c.gaps[j].leading = append(c.gaps[j].leading, comment)
}

// trail is like lead for the other side.
func (c *carrier) trail(j int, comment ast.Token) {
	j++
	for breaksLine(comment.Text) && j < len(c.tokens) && (c.tokens[j].isSeparator() || !c.allowsLineBreak(j)) {
		j++
	}
	c.gaps[j].trailing = append(c.gaps[j].trailing, comment)
}
