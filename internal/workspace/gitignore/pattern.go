package gitignore

import "strings"

// A pattern has a segment for each name of a path. A nil segment is **, which stands for any number of names.
type pattern []segment

// A segment has a set for each byte of a name. A nil set is *, which stands for any number of bytes.
type segment []*byteSet

type byteSet [256]bool

func (s *byteSet) add(first, last byte) {
	for b := int(first); b <= int(last); b++ {
		s[b] = true
	}
}

// addOtherCase adds the twin of each ASCII letter.
func (s *byteSet) addOtherCase() {
	for lower := 'a'; lower <= 'z'; lower++ {
		upper := lower - 'a' + 'A'
		either := s[lower] || s[upper]
		s[lower], s[upper] = either, either
	}
}

func (s *byteSet) inverted() *byteSet {
	others := new(byteSet)
	for b := range s {
		others[b] = !s[b]
	}
	return others
}

// compile reports false for a pattern that can match nothing, such as one with an open bracket.
func compile(text string, ignoreCase bool) (compiled pattern, valid bool) {
	current := segment{}
	for text != "" {
		if text[0] == '/' || strings.HasPrefix(text, `\/`) {
			_, text, _ = strings.Cut(text, "/")
			compiled = append(compiled, orAnyNames(current))
			current = segment{}
			continue
		}
		var set *byteSet
		set, text, valid = readSet(text, ignoreCase)
		if !valid {
			return nil, false
		}
		current = append(current, set)
	}

	// At the end, ** stands for what a folder holds, and not for the folder itself.
	if orAnyNames(current) == nil {
		return append(compiled, segment{nil}, nil), true
	}
	return append(compiled, current), true
}

// orAnyNames returns nil for a segment of two or more stars.
func orAnyNames(s segment) segment {
	for _, set := range s {
		if set != nil {
			return s
		}
	}
	if len(s) < 2 {
		return s
	}
	return nil
}

// readSet reads what stands for one byte, or a star.
func readSet(text string, ignoreCase bool) (set *byteSet, rest string, valid bool) {
	set = new(byteSet)
	negated := false
	switch text[0] {
	case '*':
		return nil, text[1:], true
	case '?':
		return set.inverted(), text[1:], true
	case '[':
		rest = text[1:]
		negated = strings.IndexAny(rest, "!^") == 0
		if negated {
			rest = rest[1:]
		}
		rest, valid = set.readBrackets(rest)
	default:
		var b byte
		b, rest, valid = readByte(text)
		set[b] = true
	}

	if ignoreCase {
		set.addOtherCase()
	}
	if negated {
		return set.inverted(), rest, valid
	}
	return set, rest, valid
}

// readByte reads one byte, which may follow a backslash.
func readByte(text string) (b byte, rest string, valid bool) {
	text = strings.TrimPrefix(text, `\`)
	if text == "" {
		return 0, "", false
	}
	return text[0], text[1:], true
}

// classes has the first and the last byte of each range in a named class.
var classes = map[string]string{
	"alnum": "09AZaz", "alpha": "AZaz", "blank": "\t\t  ", "cntrl": "\x00\x1f\x7f\x7f", "digit": "09", "graph": "!~",
	"lower": "az", "print": " ~", "punct": "!/:@[`{~", "space": "\t\n\r\r  ", "upper": "AZ", "xdigit": "09AFaf",
}

// readBrackets adds what stands before the closing bracket. One at the very start is an ordinary byte.
func (s *byteSet) readBrackets(text string) (rest string, valid bool) {
	for first := true; first || !strings.HasPrefix(text, "]"); first = false {
		text, valid = s.readMember(text)
		if !valid {
			return "", false
		}
	}
	return text[1:], true
}

// readMember adds a named class, a range or a byte.
func (s *byteSet) readMember(text string) (rest string, valid bool) {
	inside, rest, closed := strings.Cut(text, "]")
	if closed && len(inside) > 2 && strings.HasPrefix(inside, "[:") && strings.HasSuffix(inside, ":") {
		ranges, known := classes[inside[2:len(inside)-1]]
		for i := 0; i < len(ranges); i += 2 {
			s.add(ranges[i], ranges[i+1])
		}
		return rest, known
	}

	first, rest, valid := readByte(text)
	s[first] = true
	if !strings.HasPrefix(rest, "-") || strings.HasPrefix(rest, "-]") {
		return rest, valid
	}
	last, rest, valid := readByte(rest[1:])
	s.add(first, last)
	return rest, valid
}

func (p pattern) matches(names []string) bool {
	isStar := func(part int) bool { return p[part] == nil }
	fits := func(part, item int) bool { return p[part].matches(names[item]) }
	return matchWithStars(len(p), len(names), isStar, fits)
}

func (s segment) matches(name string) bool {
	isStar := func(part int) bool { return s[part] == nil }
	fits := func(part, item int) bool { return s[part][name[item]] }
	return matchWithStars(len(s), len(name), isStar, fits)
}

// matchWithStars lays parts over items, where a star takes any number of them. After a mismatch only the
// last star has to take one more, so the time is never exponential.
func matchWithStars(parts, items int, isStar func(part int) bool, fits func(part, item int) bool) bool {
	lastStar, starEnd := -1, 0
	for part, item := 0, 0; part < parts || item < items; {
		switch {
		case part < parts && isStar(part):
			lastStar, starEnd = part, item
			part++
		case part < parts && item < items && fits(part, item):
			part++
			item++
		case lastStar >= 0 && starEnd < items:
			starEnd++
			part, item = lastStar+1, starEnd
		default:
			return false
		}
	}
	return true
}
