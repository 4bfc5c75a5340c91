package splice

// A tree has no nodes for most keywords and signs, so tokens are found in two steps. A survey of the tree gives the
// literals, the names and the words of JSX text, which only a parser can tell. Between those there are only keywords,
// signs and comments, and a simple scanner splits them.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tsast/tsast/pkg/ast"
)

// A token is one of a match or of a template. A whole capture counts as one.
type token struct {
	span
	gap  span   // the white space and the comments before it
	key  string // equal for tokens that mean the same
	hole *hole  // in a template, if the token is nothing else

	inText     bool // its gap is among JSX children, where a comment needs braces
	isText     bool // it is, or may be, a word of JSX text
	startsItem bool // it starts a statement or a member
	startsPart bool // it starts a JSX attribute, or what follows a binary operator
}

// These start the keys of some kinds of tokens, so that no sign or name has such a key.
const (
	captureMark = "\x00"
	stringMark  = `"`
	jsxWordMark = " "
)

func captureKey(name string) string { return captureMark + name }

// keyOf returns the key of a name or a literal. That of a string does not depend on its quotes.
func keyOf(n ast.Node) string {
	if literal, ok := n.(*ast.StringLiteral); ok {
		return stringMark + literal.Text
	}
	return ast.SourceText(n)
}

func (t token) isCapture() bool   { return strings.HasPrefix(t.key, captureMark) }
func (t token) isOpener() bool    { return t.key == "(" || t.key == "[" || t.key == "{" }
func (t token) isCloser() bool    { return t.key == ")" || t.key == "]" || t.key == "}" }
func (t token) isSeparator() bool { return t.key == "," || t.key == ";" }

func compareStarts(a, b token) int { return a.start - b.start }

// endsInTrailingComma reports whether the last token is a comma after an element. The last of [a, , is not: it stands
// for an omitted element.
func endsInTrailingComma(tokens []token) bool {
	if len(tokens) < 2 {
		return false
	}
	before, last := tokens[len(tokens)-2], tokens[len(tokens)-1]
	return last.key == "," && before.key != "," && !before.isOpener()
}

// tokensOf returns the tokens of some nodes, which fill a range. Each atom stays whole.
func tokensOf(text string, roots []ast.Node, whole span, atoms []token) []token {
	found := survey{tokens: slices.Clone(atoms)}
	starts := tokenStarts{
		inText:     map[int]bool{},
		startsItem: map[int]bool{},
		startsPart: map[int]bool{},
	}
	for _, root := range roots {
		found.walk(root, atoms, starts)
	}

	known := found.tokens
	for _, jsxText := range found.jsxTexts {
		known = append(known, wordsIn(text, jsxText, atoms)...)
	}
	slices.SortStableFunc(known, compareStarts)

	s := &scanner{text: text, skipped: found.jsxLayout, at: whole.start}
	for _, t := range known {
		s.scanUpTo(t.start)
		s.add(t)
	}
	s.scanUpTo(whole.end)

	for i := range s.tokens {
		t := &s.tokens[i]
		t.inText = t.inText || starts.inText[t.start]
		t.startsItem = starts.startsItem[t.start]
		t.startsPart = starts.startsPart[t.start]
	}
	return s.tokens
}

// A survey is what a tree tells about its tokens. It does not look inside the atoms.
type survey struct {
	tokens    []token // the atoms, the names and the literals
	jsxTexts  []span
	jsxLayout []span // the children that count as gaps
}

// walk notes all that lies in a root.
func (s *survey) walk(root ast.Node, atoms []token, starts tokenStarts) {
	ast.Inspect(root, func(n ast.Node) bool {
		starts.note(n, root)
		if liesInAtom(spanOf(n), atoms) {
			return false
		}
		if !isToken(n) && !isJSXLayout(n) {
			return true
		}
		s.noteLeaf(n)
		return false
	})
}

// noteLeaf notes a node that has no tokens inside it.
func (s *survey) noteLeaf(n ast.Node) {
	where := spanOf(n)
	switch {
	case isJSXLayout(n):
		s.jsxLayout = append(s.jsxLayout, where)
	case is[*ast.JsxText](n):
		s.jsxTexts = append(s.jsxTexts, where)
	case !where.isEmpty():
		s.tokens = append(s.tokens, token{span: where, key: keyOf(n)})
	}
}

// tokenStarts has the offsets of the tokens for which the field of the same name is true.
type tokenStarts struct {
	inText, startsItem, startsPart map[int]bool
}

// note notes what a node says about its first token.
func (s tokenStarts) note(n, root ast.Node) {
	isClosingTag := is[*ast.JsxClosingElement](n) || is[*ast.JsxClosingFragment](n)
	if n != root && (isClosingTag || isJSXChild(n)) {
		s.inText[n.Start()] = true
	}
	if isItem(n) {
		s.startsItem[n.Start()] = true
	}
	if is[ast.JsxAttributeLike](n) || isRightOperand(n) {
		s.startsPart[n.Start()] = true
	}
}

func isRightOperand(n ast.Node) bool {
	binary, ok := n.Parent().(*ast.BinaryExpression)
	return ok && ast.Node(binary.Right) == n
}

func liesInAtom(s span, atoms []token) bool {
	return slices.ContainsFunc(atoms, func(atom token) bool { return atom.contains(s) })
}

// wordsIn splits JSX text at white space and around the atoms.
func wordsIn(text string, jsxText span, atoms []token) (words []token) {
	isInWord := func(at int) bool {
		return at < jsxText.end && !isOneOf(text[at], whiteSpace) && !liesInAtom(span{at, at + 1}, atoms)
	}
	for at := jsxText.start; at < jsxText.end; {
		if !isInWord(at) {
			at++
			continue
		}
		start := at
		for isInWord(at) {
			at++
		}
		word := span{start, at}
		words = append(words, token{span: word, key: jsxWordMark + word.of(text), inText: true, isText: true})
	}
	return words
}

// A scanner collects the tokens of a text, and finds those between the known ones.
type scanner struct {
	text    string
	skipped []span // ranges that have no tokens, whatever they look like
	tokens  []token
	at      int // the end of the last token
}

// add adds a token, and gives it its gap.
func (s *scanner) add(t token) {
	t.gap = span{min(s.at, t.start), t.start}
	s.tokens = append(s.tokens, t)
	s.at = t.end
}

// scanUpTo adds the tokens up to an offset.
func (s *scanner) scanUpTo(end int) {
	for at := s.at; at < end; {
		startsHere := func(skipped span) bool { return skipped.start == at && !skipped.isEmpty() }
		if i := slices.IndexFunc(s.skipped, startsHere); i >= 0 {
			at = s.skipped[i].end
			continue
		}

		length, isTrivia := lexeme(s.text[at:end])
		if !isTrivia {
			found := span{at, at + length}
			s.add(token{span: found, key: found.of(s.text)})
		}
		at += length
	}
}

// longSigns are those that must not be split. A binary operator is a node, and so is known already.
var longSigns = []string{"...", "=>", "?.", "++", "--", "</", "/>"}

const (
	zeroWidthNonJoiner = '\u200C'
	zeroWidthJoiner    = '\u200D'
	byteOrderMark      = '\uFEFF'
)

// isWordRune reports whether a character can be part of a name.
func isWordRune(r rune) bool {
	switch r {
	case '_', '$', zeroWidthNonJoiner, zeroWidthJoiner:
		return true
	}
	return unicode.In(r, unicode.L, unicode.Nl, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Pc)
}

// lexeme returns the length of what a text starts with, and whether that is white space or a comment.
func lexeme(text string) (length int, isTrivia bool) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case unicode.IsSpace(first) || first == byteOrderMark:
		return size, true
	case strings.HasPrefix(text, "//"):
		return lineCommentLength(text), true
	case strings.HasPrefix(text, "/*"):
		return blockCommentLength(text), true
	case isWordRune(first):
		return len(text) - len(strings.TrimLeftFunc(text, isWordRune)), false
	case first == '"' || first == '\'' || first == '`':
		return quotedLength(text), false
	}

	for _, sign := range longSigns {
		if strings.HasPrefix(text, sign) {
			return len(sign), false
		}
	}
	return size, false
}

func lineCommentLength(text string) int {
	if end := strings.IndexAny(text, lineBreaks); end >= 0 {
		return end
	}
	return len(text)
}

func blockCommentLength(text string) int {
	_, rest, _ := strings.Cut(text[len("/*"):], "*/")
	return len(text) - len(rest)
}

// quotedLength returns the length of the string that starts a text, or 1 if it is not closed. It serves a template that
// has no tree.
func quotedLength(text string) int {
	mark := text[0]
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case mark:
			return i + 1
		}
	}
	return 1
}
