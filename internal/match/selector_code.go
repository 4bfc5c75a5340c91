package match

import (
	"errors"
	"slices"
	"strings"
)

// maxPatterns bounds those of a query, since each takes some parses.
const maxPatterns = 200

// code compiles :code("f($A)"), or with a role :code("$A[$B]", type).
func (p *selectorParser) code() *part {
	p.skipSpace()
	start := p.offset
	if !p.atOneOf(`"'`) {
		p.failAt(start, `expected a pattern in quotes, as in :code("f($A)")`)
	}
	code, offsets := unescapeCode(p.delimited())
	role := p.roleOfCode()

	if len(p.patterns) >= maxPatterns {
		p.failAt(start, "the query has more than %d patterns; split it", maxPatterns)
	}
	compiled, err := p.pattern(code, role)
	if inCode, ok := errors.AsType[*SyntaxError](err); ok {
		afterQuote := start + 1
		p.failAt(afterQuote+offsets[min(inCode.Offset, len(code))], "%s", inCode.Message)
	}
	if err != nil {
		panic(failure{err})
	}
	return compiled
}

// roleOfCode reads the second argument of :code, if it has one.
func (p *selectorParser) roleOfCode() string {
	p.skipSpace()
	if !p.take(",") {
		return p.role
	}

	p.skipSpace()
	start := p.offset
	role := p.value()
	if !slices.Contains(Roles, role) {
		p.failAt(start, "a pattern cannot be read as %q; use one of %s", role, strings.Join(Roles, ", "))
	}
	return role
}

// These are the letters that have a meaning after a backslash, and what each stands for.
const (
	escapeLetters     = `"'\nrt`
	escapedCharacters = "\"'\\\n\r\t"
)

// unescapeCode is like unescape for a pattern. Other backslashes stay, because they belong to the code, as in /\d/.
// It also returns, for each offset in the code and for its end, the offset in the raw text.
func unescapeCode(raw string) (code string, offsets []int) {
	var text []byte
	for i := 0; i < len(raw); i++ {
		offsets = append(offsets, i)
		character := raw[i]
		if character == '\\' {
			if letter := strings.IndexByte(escapeLetters, raw[i+1]); letter >= 0 {
				character = escapedCharacters[letter]
				i++
			}
		}
		text = append(text, character)
	}
	return string(text), append(offsets, len(raw))
}
