package deps

import "slices"

// A searcher makes breadth-first searches along some edges. Each takes time only for the files that it reaches.
type searcher struct {
	edges [][]int

	// These are about the last search.
	reached []int // the nearest first
	before  []int // for each file, the one from which it was reached; a start has itself
}

const notReached = -1

func newSearcher(edges [][]int) *searcher {
	return &searcher{edges: edges, before: slices.Repeat([]int{notReached}, len(edges))}
}

// search goes on from some files until isDone is true for one that it reaches, and reports whether that happened.
func (s *searcher) search(starts []int, isDone func(file int) bool) bool {
	for _, file := range s.reached {
		s.before[file] = notReached
	}
	s.reached = s.reached[:0]

	for _, start := range starts {
		if s.reach(start, start) && isDone(start) {
			return true
		}
	}
	for i := 0; i < len(s.reached); i++ {
		from := s.reached[i]
		for _, to := range s.edges[from] {
			if s.reach(to, from) && isDone(to) {
				return true
			}
		}
	}
	return false
}

// never lets a search reach all that it can.
func never(int) bool { return false }

// reach reports whether a file is new to the search.
func (s *searcher) reach(file, from int) bool {
	if s.before[file] != notReached {
		return false
	}
	s.before[file] = from
	s.reached = append(s.reached, file)
	return true
}

// chainTo returns the files from a start to one that was reached.
func (s *searcher) chainTo(file int) []int {
	chain := []int{file}
	for s.before[file] != file {
		file = s.before[file]
		chain = append(chain, file)
	}
	slices.Reverse(chain)
	return chain
}
