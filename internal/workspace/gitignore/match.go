package gitignore

func (p pattern) matches(names []string) bool {
	isStar := func(part int) bool { return p[part] == nil }
	fits := func(part, item int) bool { return p[part].matches(names[item]) }
	return matchWithStars(len(p), len(names), isStar, fits)
}

func (s segment) matches(name string) bool {
	isStar := func(part int) bool { return s[part] == nil }
	fits := func(part, item int) bool { return s[part].has(name[item]) }
	return matchWithStars(len(s), len(name), isStar, fits)
}

// matchWithStars lays parts over items: segments over names, or sets over bytes. A star takes any number of
// items, and any other part takes one that it fits.
//
// A star first takes none. After a mismatch only the last star has to take one more, so the time is never
// exponential.
func matchWithStars(parts, items int, isStar func(part int) bool, fits func(part, item int) bool) bool {
	part, item := 0, 0
	lastStar := -1 // the part, or -1 before the first star
	afterStar := 0 // the first item that the last star has not taken

	for part < parts || item < items {
		switch {
		case part < parts && isStar(part):
			lastStar = part
			afterStar = item
			part++
		case part < parts && item < items && fits(part, item):
			part++
			item++
		case lastStar >= 0 && afterStar < items:
			afterStar++
			part = lastStar + 1
			item = afterStar
		default:
			return false
		}
	}
	return true
}
