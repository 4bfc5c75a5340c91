package gitignore_test

// The expected values follow gitignore(5) and fnmatch(3). Package workspace also compares with git itself.

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/workspace/gitignore"
)

// ignores takes a path from the folder /repo. A final slash makes it a folder's.
func ignores(rules gitignore.Rules, path string) bool {
	path, isDir := strings.CutSuffix(path, "/")
	return rules.Ignores("/repo/"+path, isDir)
}

func expectIgnored(t *testing.T, text string, paths ...string) {
	t.Helper()
	for _, path := range paths {
		if !ignores(gitignore.Rules{}.With("/repo", text), path) {
			t.Errorf("%q does not ignore %q", text, path)
		}
	}
}

func expectKept(t *testing.T, text string, paths ...string) {
	t.Helper()
	for _, path := range paths {
		if ignores(gitignore.Rules{}.With("/repo", text), path) {
			t.Errorf("%q ignores %q", text, path)
		}
	}
}

func TestANameMatchesAtAnyDepth(t *testing.T) {
	expectIgnored(t, "hello.*", "hello.txt", "a/hello.java", "hello.d/")
	expectKept(t, "hello.*", "hello", "say-hello.txt")
}

func TestASlashAnchors(t *testing.T) {
	expectIgnored(t, "/hello.*", "hello.txt")
	expectKept(t, "/hello.*", "a/hello.java")

	expectIgnored(t, "doc/frotz", "doc/frotz")
	expectKept(t, "doc/frotz", "a/doc/frotz")
}

func TestAFinalSlashMatchesOnlyFolders(t *testing.T) {
	expectIgnored(t, "frotz/", "frotz/", "a/frotz/")
	expectKept(t, "frotz/", "frotz")
}

func TestWildcardsStayWithinAName(t *testing.T) {
	expectIgnored(t, "foo/*", "foo/test.json", "foo/bar/")
	expectKept(t, "foo/*", "foo/", "foo/bar/hello.c")

	expectIgnored(t, "a?c", "abc")
	expectKept(t, "a?c", "ac", "a/c", "aéc") // é is two bytes
}

func TestDoubleStars(t *testing.T) {
	expectIgnored(t, "**/foo/bar", "foo/bar", "a/b/foo/bar")
	expectIgnored(t, "a/**/b", "a/b", "a/x/b", "a/x/y/b")

	expectIgnored(t, "abc/**", "abc/x", "abc/x/y")
	expectKept(t, "abc/**", "abc/")

	// Within a name they are ordinary stars.
	expectIgnored(t, "/a**b", "axb")
	expectKept(t, "/a**b", "a/b")
}

func TestBrackets(t *testing.T) {
	expectIgnored(t, "[a-cx]", "a", "b", "c", "x")
	expectKept(t, "[a-cx]", "d", "-")

	expectIgnored(t, "[!a]", "b")
	expectKept(t, "[!a]", "a")
	expectKept(t, "[^a]", "a")

	expectIgnored(t, "[]a-]", "]", "a", "-")

	expectIgnored(t, "[[:digit:][:upper:]]", "7", "Q")
	expectKept(t, "[[:digit:][:upper:]]", "q")
}

func TestAnInvalidPatternMatchesNothing(t *testing.T) {
	expectKept(t, "[a", "a", "[a")
	expectKept(t, "[[:nope:]]", "n")
	expectKept(t, `a\`, "a", `a\`)
}

func TestCommentsSpacesAndEscapes(t *testing.T) {
	expectKept(t, "#a", "#a")
	expectIgnored(t, `\#a`, "#a")
	expectIgnored(t, `\!important!.txt`, "!important!.txt")
	expectKept(t, `\*`, "a")

	expectIgnored(t, "a  \r\n\r\nb", "a", "b")
	expectIgnored(t, `a\  `, "a ")
	expectKept(t, " a", "a")
}

func TestTheLastMatchDecides(t *testing.T) {
	expectKept(t, "*.html\n!foo.html", "foo.html")
	expectIgnored(t, "*.html\n!foo.html", "bar.html")
	expectIgnored(t, "!foo.html\n*.html", "foo.html")
}

func TestAnInnerFileWinsAndLeavesTheOuterRulesAlone(t *testing.T) {
	outer := gitignore.Rules{}.With("/repo", "vmlinux*\na\nb")
	kernel := outer.With("/repo/kernel", "!/vmlinux*")
	sibling := outer.With("/repo/tools", "c")

	want.Equal(t, ignores(kernel, "kernel/vmlinux.lds.S"), false)
	want.Equal(t, ignores(kernel, "kernel/deeper/vmlinux.o"), true)
	want.Equal(t, ignores(sibling, "tools/vmlinux.o"), true)
	want.Equal(t, ignores(outer, "tools/c"), false)
}

func TestIgnoreCase(t *testing.T) {
	expectKept(t, "*.log", "A.LOG")

	rules := gitignore.Rules{IgnoreCase: true}.With("/repo", "*.log\n[!a].ts")
	want.Equal(t, ignores(rules, "A.LOG"), true)
	want.Equal(t, ignores(rules, "B.TS"), true)
	want.Equal(t, ignores(rules, "A.ts"), false)
}

func TestManyStarsTakeNoExponentialTime(t *testing.T) {
	expectKept(t, strings.Repeat("*a", 50)+"b", strings.Repeat("a", 200))
	expectKept(t, strings.Repeat("**/a/", 50)+"b", strings.Repeat("a/", 200))
}
