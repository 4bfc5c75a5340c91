package query

// MayMatch is how Files decides to skip a file. No test may find a match in a file that it would skip.
func (q *Query) MayMatch(source string) bool { return q.compiled.MayMatch(source) }
