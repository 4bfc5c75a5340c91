package workspace_test

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/workspace"
)

type failer interface{ Fatalf(string, ...any) }

func git(t failer, folder string, args ...string) string {
	command := exec.Command("git", args...)
	command.Dir = folder
	output, err := command.Output()
	if err != nil {
		t.Fatalf("git %s: %v", args, err)
	}
	return string(output)
}

// repository makes the working folder a repository of some files, under the settings in its folder home.
func repository(t *testing.T, files map[string]string) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	fixture.Folder(t, files)
	home, _ := filepath.Abs("home")
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", "")
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	git(t, ".", "init", "-q")
}

// gitFinds returns the sources in a folder that git does not ignore.
func gitFinds(t failer, folder string) (names []string) {
	list := git(t, folder, "ls-files", "-z", "--others", "--exclude-standard")
	for name := range strings.SplitSeq(list, "\x00") {
		if strings.HasSuffix(name, ".ts") {
			names = append(names, path.Join(folder, name))
		}
	}
	slices.Sort(names)
	return names
}

func weFind(t *testing.T, folder string) (names []string) {
	for entry := range workspace.Disk().Find(t.Context(), []string{folder}) {
		if entry.Err == nil {
			names = append(names, entry.Path)
		}
	}
	slices.Sort(names)
	return names
}

// Each of the folders has a file of each of the names, and random patterns are made of the pieces.
var (
	names   = []string{"a", "b", "ab", "B", "1", "é", "a b", "a ", "-", "]", "[a]", "!a", "#a", "{a,b}", "*", `\`}
	folders = []string{".", "a", "b", "a/a", "a/b", "a/b/a", "1", "a ", "[a]", "é/b"}
	pieces  = []string{
		"a", "a", "b", "B", "1", "é", ".ts", ".ts",
		"*", "*", "*", "?", "??",
		" ", `\ `, `\`, `\*`, `\!`, `\#`, `\[`, "!", "#", "{a,b}", "[", "]",
		"[ab]", "[!a]", "[^a]", "[a-c]", "[c-a]", "[]]", "[!]]", "[a-]", "[-a]", `[\]]`,
		"[[:digit:]]", "[[:upper:]1]", "[![:alpha:]]", "[[:nope:]]", "[[:a]", "[a/]",
	}
)

// ignoreFiles are the places from which git takes rules.
var ignoreFiles = []string{
	".gitignore", "a/.gitignore", "a/b/.gitignore", ".git/info/exclude", "home/.config/git/ignore",
}

// ignoreFile generates the text of an ignore file.
func ignoreFile() *rapid.Generator[string] {
	segment := rapid.Custom(func(t *rapid.T) string {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 3).Draw(t, "pieces"), "")
		// Before version 2.52, git took the stars of a**/b for a segment of their own.
		for strings.Contains(text, "**") {
			text = strings.ReplaceAll(text, "**", "*")
		}
		return text
	})
	commonSegment := rapid.SampledFrom([]string{"**", "***", "*", "a", "b", "*.ts"})

	line := rapid.Custom(func(t *rapid.T) string {
		segments := rapid.SliceOfN(rapid.OneOf(segment, commonSegment), 1, 3).Draw(t, "segments")
		start := rapid.SampledFrom([]string{"", "", "", "!", "/", "!/"}).Draw(t, "start")
		end := rapid.SampledFrom([]string{"\n", "\n", "/\n", "  \n", "\r\n"}).Draw(t, "end")
		return start + strings.Join(segments, "/") + end
	})
	return rapid.Map(rapid.SliceOfN(line, 0, 5), func(lines []string) string { return strings.Join(lines, "") })
}

func TestFindsWhatGitFinds(t *testing.T) {
	files := map[string]string{"home/.config/git/ignore": ""}
	for _, folder := range folders {
		for _, name := range names {
			files[path.Join(folder, name+".ts")] = ""
		}
	}
	repository(t, files)

	outcomes := map[string]bool{}
	fixture.Property(t, func(r *rapid.T) {
		for range 5 {
			for _, name := range ignoreFiles {
				fixture.Check(t, os.WriteFile(name, []byte(ignoreFile().Draw(r, name)), 0o600))
			}
			expected := gitFinds(r, ".")
			outcomes[strings.Join(expected, "\x00")] = true
			if found := weFind(t, "."); !slices.Equal(found, expected) {
				r.Fatalf("we find %q, and git %q", found, expected)
			}
			// From inside, the rules above still count, unless they hide the folder itself.
			if inside := gitFinds(r, "a/b"); inside != nil && !slices.Equal(weFind(t, "a/b"), inside) {
				r.Fatalf("in a/b we find %q, and git %q", weFind(t, "a/b"), inside)
			}
		}
	})
	if len(outcomes) < 50 {
		t.Errorf("the rules had only %d different effects", len(outcomes))
	}
}

func TestNestedRepositoriesHaveTheirOwnRules(t *testing.T) {
	repository(t, map[string]string{
		".gitignore":      "*.gen.ts",
		"a.ts":            "",
		"a.gen.ts":        "",
		"inner/b.gen.ts":  "",
		"inner/local.ts":  "",
		"linked/c.gen.ts": "",
		"linked/own.ts":   "",
	})
	git(t, "inner", "init", "-q")
	git(t, "linked", "init", "-q", "--separate-git-dir", "../.git/linked")
	fixture.Check(t, os.WriteFile("inner/.git/info/exclude", []byte("local.ts"), 0o600))
	fixture.Check(t, os.WriteFile(".git/linked/info/exclude", []byte("/own.ts"), 0o600))

	want.Equal(t, weFind(t, "."), []string{"a.ts", "inner/b.gen.ts", "linked/c.gen.ts"})
	for _, folder := range []string{"inner", "linked"} {
		want.Equal(t, weFind(t, folder), gitFinds(t, folder))
	}
}

func TestGitsConfiguration(t *testing.T) {
	repository(t, map[string]string{
		"home/.gitconfig":         "[include]\n\tpath = more\n",
		"home/more":               "[Core]\n\texcludesFile = \"~/my list\" ; personal\n",
		"home/my list":            "scratch.ts\n",
		"home/.config/git/ignore": "a.ts\n",
		"a.ts":                    "",
		"scratch.ts":              "",
		"SCRATCH.ts":              "",
	})
	expectWithIgnoreCase := func(value string, expected ...string) {
		t.Helper()
		git(t, ".", "config", "core.ignoreCase", value)
		want.Equal(t, gitFinds(t, "."), expected)
		want.Equal(t, weFind(t, "."), expected)
	}
	expectWithIgnoreCase("false", "SCRATCH.ts", "a.ts")
	expectWithIgnoreCase("true", "a.ts")
}

func TestListsAsGitPrintsThem(t *testing.T) {
	expected := []string{
		" lead.ts", "back\\slash.ts", "größe.ts", "latin\xe9.ts",
		"line\nbreak.ts", "plain.ts", "quo\"te.ts", "tab\t.ts",
	}
	repository(t, emptyFiles(expected...))

	commands := [][]string{
		{"ls-files", "-o"},
		{"ls-files", "-o", "-z"},
		{"-c", "core.quotePath=false", "ls-files", "-o"},
	}
	for _, args := range commands {
		fixture.Check(t, os.WriteFile(".git/list", []byte(git(t, ".", args...)), 0o600))
		paths, err := workspace.Disk().ReadPaths(t.Context(), ".git/list")
		fixture.Check(t, err)
		want.Equal(t, paths, expected)
	}
}
