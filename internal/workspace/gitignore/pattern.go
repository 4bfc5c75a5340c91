package gitignore

// A pattern is compiled to two levels that work alike: segments match the names of a path, and sets match the
// bytes of a name. On both levels nil is the star. So "**/a*.[jt]s" becomes
//
//	pattern{nil, segment{{a}, nil, {.}, {j t}, {s}}}
//
// Each function that reads a piece of a pattern returns the rest of the text, and whether the piece was valid.

import "strings"

// A pattern has a segment for each name of a path. A nil segment is **, which stands for any number of names.
type pattern []segment

// A segment has a set for each byte of a name. A nil set is *, which stands for any number of bytes.
type segment []*byteSet

// compile reports false for a pattern that can match nothing, such as one with an open bracket.
func compile(text string, ignoreCase bool) (compiled pattern, valid bool) {
	current := segment{}
	for text != "" {
		if rest, ok := cutSlash(text); ok {
			if current.isDoubleStar() {
				current = nil
			}
			compiled = append(compiled, current)
			current = segment{}
			text = rest
			continue
		}

		set, rest, ok := readSet(text, ignoreCase)
		if !ok {
			return nil, false
		}
		current = append(current, set)
		text = rest
	}

	// At the end, ** stands for what a folder holds, and not for the folder itself. That is */**.
	if current.isDoubleStar() {
		anyName := segment{nil}
		return append(compiled, anyName, nil), true
	}
	return append(compiled, current), true
}

// cutSlash removes a slash from the start of a text. It parts two names even after a backslash.
func cutSlash(text string) (rest string, found bool) {
	if rest, ok := strings.CutPrefix(text, `\/`); ok {
		return rest, true
	}
	return strings.CutPrefix(text, "/")
}

// isDoubleStar reports whether a segment is two or more stars, and nothing else.
func (s segment) isDoubleStar() bool {
	for _, set := range s {
		if set != nil {
			return false
		}
	}
	return len(s) >= 2
}

// readSet reads what stands for one byte, or a star.
func readSet(text string, ignoreCase bool) (set *byteSet, rest string, valid bool) {
	if text[0] == '*' {
		return nil, text[1:], true
	}

	set = new(byteSet)
	negated := false
	switch text[0] {
	case '?':
		set.invert()
		return set, text[1:], true
	case '[':
		rest, negated = cutNegation(text[1:])
		rest, valid = set.readBrackets(rest)
	default:
		var literal byte
		literal, rest, valid = readByte(text)
		set.add(literal)
	}

	// The order matters: when case is ignored, [!a] matches neither a nor A.
	if ignoreCase {
		set.addOtherCase()
	}
	if negated {
		set.invert()
	}
	return set, rest, valid
}

// cutNegation removes the ! or ^ that may follow an opening bracket.
func cutNegation(text string) (rest string, found bool) {
	if rest, ok := strings.CutPrefix(text, "!"); ok {
		return rest, true
	}
	return strings.CutPrefix(text, "^")
}

// readByte reads one byte, which may follow a backslash.
func readByte(text string) (b byte, rest string, valid bool) {
	text = strings.TrimPrefix(text, `\`)
	if text == "" {
		return 0, "", false
	}
	return text[0], text[1:], true
}

// readBrackets adds what stands before the closing bracket. One at the very start is an ordinary byte.
func (s *byteSet) readBrackets(text string) (rest string, valid bool) {
	for {
		text, valid = s.readMember(text)
		if !valid {
			return "", false
		}
		if rest, closed := strings.CutPrefix(text, "]"); closed {
			return rest, true
		}
	}
}

// readMember adds a named class, a range or a byte.
func (s *byteSet) readMember(text string) (rest string, valid bool) {
	if name, rest, ok := cutClassName(text); ok {
		ranges, known := namedClasses[name]
		for _, r := range ranges {
			s.addRange(r)
		}
		return rest, known
	}

	// The first byte counts even if its range turns out to be backwards, as in [c-a].
	first, rest, valid := readByte(text)
	if !valid {
		return "", false
	}
	s.add(first)

	// Before the closing bracket, a hyphen is an ordinary byte.
	isRange := strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, "-]")
	if !isRange {
		return rest, true
	}
	last, rest, valid := readByte(rest[1:])
	if !valid {
		return "", false
	}
	s.addRange(byteRange{first, last})
	return rest, true
}

// cutClassName reads the "digit" of a text that starts with "[:digit:]".
func cutClassName(text string) (name, rest string, found bool) {
	inside, rest, closed := strings.Cut(text, "]")
	name, hasStart := strings.CutPrefix(inside, "[:")
	name, hasEnd := strings.CutSuffix(name, ":")
	return name, rest, closed && hasStart && hasEnd
}
