// Package suggest finds the name that a user probably meant.
package suggest

import "strings"

// Nearest returns the name that is most like word, or "" if there are none.
func Nearest(word string, names []string) string {
	word = strings.ToLower(word[:min(len(word), 64)])
	best, least := "", 0
	for _, name := range names {
		if d := distance(word, strings.ToLower(name)); best == "" || d < least {
			best, least = name, d
		}
	}
	return best
}

// distance counts edits. Adding a letter is cheapest, so that a part of a name finds the whole.
func distance(from, to string) int {
	const add, remove, change = 1, 3, 3
	row := make([]int, len(to)+1)
	for j := range row {
		row[j] = j * add
	}
	for i := range len(from) {
		diagonal := row[0]
		row[0] += remove
		for j := range len(to) {
			if from[i] != to[j] {
				diagonal += change
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+add, row[j+1]+remove)
		}
	}
	return row[len(to)]
}
