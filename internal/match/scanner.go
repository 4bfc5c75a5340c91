package match

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A scanner reads a selector. It reports a fault by panicking with a *SyntaxError.
type scanner struct {
	text string
	at   int
}

func (s *scanner) failAt(offset int, format string, args ...any) {
	panic(&SyntaxError{Query: s.text, Offset: offset, Message: fmt.Sprintf(format, args...)})
}

func (s *scanner) rest() string { return s.text[s.at:] }

// space skips white space, and reports whether there was any.
func (s *scanner) space() bool {
	from := s.at
	s.at = len(s.text) - len(strings.TrimLeft(s.rest(), " \t\r\n"))
	return s.at > from
}

func (s *scanner) take(prefix string) bool {
	ok := strings.HasPrefix(s.rest(), prefix)
	if ok {
		s.at += len(prefix)
	}
	return ok
}

func (s *scanner) expect(token string) {
	if s.space(); !s.take(token) {
		s.failAt(s.at, "expected %q", token)
	}
}

var (
	namePattern = regexp.MustCompile(`^[\pL\pN_$-]+`)
	barePattern = regexp.MustCompile(`^[^\s\[\](),"']+`)
)

func (s *scanner) read(pattern *regexp.Regexp, what string) string {
	text := pattern.FindString(s.rest())
	if text == "" {
		s.failAt(s.at, "expected %s", what)
	}
	s.at += len(text)
	return text
}

// delimited returns the raw text up to the twin of the next character. In a regular expression,
// square brackets hide the twin.
func (s *scanner) delimited() string {
	from, delimiter, inClass := s.at, s.text[s.at], false
	for s.at++; s.at < len(s.text); s.at++ {
		switch c := s.text[s.at]; {
		case c == '\\':
			s.at++
		case delimiter == '/' && (c == '[' || c == ']'):
			inClass = c == '['
		case c == delimiter && !inClass:
			s.at++
			return s.text[from+1 : s.at-1]
		}
	}
	s.failAt(from, "this %c is never closed", delimiter)
	return ""
}

func (s *scanner) atQuote() bool { return s.rest() != "" && strings.ContainsAny(s.rest()[:1], `"'`) }

// value reads a string in quotes or a bare word.
func (s *scanner) value() string {
	if !s.atQuote() {
		return s.read(barePattern, "a value")
	}
	var value []byte
	for raw := s.delimited(); raw != ""; {
		switch r, _, rest, err := strconv.UnquoteChar(raw, 0); {
		case raw[0] != '\\':
			value, raw = append(value, raw[0]), raw[1:]
		case err != nil:
			value, raw = append(value, raw[1]), raw[2:]
		default:
			value, raw = append(value, string(r)...), rest
		}
	}
	return string(value)
}

func (s *scanner) regexp() *regexp.Regexp {
	from := s.at
	source := s.delimited()
	flags := namePattern.FindString(s.rest())
	if strings.Trim(flags, "imsu") != "" {
		s.failAt(s.at, "a regular expression takes only the flags i, m, s and u")
	}
	s.at += len(flags)
	if flags = strings.ReplaceAll(flags, "u", ""); flags != "" {
		source = "(?" + flags + ")" + source
	}
	compiled, err := regexp.Compile(source)
	if err != nil {
		s.failAt(from, "%v; the syntax is Go's, which has no look-around, so use != or :not()", err)
	}
	return compiled
}

// balanced returns the text up to the bracket that closes the current one.
func (s *scanner) balanced() string {
	from := s.at
	for depth := 0; s.at < len(s.text); {
		switch c := s.text[s.at]; {
		case c == '"' || c == '\'' || c == '`':
			s.delimited()
			continue
		case c == ')' && depth == 0:
			return strings.TrimSpace(s.text[from:s.at])
		case c == ')':
			depth--
		case c == '(':
			depth++
		}
		s.at++
	}
	s.failAt(from-1, "this ( is never closed")
	return ""
}
