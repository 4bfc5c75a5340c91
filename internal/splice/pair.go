package splice

import "slices"

const (
	unpaired = -1
	// A capture outweighs the signs around it.
	captureWeight = 4
	// maxPairings bounds the table. Beyond it, comments follow the captures alone.
	maxPairings = 1 << 20
)

// pair returns, for each token of a template, the index of the match's token whose place it takes.
func pair(old, fresh []token) []int {
	origins := slices.Repeat([]int{unpaired}, len(fresh))
	if len(old)*len(fresh) > maxPairings {
		return origins
	}
	pairEqual(old, fresh, origins)

	// In g(h($A)), the bracket that takes the place of the one in f($A) is the second.
	for j := len(fresh) - 1; j > 0; j-- {
		i := origins[j]
		if i <= 0 || origins[j-1] != unpaired || old[i-1].key != fresh[j-1].key {
			continue
		}
		if earlier := slices.Index(origins, i-1); earlier >= 0 {
			origins[earlier], origins[j-1] = unpaired, i-1
		}
	}

	oldRun, freshRun := span{}, span{}
	for j := 0; j <= len(fresh); j++ {
		if j < len(fresh) && origins[j] == unpaired {
			continue
		}
		oldRun.end, freshRun.end = len(old), j
		if j < len(fresh) {
			oldRun.end = origins[j]
		}
		pairReplaced(old, fresh, oldRun, freshRun, origins)
		oldRun.start, freshRun.start = oldRun.end+1, j+1
	}
	return origins
}

// pairEqual finds the heaviest common subsequence.
func pairEqual(old, fresh []token, origins []int) {
	// best[i][j] is the weight for the tokens from i and from j on.
	best := make([][]int, len(old)+1)
	for i := range best {
		best[i] = make([]int, len(fresh)+1)
	}
	ifPaired := func(i, j int) int {
		switch {
		case old[i].key != fresh[j].key:
			return -1
		case old[i].isCapture():
			return best[i+1][j+1] + captureWeight
		}
		return best[i+1][j+1] + 1
	}
	for i := len(old) - 1; i >= 0; i-- {
		for j := len(fresh) - 1; j >= 0; j-- {
			best[i][j] = max(ifPaired(i, j), best[i+1][j], best[i][j+1])
		}
	}
	for i, j := 0, 0; i < len(old) && j < len(fresh); {
		switch best[i][j] {
		case ifPaired(i, j):
			origins[j] = i
			i++
			j++
		case best[i][j+1]:
			j++
		default:
			i++
		}
	}
}

// pairReplaced pairs tokens that differ, between two pairs: one bracket for another, or one name for another.
func pairReplaced(old, fresh []token, oldRun, freshRun span, origins []int) {
	bothHaveMore := func() bool { return oldRun.start < oldRun.end && freshRun.start < freshRun.end }
	for bothHaveMore() && old[oldRun.end-1].isOpener() && fresh[freshRun.end-1].isOpener() {
		oldRun.end--
		freshRun.end--
		origins[freshRun.end] = oldRun.end
	}
	for bothHaveMore() && old[oldRun.start].isCloser() && fresh[freshRun.start].isCloser() {
		origins[freshRun.start] = oldRun.start
		oldRun.start++
		freshRun.start++
	}
	if oldRun.end-oldRun.start != freshRun.end-freshRun.start {
		return
	}
	for k := range oldRun.end - oldRun.start {
		i, j := oldRun.start+k, freshRun.start+k
		if !old[i].isCapture() && !fresh[j].isCapture() {
			origins[j] = i
		}
	}
}
