// Package suggest finds the name that a user probably meant.
package suggest

import "strings"

// Only this many bytes of a word count, so that a huge one takes no time.
const longestWord = 64

// The costs of the edits. Adding a letter is cheapest, so that a part of a name finds the whole.
const (
	addCost    = 1
	removeCost = 3
	changeCost = 3
)

// Nearest returns the name that is most like word, or "" if there are none.
func Nearest(word string, names []string) string {
	word = word[:min(len(word), longestWord)]
	word = strings.ToLower(word)

	nearest := ""
	leastCost := 0
	for _, name := range names {
		cost := editCost(word, strings.ToLower(name))
		if nearest == "" || cost < leastCost {
			nearest = name
			leastCost = cost
		}
	}
	return nearest
}

// AreNear reports whether one name could be a slip of the pen for another.
func AreNear(a, b string) bool {
	if len(a) > longestWord || len(b) > longestWord {
		return false
	}
	shorter, longer := strings.ToLower(a), strings.ToLower(b)
	if len(shorter) > len(longer) {
		shorter, longer = longer, shorter
	}
	return editCost(shorter, longer) <= len(longer)*changeCost/3
}

// editCost returns the cost of the cheapest edits that turn one text into another: Levenshtein's distance,
// with weights.
//
// The usual table has the cost from each start of the one text to each start of the other. Only one row of it
// is kept, and overwritten from left to right: after step i, row[j] is the cost from from[:i+1] to to[:j].
func editCost(from, to string) int {
	row := make([]int, len(to)+1)
	for j := range row {
		row[j] = j * addCost
	}

	for i := range len(from) {
		aboveLeft := row[0]
		row[0] += removeCost
		for j := range len(to) {
			left, above := row[j], row[j+1]
			byPairing := aboveLeft
			if from[i] != to[j] {
				byPairing += changeCost
			}
			row[j+1] = min(byPairing, left+addCost, above+removeCost)
			aboveLeft = above
		}
	}
	return row[len(to)]
}
