package gitignore

// A byteSet has the bytes that may stand at one place in a name. Git matches bytes, and not characters.
type byteSet [256]bool

// A byteRange includes both its ends.
type byteRange struct{ first, last byte }

// namedClasses has what the likes of [[:digit:]] stand for.
var namedClasses = map[string][]byteRange{
	"alnum":  {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}},
	"alpha":  {{'A', 'Z'}, {'a', 'z'}},
	"blank":  {{'\t', '\t'}, {' ', ' '}},
	"cntrl":  {{0x00, 0x1F}, {0x7F, 0x7F}},
	"digit":  {{'0', '9'}},
	"graph":  {{'!', '~'}},
	"lower":  {{'a', 'z'}},
	"print":  {{' ', '~'}},
	"punct":  {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}},
	"space":  {{'\t', '\n'}, {'\r', '\r'}, {' ', ' '}},
	"upper":  {{'A', 'Z'}},
	"xdigit": {{'0', '9'}, {'A', 'F'}, {'a', 'f'}},
}

func (s *byteSet) has(b byte) bool { return s[b] }

func (s *byteSet) add(b byte) { s[b] = true }

func (s *byteSet) addRange(r byteRange) {
	for b := int(r.first); b <= int(r.last); b++ {
		s[b] = true
	}
}

// addOtherCase adds the twin of each ASCII letter.
func (s *byteSet) addOtherCase() {
	for lower := byte('a'); lower <= 'z'; lower++ {
		upper := lower - 'a' + 'A'
		if s.has(lower) || s.has(upper) {
			s.add(lower)
			s.add(upper)
		}
	}
}

func (s *byteSet) invert() {
	for b := range s {
		s[b] = !s[b]
	}
}
