package splice

// Guarded code counts as failed until a node of the tree clears it. For a boundary, that is an item which starts at
// the next token. For other code, it is a node which has exactly the code's range and fits its guard.

import (
	"context"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// A trial is the result as it parses with the mending so far.
type trial struct {
	rendering
	tree  *ast.SourceFile
	fails []bool // by the index in guarded
}

// awaiting has the indexes of guarded code, by the range of the node that could clear it. The start alone would not
// do, since all links of a chain have the same.
type awaiting map[span][]int

// anyEnd ends the range of a boundary, which any item that starts there clears.
const anyEnd = -1

// semicolonExpected is the code of the compiler's error for a missing token, as in "';' expected".
const semicolonExpected = 1005

// judge finds out which guarded code fails. If ctx ends, the answer is incomplete.
func (t *trial) judge(ctx context.Context) {
	waiting := t.presumeFailures()
	for n := range ast.All[ast.Node](t.tree) {
		if ctx.Err() != nil {
			return
		}
		if n.Parent() == nil {
			continue
		}

		for _, i := range waiting[spanOf(n)] {
			if t.fails[i] && t.guarded[i].guard.fits(n) {
				t.fails[i] = false
			}
		}
		for _, i := range waiting[span{n.Start(), anyEnd}] {
			if t.fails[i] && isItem(n) {
				t.fails[i] = false
			}
		}
	}
}

// presumeFailures marks all code that is in doubt as failed, and returns that which a node can clear. Code at an error
// is not among it: there the parser may recover the wanted shape, which then proves nothing.
func (t *trial) presumeFailures() awaiting {
	errorAt := map[int]int{}
	for _, diagnostic := range t.tree.Diagnostics {
		// That about a function type in a union starts with the space before it.
		errorAt[nextToken(t.tree, diagnostic.Start)] = diagnostic.Code
	}

	t.fails = make([]bool, len(t.guarded))
	waiting := awaiting{}
	for i, code := range t.guarded {
		if code.mended || !code.guard.needsJudging() {
			continue
		}
		start := nextToken(t.tree, code.start)
		end := previousToken(t.tree, code.end)
		wanted := span{start, end}
		canBeCleared := errorAt[start] == 0

		if code.guard.isBoundary() {
			// A boundary has no tokens, so the one that ends at end comes before the one that starts at start.
			between := span{end, start}
			if isSureBoundary(t.tree.Text, between) {
				continue
			}
			wanted.end = anyEnd
			canBeCleared = errorAt[start] != semicolonExpected && mayBeBoundary(t.tree.Text, between)
		}

		t.fails[i] = true
		if canBeCleared {
			waiting[wanted] = append(waiting[wanted], i)
		}
	}
	return waiting
}

// isSureBoundary reports whether the tokens on either side of a gap show that it needs no semicolon.
func isSureBoundary(text string, between span) bool {
	endsList := between.end == len(text) || text[between.end] == '}'
	startsFile := position.Body(text[:between.start]) == ""
	return endsList || startsFile || isOneOf(text[between.start-1], ";{,:")
}

// mayBeBoundary reports whether an item can end at a gap without a semicolon: after a brace, or at a line break.
func mayBeBoundary(text string, between span) bool {
	return text[between.start-1] == '}' || hasLineBreak(between.of(text))
}

// needsMending reports whether some guarded code fails, and its guard has a remedy.
func (t *trial) needsMending(index int) bool {
	return t.fails[index] && t.guarded[index].guard.refusal == nil
}

// refusal returns the error for the first code that does not fit and cannot be mended.
func (t *trial) refusal() error {
	for i, code := range t.guarded {
		if t.fails[i] && code.guard.refusal != nil {
			return code.guard.refusal
		}
	}
	return nil
}
