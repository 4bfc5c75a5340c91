package match

// Parsing costs far more than looking for a text. So a query lists the words that every match has, such
// as "console" and "log" for console.log($A), and a file that lacks one is never parsed. The list may be
// too short, but never too long.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
)

// A word is a text that a file has to contain to match, unless it is spelt with escapes.
type word struct {
	text   string
	isName bool // only \u can hide a name; any backslash can hide part of a string
}

var (
	// plainWord matches a name or a module's path, such as useState or @scope/lib. Only an escape gives
	// these another spelling, whereas 16 may be written 0x10.
	plainWord = lazy.Regexp(`^[A-Za-z_$#@][\w$./@-]*$`)

	// asciiEscape matches the start of an escape that may stand for a character of a plain word,
	// such as \u006f or \u{6f}.
	asciiEscape = lazy.Regexp(`\\u(00[2-7]|\{)`)
)

// wordsFor returns the words that a file needs to have a node with the given text: one, or none.
func wordsFor(text string, isName bool) []word {
	// The number 1e999 has the text "Infinity".
	mayBeNumber := text == "Infinity" && !isName
	if mayBeNumber || !plainWord().MatchString(text) {
		return nil
	}
	return []word{{text: text, isName: isName}}
}

// commonWords returns the words that two alternatives both need. It overwrites the first list.
func commonWords(first, second []word) []word {
	return slices.DeleteFunc(first, func(w word) bool { return !slices.Contains(second, w) })
}

// MayMatch reports whether a source can have a match. It is far quicker than parsing.
func (q *Query) MayMatch(source string) bool {
	// The texts of doc comments are put together from pieces, so the source need not have them whole.
	if q.NeedsJSDoc {
		return true
	}
	for _, w := range q.neededWords() {
		if !w.mayBeIn(source) {
			return false
		}
	}
	return true
}

func (q *Query) neededWords() []word { return slices.Concat(q.whole.words, q.words) }

// mayBeIn reports whether a source has the word, or an escape that could hide it.
func (w word) mayBeIn(source string) bool {
	switch {
	case strings.Contains(source, w.text):
		return true
	case !strings.Contains(source, `\`):
		return false
	case w.isName:
		return asciiEscape().MatchString(source)
	}
	return true
}
