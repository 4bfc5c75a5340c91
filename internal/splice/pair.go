package splice

// Pairing finds out which of a template's tokens takes the place of which token of a match, much as a diff does for
// lines. Equal tokens are paired first. Those that are left between two pairs are then paired by their places. The
// match's tokens are called old and have the index i; the template's are called fresh and have the index j.

import "slices"

const (
	// unpaired is the origin of a fresh token that takes the place of no old one.
	unpaired = -1

	// A capture outweighs the signs around it.
	tokenWeight   = 1
	captureWeight = 4

	// maxPairings bounds the table of weights. Beyond it, comments follow the captures alone.
	maxPairings = 1 << 20
)

type pairing struct {
	old, fresh []token
	origins    []int // for each fresh token, the index of an old one, or unpaired
}

// pair returns, for each token of a template, the index of the match's token whose place it takes.
func pair(old, fresh []token) []int {
	p := pairing{old: old, fresh: fresh, origins: slices.Repeat([]int{unpaired}, len(fresh))}
	if len(old)*len(fresh) <= maxPairings {
		p.pairEqual()
		p.preferNeighbours()
		p.pairReplaced()
	}
	return p.origins
}

// pairEqual finds the heaviest common subsequence.
func (p *pairing) pairEqual() {
	// best[i][j] is the weight for the tokens from i and from j on.
	best := make([][]int, len(p.old)+1)
	for i := range best {
		best[i] = make([]int, len(p.fresh)+1)
	}
	const impossible = -1
	weightIfPaired := func(i, j int) int {
		switch {
		case p.old[i].key != p.fresh[j].key:
			return impossible
		case p.old[i].isCapture():
			return best[i+1][j+1] + captureWeight
		}
		return best[i+1][j+1] + tokenWeight
	}
	for i := len(p.old) - 1; i >= 0; i-- {
		for j := len(p.fresh) - 1; j >= 0; j-- {
			best[i][j] = max(weightIfPaired(i, j), best[i+1][j], best[i][j+1])
		}
	}

	// Follow the choices that gave the best weight.
	i, j := 0, 0
	for i < len(p.old) && j < len(p.fresh) {
		switch best[i][j] {
		case weightIfPaired(i, j):
			p.origins[j] = i
			i++
			j++
		case best[i][j+1]:
			j++
		default:
			i++
		}
	}
}

// preferNeighbours moves a pair to a later, equal token if that keeps two neighbours together. In g(h($A)), the bracket
// that takes the place of the one in f($A) is the second.
func (p *pairing) preferNeighbours() {
	for j := len(p.fresh) - 1; j > 0; j-- {
		i := p.origins[j]
		if i == unpaired || i == 0 {
			continue
		}
		if p.origins[j-1] != unpaired || p.old[i-1].key != p.fresh[j-1].key {
			continue
		}
		if earlier := slices.Index(p.origins, i-1); earlier >= 0 {
			p.origins[earlier] = unpaired
			p.origins[j-1] = i - 1
		}
	}
}

// pairReplaced goes through the runs of tokens that lie between two pairs.
func (p *pairing) pairReplaced() {
	oldStart, freshStart := 0, 0
	for j, i := range p.origins {
		if i == unpaired {
			continue
		}
		p.pairRuns(span{oldStart, i}, span{freshStart, j})
		oldStart = i + 1
		freshStart = j + 1
	}
	p.pairRuns(span{oldStart, len(p.old)}, span{freshStart, len(p.fresh)})
}

// pairRuns pairs tokens that differ: one bracket for another, or one name for another.
func (p *pairing) pairRuns(oldRun, freshRun span) {
	bothHaveMore := func() bool { return !oldRun.isEmpty() && !freshRun.isEmpty() }

	// Opening brackets belong with the pair after them, and closing ones with the pair before.
	for bothHaveMore() && p.old[oldRun.end-1].isOpener() && p.fresh[freshRun.end-1].isOpener() {
		oldRun.end--
		freshRun.end--
		p.origins[freshRun.end] = oldRun.end
	}
	for bothHaveMore() && p.old[oldRun.start].isCloser() && p.fresh[freshRun.start].isCloser() {
		p.origins[freshRun.start] = oldRun.start
		oldRun.start++
		freshRun.start++
	}

	if oldRun.length() != freshRun.length() {
		return
	}
	for k := range oldRun.length() {
		i, j := oldRun.start+k, freshRun.start+k
		if !p.old[i].isCapture() && !p.fresh[j].isCapture() {
			p.origins[j] = i
		}
	}
}
