package wire_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/pkg/ast"
)

// These tests encode small trees themselves, by the format in wire.go, and so need no V8.

// numbers returns the characters for some numbers.
func numbers(values ...int) string {
	var data []byte
	for _, value := range values {
		for value >= 64 {
			data = append(data, byte(64+value%64))
			value /= 64
		}
		data = append(data, byte(value))
	}
	return string(data)
}

// head returns the start of a record without new flags. Step is the distance from the previous pos, and lead
// that from pos to start. Neither is negative here, so their zigzag code is their double.
func head(kind ast.Kind, step, lead, length int) string {
	return numbers(int(kind)*2, step*2, lead*2, length)
}

// counts returns the section for a tree with one node of each kind.
func counts(kinds ...ast.Kind) string {
	section := ""
	for _, kind := range kinds {
		section += numbers(int(kind), 1)
	}
	return section
}

var (
	emptyMask  = numbers(0)
	oneElement = numbers(1 * 4)
	noComments = numbers(0, 0)

	textIsSource = numbers(0)
)

// A statement describes a file that is one expression, after some trivia. Its lengths are in UTF-16 units.
type statement struct {
	lead, length int
	kind         ast.Kind // of the expression
	fields       string   // the rest of the expression's record
	ranges       string
}

func (s statement) tree() wire.Tree {
	records := head(ast.KindSourceFile, 0, s.lead, s.length) + oneElement +
		head(ast.KindExpressionStatement, 0, s.lead, s.length) + emptyMask +
		head(s.kind, 0, s.lead, s.length) + s.fields +
		head(ast.KindEndOfFileToken, s.lead+s.length, 0, 0) + emptyMask

	return wire.Tree{
		Records: records + s.ranges,
		Counts:  counts(ast.KindSourceFile, ast.KindExpressionStatement, s.kind, ast.KindEndOfFileToken),
		Facts:   "{}",
	}
}

// identifier describes a file that is an identifier, without comments.
func identifier(lead, length int) statement {
	return statement{lead: lead, length: length, kind: ast.KindIdentifier, fields: textIsSource, ranges: noComments}
}

func decode(t *testing.T, tree wire.Tree, source string) *ast.SourceFile {
	t.Helper()
	file, err := wire.Decode(tree, "a.ts", source)
	fixture.Check(t, err)
	return file
}

func TestRecordsBecomeLinkedNodes(t *testing.T) {
	file := decode(t, identifier(0, 5).tree(), "total")
	want.Equal(t, file.FileName, "a.ts")
	want.Equal(t, fixture.Map(file, ast.Node.Kind), []ast.Kind{
		ast.KindSourceFile,
		ast.KindExpressionStatement,
		ast.KindIdentifier,
		ast.KindEndOfFileToken,
	})

	name := fixture.First[*ast.Identifier](t, file)
	want.Equal(t, name.Text, "total")
	if name.Parent() != file.Statements[0] || ast.FileOf(name) != file {
		t.Error("the identifier is not linked to its statement and its file")
	}
}

// expectRange checks the pos, start and end of a file's identifier.
func expectRange(t *testing.T, source string, sent statement, expected [3]int) {
	t.Helper()
	name := fixture.First[*ast.Identifier](t, decode(t, sent.tree(), source))
	want.Equal(t, [3]int{name.Pos(), name.Start(), name.End()}, expected)
}

func TestOffsetsBecomeBytes(t *testing.T) {
	expectRange(t, "  a", identifier(2, 1), [3]int{0, 2, 3})
	expectRange(t, " größe", identifier(1, 5), [3]int{0, 1, 8})
	expectRange(t, "𝑥", identifier(0, 2), [3]int{0, 0, 4})

	// V8 does not count a byte order mark.
	expectRange(t, "\uFEFFa", identifier(0, 1), [3]int{3, 3, 4})
}

// expectString checks the text of a file's string, which has a length in the source and a code for its text.
func expectString(t *testing.T, source string, length, code int, texts, expected string) {
	t.Helper()
	sent := statement{length: length, kind: ast.KindStringLiteral, fields: emptyMask + numbers(code), ranges: noComments}
	tree := sent.tree()
	tree.Texts = texts

	literal := fixture.First[*ast.StringLiteral](t, decode(t, tree, source))
	want.Equal(t, literal.Text, expected)
	want.Equal(t, literal.Spelling, source)
}

func TestATextIsInTheSourceOrInTexts(t *testing.T) {
	const afterFirstCharacter, nextInTexts = 1, 2

	expectString(t, `"tea"`, 5, 3*4+afterFirstCharacter, "", "tea")
	expectString(t, `"🍵"`, 4, 2*4+afterFirstCharacter, "", "🍵")
	expectString(t, `"a\tb"`, 6, 3*4+nextInTexts, "a\tb\n", "a\tb")
	expectString(t, `""`, 2, 0*4+nextInTexts, "", "")
}

func TestRangesAreTheCommentsOrAllTokens(t *testing.T) {
	const source = "/*é*/a"
	comment := ast.Token{Kind: ast.KindMultiLineCommentTrivia, Start: 0, End: 6, Text: "/*é*/"}
	name := ast.Token{Kind: ast.KindIdentifier, Start: 6, End: 7, Text: "a"}
	commentRange := numbers(int(comment.Kind)+1, 0, 5)
	nameRange := numbers(int(name.Kind)+1, 0, 1)
	sent := identifier(5, 1)

	sent.ranges = numbers(0) + commentRange + numbers(0)
	file := decode(t, sent.tree(), source)
	want.Equal(t, file.Comments, []ast.Token{comment})
	want.Equal(t, file.Tokens, nil)

	sent.ranges = numbers(1) + commentRange + nameRange + numbers(0)
	file = decode(t, sent.tree(), source)
	want.Equal(t, file.Comments, []ast.Token{comment})
	want.Equal(t, file.Tokens, []ast.Token{comment, name})
}

func TestDiagnosticsGetTheirPlace(t *testing.T) {
	tree := identifier(1, 5).tree()
	tree.Facts = `{"diagnostics": [{"start": 5, "end": 6, "relatedInformation": [{"start": 0, "end": 1}]}]}`

	related := ast.Diagnostic{File: "a.ts", Start: 0, End: 1, Line: 1, Column: 1}
	want.Equal(t, decode(t, tree, "\ngröße").Diagnostics, []ast.Diagnostic{
		{File: "a.ts", Start: 7, End: 8, Line: 2, Column: 5, RelatedInformation: []ast.Diagnostic{related}},
	})
}

func TestDamageIsAnError(t *testing.T) {
	damages := map[string]func(*wire.Tree){
		"no records":        func(tree *wire.Tree) { tree.Records = "" },
		"records cut short": func(tree *wire.Tree) { tree.Records = tree.Records[:len(tree.Records)-1] },
		"records left over": func(tree *wire.Tree) { tree.Records += numbers(0) },
		"nodes not counted": func(tree *wire.Tree) { tree.Counts = counts(ast.KindSourceFile) },
		"a giant count":     func(tree *wire.Tree) { tree.Counts += numbers(int(ast.KindBlock), 1<<30) },
		"an unknown kind":   func(tree *wire.Tree) { tree.Counts += numbers(9999, 0) },
		"facts not JSON":    func(tree *wire.Tree) { tree.Facts = "{" },
		"another source":    func(tree *wire.Tree) { tree.Facts = `{"source": "b"}` },
		"a text not sent": func(tree *wire.Tree) {
			sent := identifier(0, 1)
			sent.fields = numbers(1*4 + 2)
			*tree = sent.tree()
		},
		"a keyword as an expression": func(tree *wire.Tree) {
			*tree = statement{length: 1, kind: ast.KindConstKeyword, ranges: noComments}.tree()
		},
	}
	for name, damage := range damages {
		t.Run(name, func(t *testing.T) {
			tree := identifier(0, 1).tree()
			damage(&tree)
			_, err := wire.Decode(tree, "a.ts", "a")
			want.Error(t, err, wire.ErrDamaged)
		})
	}
}

// The compiler keeps these words in flags, so this test has V8 encode the trees.
func TestKeywordsComeFromFlags(t *testing.T) {
	variables := fixture.Parse(t, "a.ts", "var a; let b; const c = 0; using d = f(); await using e = f(); export {}")
	want.Equal(t,
		fixture.Map(variables, func(list *ast.VariableDeclarationList) string { return list.Keyword }),
		[]string{"var", "let", "const", "using", "await using"})

	modules := fixture.Parse(t, "a.ts", "declare module 'a' {} namespace B {} declare global {}")
	want.Equal(t,
		fixture.Map(modules, func(module *ast.ModuleDeclaration) string { return module.Keyword }),
		[]string{"module", "namespace", "global"})
}

func TestPackPutsEachSectionAfterItsLength(t *testing.T) {
	tree := wire.Tree{Records: "abc", Counts: "d", Facts: "{}"}
	packed := tree.Pack()
	want.Equal(t, string(packed), "\x03abc"+"\x00"+"\x01d"+"\x02{}")

	unpacked, ok := wire.Unpack(packed)
	want.Equal(t, ok, true)
	want.Equal(t, unpacked, tree)

	for length := range len(packed) {
		if _, ok := wire.Unpack(packed[:length]); ok {
			t.Errorf("the first %d bytes were unpacked", length)
		}
	}
}

func TestAReceiverJoinsChunksAndStartsAfresh(t *testing.T) {
	var receiver wire.Receiver
	receiver.Receive("records", []string{"a", "b"})
	receiver.Receive("texts", []string{"t"})
	receiver.Receive("records", []string{"c"})
	receiver.Receive("counts", []string{"n"})
	receiver.Receive("something else", []string{"x"})

	want.Equal(t, receiver.Tree("{}"), wire.Tree{Records: "abc", Texts: "t", Counts: "n", Facts: "{}"})
	want.Equal(t, receiver.Tree(""), wire.Tree{})
}
