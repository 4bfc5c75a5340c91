package match

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/text/lazy"
)

// A scanner reads a selector. It reports a fault by panicking with a failure, which spares each rule
// of the grammar from passing errors on.
type scanner struct {
	text   string
	offset int // of the next byte to read
}

// A failure is the value of such a panic.
type failure struct{ err error }

func (s *scanner) errorAt(offset int, format string, args ...any) failure {
	return failure{&SyntaxError{Query: s.text, Offset: offset, Message: fmt.Sprintf(format, args...)}}
}

// failAt ends the reading with an error. It does not return.
func (s *scanner) failAt(offset int, format string, args ...any) {
	panic(s.errorAt(offset, format, args...))
}

// catchFailure turns a scanner's panic into an error. It has to be deferred.
func catchFailure(err *error) {
	recovered := recover()
	if recovered == nil {
		return
	}
	failed, ok := recovered.(failure)
	if !ok {
		panic(recovered)
	}
	*err = failed.err
}

func (s *scanner) rest() string { return s.text[s.offset:] }

func (s *scanner) atEnd() bool { return s.offset >= len(s.text) }

// atOneOf reports whether the next character is one of some ASCII characters.
func (s *scanner) atOneOf(characters string) bool {
	return !s.atEnd() && strings.IndexByte(characters, s.text[s.offset]) >= 0
}

// skipSpace skips white space, and reports whether there was any.
func (s *scanner) skipSpace() bool {
	start := s.offset
	for s.atOneOf(" \t\r\n") {
		s.offset++
	}
	return s.offset > start
}

// take reads a token if it comes next, and reports whether it did.
func (s *scanner) take(token string) bool {
	if !strings.HasPrefix(s.rest(), token) {
		return false
	}
	s.offset += len(token)
	return true
}

// expect reads a token that has to come next, after any white space.
func (s *scanner) expect(token string) {
	s.skipSpace()
	if !s.take(token) {
		s.failAt(s.offset, "expected %q", token)
	}
}

var (
	// namePattern matches a kind, a field, an index or a class: Block, body, 0 or nth-child.
	namePattern = lazy.Regexp(`^[\pL\pN_$-]+`)
	// barePattern matches a value without quotes. It ends at white space, a bracket, a comma or a quote.
	barePattern = lazy.Regexp(`^[^\s\[\](),"']+`)
)

// read returns the text that a pattern matches next. If there is none, the error says what was expected.
func (s *scanner) read(pattern *regexp.Regexp, expected string) string {
	text := pattern.FindString(s.rest())
	if text == "" {
		s.failAt(s.offset, "expected %s", expected)
	}
	s.offset += len(text)
	return text
}

// delimited reads from a quote or a slash to the one that closes it, and returns the raw text between them.
func (s *scanner) delimited() string {
	start := s.offset
	delimiter := s.text[start]
	isRegexp := delimiter == '/'
	inBrackets := false // the slash in /[/]/ closes nothing

	for i := start + 1; i < len(s.text); i++ {
		switch c := s.text[i]; {
		case c == '\\':
			i++
		case c == '[' && isRegexp:
			inBrackets = true
		case c == ']' && isRegexp:
			inBrackets = false
		case c == delimiter && !inBrackets:
			s.offset = i + 1
			return s.text[start+1 : i]
		}
	}
	panic(s.errorAt(start, "this %c is never closed", delimiter))
}

// value reads a string in quotes or a bare word.
func (s *scanner) value() string {
	if s.atOneOf(`"'`) {
		return unescape(s.delimited())
	}
	return s.read(barePattern(), "a value")
}

// unescape decodes escapes such as \n and \u00e9. After any other backslash, the next character
// stands for itself.
func unescape(raw string) string {
	var text []byte
	for raw != "" {
		if raw[0] != '\\' {
			text = append(text, raw[0])
			raw = raw[1:]
			continue
		}

		character, _, rest, err := strconv.UnquoteChar(raw, 0)
		if err != nil {
			text = append(text, raw[1])
			raw = raw[2:]
			continue
		}
		text = utf8.AppendRune(text, character)
		raw = rest
	}
	return string(text)
}

// regexp reads the likes of /^use/i.
func (s *scanner) regexp() *regexp.Regexp {
	start := s.offset
	source := s.delimited()

	flags := namePattern().FindString(s.rest())
	if strings.Trim(flags, "imsu") != "" {
		s.failAt(s.offset, "a regular expression takes only the flags i, m, s and u")
	}
	s.offset += len(flags)

	// Go always matches by code points, so it has no u.
	if goFlags := strings.ReplaceAll(flags, "u", ""); goFlags != "" {
		source = "(?" + goFlags + ")" + source
	}
	compiled, err := regexp.Compile(source)
	if err != nil {
		s.failAt(start, "%v; the syntax is Go's, which has no look-around, so use != or :not()", err)
	}
	return compiled
}

// argumentText returns the text from just after a "(" up to the ")" that closes it, which it leaves unread.
func (s *scanner) argumentText() string {
	start := s.offset
	depth := 0
	for !s.atEnd() {
		// A bracket in a string does not count.
		if s.atOneOf("\"'`") {
			s.delimited()
			continue
		}

		switch s.text[s.offset] {
		case '(':
			depth++
		case ')':
			if depth == 0 {
				return strings.TrimSpace(s.text[start:s.offset])
			}
			depth--
		}
		s.offset++
	}
	panic(s.errorAt(start-1, "this ( is never closed"))
}
