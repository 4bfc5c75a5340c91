package workspace

// Fork returns a record for another goroutine, which starts with what r knows. The two share the workspace, so
// while both are in use neither may put a file in memory, as Replace and Adopt do.
func (r *Record) Fork() *Record { return r.clone() }

// Join adds what a fork has read and asked since. If the two got different answers to one question, r keeps its own
// and is no longer consistent. No other goroutine may be using either.
func (r *Record) Join(fork *Record) {
	r.conflicted = r.conflicted || fork.conflicted

	for q, answer := range fork.answers {
		own, asked := r.answers[q]
		if !asked {
			r.answers[q] = answer
		} else if own != answer {
			r.conflicted = true
		}
	}
	for absolute, source := range fork.sources {
		if _, known := r.sources[absolute]; !known {
			r.sources[absolute] = source
		}
	}
}
