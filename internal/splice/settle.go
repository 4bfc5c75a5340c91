package splice

// Settling has two stages. The first mends all code that fails its guard, and tries again until none does. That can
// give too many brackets, because code also fails when the code around it or inside it is wrong. So the second stage
// takes the brackets from such suspects, one depth at a time, and gives them back only to those that fail again.

import (
	"context"
	"slices"
)

// Code can be nested at any depth, and needless brackets are taken away again down to this one.
const tidiedDepth = 6

// A settler mends some code until it parses as its guards demand.
type settler struct {
	file    *File
	ctx     context.Context
	options Options
	code    *Code
}

// settle mends the code, and returns its last trial.
func (s *settler) settle() (*trial, error) {
	t, err := s.mend()
	if err != nil {
		return nil, err
	}
	for depth := range tidiedDepth {
		t, err = s.tidy(t, depth)
		if err != nil {
			return nil, err
		}
	}
	return t, nil
}

// mend tries the code until nothing is left to mend. It ends, because each round mends something for good.
func (s *settler) mend() (*trial, error) {
	for {
		t, err := s.try()
		if err != nil {
			return nil, err
		}
		if !t.mendOneKind() {
			return t, nil
		}
	}
}

// tidy takes the needless brackets at one depth away, and returns the trial after that.
func (s *settler) tidy(t *trial, depth int) (*trial, error) {
	suspects := t.suspects(depth)
	if len(suspects) == 0 {
		return t, nil
	}

	for _, i := range suspects {
		t.guarded[i].mended = false
	}
	without, err := s.try()
	if err != nil {
		return nil, err
	}
	for _, i := range suspects {
		if without.failsAtOrAround(i) {
			without.guarded[i].mended = true
		}
	}
	return s.mend()
}

// try parses and judges the code as it is mended so far.
func (s *settler) try() (*trial, error) {
	t := &trial{}
	t.writeAll(s.code)

	tree, err := s.file.Parse(s.ctx, t.String(), s.options)
	if err != nil {
		return nil, err
	}
	t.tree = tree
	t.judge(s.ctx)
	return t, s.ctx.Err()
}

// mendOneKind mends all faults of the first kind that the trial has, and reports whether it had any. A fault of an
// earlier kind makes the code near it fail too, so the later kinds wait for the next trial.
func (t *trial) mendOneKind() bool {
	if t.addLineEnds() {
		return true
	}
	if t.addSemicolons() {
		return true
	}
	return t.addBrackets()
}

// addLineEnds mends the code whose last comment swallows what follows.
func (t *trial) addLineEnds() (added bool) {
	// One line end serves all code that ends in the same comment. Going backward gives it to the innermost.
	ended := map[int]bool{}
	for _, code := range slices.Backward(t.guarded) {
		comment, swallows := t.swallowingComment(code.Code)
		if swallows && !ended[comment] && !code.needsLineEnd {
			code.needsLineEnd = true
			ended[comment] = true
			added = true
		}
	}
	return added
}

// swallowingComment returns the index of a line comment that starts in some code and runs on beyond its end.
func (t *trial) swallowingComment(code *Code) (index int, found bool) {
	index = commentAfter(t.tree, code.end)
	if index == len(t.tree.Comments) {
		return 0, false
	}
	comment := t.tree.Comments[index]
	startsInCode := code.start <= comment.Start && comment.Start < code.end
	return index, startsInCode && isLineComment(comment.Text)
}

// addSemicolons mends the boundaries that fail.
func (t *trial) addSemicolons() (added bool) {
	served := -1 // the offset of the token that the last semicolon stands before
	for i, code := range t.guarded {
		if !t.needsMending(i) || !code.guard.isBoundary() {
			continue
		}
		// One semicolon serves two boundaries between the same tokens.
		if next := nextToken(t.tree, code.start); next != served {
			code.mended = true
			served = next
			added = true
		}
	}
	return added
}

// addBrackets mends the other code that fails, with brackets or braces.
func (t *trial) addBrackets() (added bool) {
	for i, code := range t.guarded {
		if t.needsMending(i) && !code.guard.isBoundary() {
			code.mended = true
			added = true
		}
	}
	return added
}

// suspects returns the bracketed code at a depth that has more such code around it or inside it.
func (t *trial) suspects(depth int) (indexes []int) {
	nested := map[int]bool{}
	for i, code := range t.guarded {
		if !code.mended || code.depth >= tidiedDepth {
			continue
		}
		for outer := code.outer; outer != noOuter; outer = t.guarded[outer].outer {
			if t.guarded[outer].mended {
				nested[i] = true
				nested[outer] = true
			}
		}
	}

	for i, code := range t.guarded {
		if nested[i] && code.depth == depth && !code.guard.isBoundary() {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// failsAtOrAround reports whether some guarded code, or any around it, needs mending.
func (t *trial) failsAtOrAround(index int) bool {
	for i := index; i != noOuter; i = t.guarded[i].outer {
		if t.needsMending(i) {
			return true
		}
	}
	return false
}
