package splice

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tsast/tsast/pkg/ast"
)

type span struct{ start, end int }

func (s span) of(text string) string { return text[s.start:s.end] }

// A token is one of a match or of a template. A whole capture counts as one.
type token struct {
	start, end int
	gap        span   // the white space and the comments before it
	key        string // equal for tokens that mean the same
	hole       *hole  // in a template, if the token is nothing else

	inText     bool // its gap is among JSX children, where a comment needs braces
	isText     bool // it is, or may be, a word of JSX text
	startsItem bool // a statement or a member
	startsPart bool // a JSX attribute, or what follows a binary operator
}

const captureMark = "\x00"

func captureKey(name string) string { return captureMark + name }

func (t token) isCapture() bool { return strings.HasPrefix(t.key, captureMark) }
func (t token) isOpener() bool  { return t.key == "(" || t.key == "[" || t.key == "{" }
func (t token) isCloser() bool  { return t.key == ")" || t.key == "]" || t.key == "}" }
func (t token) isSeparator() bool {
	return t.key == "," || t.key == ";"
}

func isToken(n ast.Node) bool { return n.Kind() < ast.KindQualifiedName }

// isJSXLayout reports whether a child is only white space, or braces with at most a comment.
func isJSXLayout(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.JsxText:
		return strings.TrimSpace(n.Text) == ""
	case *ast.JsxExpression:
		return n.Expression == nil && isJSXChild(n)
	}
	return false
}

// A tokenizer splits a range of a text. The tree tells it the literals and the names; between those there
// are only keywords, signs and comments.
type tokenizer struct {
	text   string
	tokens []token
	at     int // the end of the last token
}

// tokensOf returns the tokens of some nodes, which fill a range. Each atom stays whole.
func tokensOf(text string, roots []ast.Node, whole span, atoms []token) []token {
	var texts, spacing []span
	inText, startsItem, startsPart := map[int]bool{}, map[int]bool{}, map[int]bool{}
	known := slices.Clone(atoms)
	for _, root := range roots {
		ast.Inspect(root, func(n ast.Node) bool {
			if n != root && (isJSXChild(n) || is[*ast.JsxClosingElement](n) || is[*ast.JsxClosingFragment](n)) {
				inText[n.Start()] = true
			}
			binary, inBinary := n.Parent().(*ast.BinaryExpression)
			startsItem[n.Start()] = startsItem[n.Start()] || isItem(n)
			startsPart[n.Start()] = startsPart[n.Start()] || is[ast.JsxAttributeLike](n) || inBinary && ast.Node(binary.Right) == n
			switch {
			case slices.ContainsFunc(atoms, func(a token) bool { return a.start <= n.Start() && n.End() <= a.end }):
			case isJSXLayout(n):
				spacing = append(spacing, span{n.Start(), n.End()})
			case is[*ast.JsxText](n):
				texts = append(texts, span{n.Start(), n.End()})
			case !isToken(n):
				return true
			case n.End() > n.Start():
				known = append(known, token{start: n.Start(), end: n.End(), key: keyOf(n)})
			}
			return false
		})
	}
	for _, s := range texts {
		known = append(known, wordsIn(text, s, atoms)...)
	}
	slices.SortStableFunc(known, func(a, b token) int { return a.start - b.start })

	z := &tokenizer{text: text, at: whole.start}
	for _, t := range known {
		z.scan(t.start, spacing)
		z.add(t)
	}
	z.scan(whole.end, spacing)
	for i := range z.tokens {
		t := &z.tokens[i]
		t.inText = t.inText || inText[t.start]
		t.startsItem, t.startsPart = startsItem[t.start], startsPart[t.start]
	}
	return z.tokens
}

func keyOf(n ast.Node) string {
	if literal, ok := n.(*ast.StringLiteral); ok {
		return `"` + literal.Text
	}
	return ast.SourceText(n)
}

// wordsIn splits JSX text at white space and around the atoms.
func wordsIn(text string, s span, atoms []token) (words []token) {
	for at := s.start; at < s.end; at++ {
		inAtom := slices.ContainsFunc(atoms, func(a token) bool { return a.start <= at && at < a.end })
		if inAtom || strings.IndexByte(whiteSpace, text[at]) >= 0 {
			continue
		}
		if len(words) == 0 || words[len(words)-1].end < at {
			words = append(words, token{start: at, inText: true, isText: true})
		}
		word := &words[len(words)-1]
		word.end = at + 1
		word.key = " " + text[word.start:word.end] // no sign has such a key
	}
	return words
}

func (z *tokenizer) add(t token) {
	t.gap = span{min(z.at, t.start), t.start}
	z.tokens = append(z.tokens, t)
	z.at = t.end
}

// scan adds the tokens up to an offset.
func (z *tokenizer) scan(end int, skipped []span) {
	for at := z.at; at < end; {
		if i := slices.IndexFunc(skipped, func(s span) bool { return s.start == at && s.end > at }); i >= 0 {
			at = skipped[i].end
			continue
		}
		length, isTrivia := lexeme(z.text[at:end])
		if !isTrivia {
			z.add(token{start: at, end: at + length, key: z.text[at : at+length]})
		}
		at += length
	}
}

var longSigns = []string{"...", "=>", "?.", "++", "--", "</", "/>"}

func isWordRune(r rune) bool {
	return r == '_' || r == '$' || r == '\u200C' || r == '\u200D' || unicode.In(r, unicode.L, unicode.Nl, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Pc)
}

// lexeme returns the length of what a text starts with.
func lexeme(text string) (length int, isTrivia bool) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case unicode.IsSpace(first) || first == '\uFEFF':
		return size, true
	case strings.HasPrefix(text, "//"):
		return strings.IndexAny(text+"\n", "\r\n"), true
	case strings.HasPrefix(text, "/*"):
		return min(strings.Index(text[2:]+"*/", "*/")+len("/**/"), len(text)), true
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

// quotedLength serves a template that has no tree.
func quotedLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return 1
}
