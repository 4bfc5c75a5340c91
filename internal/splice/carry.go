package splice

// A carrier takes the comments and line breaks of a match over to its replacement. It lays the template's tokens over
// the match's. Where two neighbours stay neighbours, what lies between them stays; any other comment goes with the
// token that it is about. For f($A, $B) to g($B):
//
//	match      f ( /* one */ $A , /* two */ $B )
//	template   g (                          $B )
//
// The first comment is about a capture that is deleted, and goes with it. The second comes to lead $B.
//
// Throughout, i is an index of the match's tokens, which are the old ones, and j is an index of the template's.

import (
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// A carrier works out the gaps of one filling.
type carrier struct {
	*filling
	old     []token
	isKept  []bool // for each old token, whether its gap stays as it is
	origins []int  // for each of the template's tokens, an index in old, or unpaired
	gaps    []gap  // one before each of the template's tokens, and one after the last
}

// carry returns the gaps. It also returns the directives around the match that have moved into them.
func (f *filling) carry(around surroundings) (gaps []gap, moved []directive) {
	gaps = make([]gap, len(f.tokens)+1)
	atoms := f.atoms()
	hasAnythingToCarry := !around.isEmpty() || f.hasLayout(atoms)
	if len(f.tokens) == 0 || !hasAnythingToCarry {
		return gaps, nil
	}

	old := f.oldTokens(atoms)
	c := &carrier{
		filling: f,
		old:     old,
		isKept:  make([]bool, len(old)),
		origins: pair(old, f.tokens),
		gaps:    gaps,
	}
	c.keepGaps()
	if c.keepsLength() {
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

// keepsLength reports whether the template has as many tokens as the match.
func (c *carrier) keepsLength() bool { return len(c.old) == len(c.tokens) }

// hasComments reports whether the gap before an old token has any.
func (c *carrier) hasComments(old token) bool { return len(c.commentsIn(old.gap)) > 0 }

// placeOf returns the index of the template's token that an old one becomes, or -1. A capture has a place even if it
// has moved too far to be paired.
func (c *carrier) placeOf(i int) int {
	place := slices.Index(c.origins, i)
	if place < 0 && c.old[i].isCapture() {
		return slices.IndexFunc(c.tokens, func(t token) bool { return t.key == c.old[i].key })
	}
	return place
}

// isDeleted reports whether an old token is a capture that the template has no use for.
func (c *carrier) isDeleted(i int) bool {
	old := c.old[i]
	return old.isCapture() && !c.form.hasKey(old.key)
}

// Besides brackets and separators, these are the signs that a line break may safely follow, and come before.
var (
	lineEndingSigns   = []string{"=", "=>", ":", "?"}
	lineStartingSigns = []string{".", "?.", "/>"}
)

// allowsLineBreak reports whether one before a token of the template cannot change the meaning, as it would after
// return.
func (c *carrier) allowsLineBreak(j int) bool {
	if j == 0 || j == len(c.tokens) {
		return true
	}
	before, t := c.tokens[j-1], c.tokens[j]
	canEndLine := before.isOpener() || before.isSeparator() || slices.Contains(lineEndingSigns, before.key)
	canStartLine := t.startsItem || t.startsPart || t.isCloser() || slices.Contains(lineStartingSigns, t.key)
	return canEndLine || canStartLine || t.inText || hasLineBreak(c.ownGap(t))
}

// keepGaps finds the gaps that stay as they are. Line breaks alone stay around a captured list, and where the
// code keeps its shape or has comments.
func (c *carrier) keepGaps() {
	keepsShape := c.keepsLength() && !slices.Contains(c.origins, unpaired)
	keepsLines := keepsShape || slices.ContainsFunc(c.old, c.hasComments)

	var openers []int // the brackets that are open at a token
	for j, t := range c.tokens {
		// A broken list is one that has kept the line break after its opening bracket.
		closesBrokenList := false
		if t.isCloser() && len(openers) > 0 {
			opener := openers[len(openers)-1]
			openers = openers[:len(openers)-1]
			afterOpener := c.gaps[opener+1].kept
			closesBrokenList = afterOpener != nil && hasLineBreak(afterOpener.text)
		}
		if t.isOpener() {
			openers = append(openers, j)
		}
		if j == 0 || c.origins[j] == unpaired {
			continue
		}

		var wantsLines bool
		if t.isCloser() {
			wantsLines = closesBrokenList || keepsLines && c.keepsLength()
		} else {
			startsCapturedList := t.hole != nil && t.hole.many && c.tokens[j-1].isOpener()
			wantsLines = keepsLines || startsCapturedList
		}

		old := c.old[c.origins[j]]
		switch {
		case c.canKeepGap(j, wantsLines):
			c.keepGap(j, closesBrokenList)
		case closesBrokenList && c.startsLine(old.start) && isBlank(c.ownGap(t)):
			c.breakLineBefore(j, old)
		}
	}
}

// keepListLines leaves each element of a list on a line of its own, and its closing bracket too, when the elements
// change places. The template has as many tokens as the match.
func (c *carrier) keepListLines() {
	for j := 1; j < len(c.tokens); j++ {
		t, old := c.tokens[j], c.old[j]
		isFree := c.gaps[j].kept == nil && !t.inText && !old.inText && isBlank(c.ownGap(t))
		if !isFree || !c.startsLine(old.start) {
			continue
		}

		before := c.tokens[j-1]
		startsElement := before.isOpener() || before.key == ","
		isElementAsBefore := startsElement && before.key == c.old[j-1].key
		closesList := t.isCloser() && (startsElement || t.key == old.key)
		if isElementAsBefore || closesList {
			c.breakLineBefore(j, old)
		}
	}
}

// breakLineBefore starts a line with one of the template's tokens, indented as the line of an old token is.
func (c *carrier) breakLineBefore(j int, old token) {
	c.gaps[j].kept = raw(c.newLine(old.start))
}

// canKeepGap reports whether the old gap can take the place of the template's before a paired token. One without
// comments is of use only for its line break, and only if wantsLines is true.
func (c *carrier) canKeepGap(j int, wantsLines bool) bool {
	i := c.origins[j]
	if i == 0 || c.origins[j-1] != i-1 {
		return false // they were not neighbours
	}
	oldBefore, old := c.old[i-1], c.old[i]
	before, t := c.tokens[j-1], c.tokens[j]
	if old.gap.start != oldBefore.end || old.inText != t.inText {
		return false // a modifier stood between them, or the gap enters or leaves JSX
	}

	ownGap := c.ownGap(t)
	oldBreaks := hasLineBreak(old.gap.of(c.Text))
	isSamePair := old.key == t.key && oldBefore.key == before.key
	switch {
	case !isWhiteSpace(ownGap):
		return false // the template has a comment of its own
	case t.inText && (ownGap != "" || t.isText || before.isText):
		return false // white space shows there
	case oldBreaks && !isSamePair && !c.allowsLineBreak(j):
		return false
	case c.hasComments(old):
		return oldBreaks || !hasLineBreak(ownGap)
	}
	return wantsLines && oldBreaks && !hasLineBreak(ownGap)
}

// keepGap puts the old gap before a paired token. A trailing comma in it stays only if withComma is true.
func (c *carrier) keepGap(j int, withComma bool) {
	i := c.origins[j]
	c.isKept[i] = true

	old := c.old[i].gap
	comma := nextToken(c.SourceFile, old.start)
	hasComma := comma < old.end && c.Text[comma] == ','
	if hasComma && !withComma {
		c.gaps[j].kept = raw(c.Text[old.start:comma] + c.Text[comma+1:old.end])
	} else {
		c.gaps[j].kept = c.Kept(old.start, old.end)
	}
}

// moveComments finds places for the comments before an old token.
func (c *carrier) moveComments(i int) {
	old := c.old[i]
	for _, comment := range c.commentsIn(old.gap) {
		looksBack := c.endsLineOfCode(comment) || old.isCloser() || old.isSeparator()
		if i > 0 && looksBack && !governsNextLine(comment.Text) {
			c.moveTrailing(i-1, comment)
		} else {
			c.moveLeading(i, comment)
		}
	}
}

// moveLeading moves a comment that leads an old token. If that token has no place, the next that has one takes it.
func (c *carrier) moveLeading(subject int, comment ast.Token) {
	if c.isDeleted(subject) {
		return
	}
	if isAnnotation(comment.Text) && c.placeOf(subject) < 0 {
		return // it would be untrue of any other code
	}

	for i := subject; i < len(c.old); i++ {
		if place := c.placeOf(i); place >= 0 {
			c.lead(place, comment)
			return
		}
	}
	if !governsNextLine(comment.Text) {
		c.trail(len(c.tokens)-1, comment)
	}
}

// moveTrailing is like moveLeading for the other side. A comment after a separator is about the token before that.
func (c *carrier) moveTrailing(subject int, comment ast.Token) {
	for subject > 0 && c.old[subject].isSeparator() {
		subject--
	}
	if c.isDeleted(subject) {
		return
	}

	for i := subject; i >= 0; i-- {
		if place := c.placeOf(i); place >= 0 {
			c.trail(place, comment)
			return
		}
	}
	c.lead(0, comment)
}

// lead puts a comment before a token of the template, or as near before it as a line break is safe.
func (c *carrier) lead(j int, comment ast.Token) {
	if breaksLine(comment.Text) || c.endsLine(comment.End) {
		for !c.allowsLineBreak(j) {
			j--
		}
	}
	c.gaps[j].leading = append(c.gaps[j].leading, comment)
}

// trail is like lead for the other side. A comment that breaks the line also lets a separator come first.
func (c *carrier) trail(j int, comment ast.Token) {
	next := j + 1
	if breaksLine(comment.Text) {
		for next < len(c.tokens) && (c.tokens[next].isSeparator() || !c.allowsLineBreak(next)) {
			next++
		}
	}
	c.gaps[next].trailing = append(c.gaps[next].trailing, comment)
}
