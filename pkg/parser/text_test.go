package parser_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// The expected values in these tests are those of typescript 6.0.3 under Node.

func TestOffsetsAreBytesAndColumnsAreUTF16(t *testing.T) {
	file := fixture.Parse(t, "a.ts", `const menu = "thé 茶 🍵"; const price: number = menu;`)
	price := fixture.First[*ast.Identifier](t, file.Statements[1])
	want.Equal(t, [2]int{price.Start(), price.End()}, [2]int{36, 41})
	want.Equal(t, ast.PositionOf(price).String(), "a.ts:1:32")
	offset, ok := file.Offset(1, 32)
	want.Equal(t, offset, 36)
	want.Equal(t, ok, true)
}

func TestByteOrderMarkHasOffsetsButNoColumn(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "\uFEFFconst depth: string = 12;\n")
	depth := fixture.First[*ast.Identifier](t, file)
	want.Equal(t, depth.Start(), 9)
	want.Equal(t, ast.PositionOf(depth).String(), "a.ts:1:7")
}

func TestShebangAfterByteOrderMark(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "\uFEFF#!/usr/bin/env node // no comment\n// one\nrun();")
	want.Equal(t, len(file.Diagnostics), 0)
	want.Equal(t, texts(file.Comments), []string{"// one"})
}

func TestLoneSurrogatesStayDistinct(t *testing.T) {
	file := fixture.Parse(t, "a.ts", `["\uD83C", "\uDF75", "\uFFFD", "\uD83C\uDF75", "🍵"]`)
	expected := []string{"\xED\xA0\xBC", "\xED\xBD\xB5", "\uFFFD", "🍵", "🍵"}
	text := func(n *ast.StringLiteral) string { return n.Text }
	want.Equal(t, fixture.Map(file, text), expected)
	want.Equal(t, strings.Contains(fixture.JSON(t, file), `"text":"\ud83c"`), true)
	want.Equal(t, fixture.Map(roundTrip(t, file), text), expected)
}

func TestEncodingsGiveTheSameTree(t *testing.T) {
	const source = "export const city = \"Malmö\"; // €\n"
	clean := fixture.Parse(t, "a.ts", source)
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		called   string
	}{
		"UTF-16LE":         {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "utf-16le"},
		"UTF-16BE":         {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "utf-16be"},
		"UTF-16LE, no BOM": {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "utf-16le"},
		"UTF-16BE, no BOM": {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "utf-16be"},
		"UTF-32LE":         {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "utf-32le"},
		"Windows-1252":     {charmap.Windows1252, "windows-1252"},
	} {
		t.Run(name, func(t *testing.T) {
			saved, err := c.encoding.NewEncoder().String(source)
			fixture.Check(t, err)
			file := fixture.Parse(t, "a.ts", saved)
			want.Equal(t, file.Encoding, c.called)
			want.Equal(t, file.EncodingGuessed, c.called == "windows-1252")

			file.Encoding = clean.Encoding
			file.EncodingGuessed = false
			want.Equal(t, fixture.JSON(t, file), fixture.JSON(t, clean))
		})
	}
}

func TestNamedEncoding(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "'\x92\x83'", parser.WithEncoding("SJIS"))
	want.Equal(t, fixture.First[*ast.StringLiteral](t, file).Text, "茶")
	want.Equal(t, file.Encoding, "shift_jis")
	want.Equal(t, file.EncodingGuessed, false)

	_, err := parser.Parse(t.Context(), "a.ts", []byte("// r\xe9sum\xe9"), parser.WithEncoding("utf8"))
	want.Error(t, err, parser.ErrEncoding, "a.ts", "utf-8", "WithEncoding")
	_, err = parser.Parse(t.Context(), "a.ts", nil, parser.WithEncoding("klingon"))
	want.Error(t, err, nil, `"klingon"`, "shift_jis")
}

func TestLineEnds(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "const note = `top\r\nbottom`;\r\n")
	template := fixture.First[*ast.NoSubstitutionTemplateLiteral](t, file)
	want.Equal(t, template.Text, "top\nbottom")
	want.Equal(t, template.RawText, "top\r\nbottom")
	want.Equal(t, [2]int{template.Start(), template.End()}, [2]int{13, 26})

	file = fixture.Parse(t, "a.ts", "a\r\nb\rc\nd\u2028e\u2029f")
	lines := fixture.Map(file, func(n *ast.Identifier) int { return ast.PositionOf(n).Line })
	want.Equal(t, lines, []int{1, 2, 3, 4, 5, 6})
}

func TestEmptyFilesAndNUL(t *testing.T) {
	for _, source := range []string{"", "\uFEFF", "\xFF\xFE", "\n"} {
		file := fixture.Parse(t, "a.ts", source)
		want.Equal(t, [2]int{len(file.Statements), len(file.Diagnostics)}, [2]int{})
	}
	for _, source := range []string{"'a\x00b'", "'a\x00b';"} {
		want.Equal(t, fixture.First[*ast.StringLiteral](t, fixture.Parse(t, "a.ts", source)).Text, "a\x00b")
	}
}

func TestBinaryFilesAreRefused(t *testing.T) {
	// An MPEG transport stream also has the extension .ts. Each of its packets starts with the same header.
	const packetSize = 188
	video := make([]byte, 50*packetSize)
	_, _ = rand.NewChaCha8([32]byte{}).Read(video)
	for i := 0; i < len(video); i += packetSize {
		copy(video[i:], "\x47\x40\x00\x10")
	}
	for _, data := range [][]byte{video, make([]byte, 4096)} {
		_, err := parser.Parse(t.Context(), "clip.ts", data)
		want.Error(t, err, parser.ErrBinary, "clip.ts", "binary")
	}
}

func texts(tokens []ast.Token) (texts []string) {
	for _, token := range tokens {
		texts = append(texts, token.Text)
	}
	return texts
}

func roundTrip(t testing.TB, file *ast.SourceFile) *ast.SourceFile {
	t.Helper()
	again := new(ast.SourceFile)
	fixture.Check(t, again.UnmarshalJSON([]byte(fixture.JSON(t, file))))
	return again
}
