package workspace_test

import (
	"errors"
	"os"
	"path"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
)

func withOptions(options workspace.Options) *settings.Settings {
	return settings.Of(settings.Set(options))
}

func newWorkspace(t *testing.T, options workspace.Options) *workspace.Workspace {
	t.Helper()
	w, err := workspace.New(withOptions(options))
	fixture.Check(t, err)
	return w
}

// onDisk returns the workspace of a new working folder. A text "-> target" makes a link.
func onDisk(t *testing.T, files map[string]string) *workspace.Workspace {
	t.Helper()
	fixture.Folder(t, files)
	return workspace.Disk()
}

// inMemory returns a workspace of an fs.FS.
func inMemory(t *testing.T, files map[string]string) *workspace.Workspace {
	t.Helper()
	return newWorkspace(t, workspace.Options{FS: fixture.Memory(files)})
}

func emptyFiles(names ...string) map[string]string {
	files := map[string]string{}
	for _, name := range names {
		files[name] = ""
	}
	return files
}

func TestInvalidSettings(t *testing.T) {
	invalid := errors.New("invalid")
	_, err := workspace.New(settings.Of(settings.Reject(invalid)))
	want.Error(t, err, invalid)
}

func TestOverlayLiesOverTheDisk(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/disk.ts": "", "src/gone.ts": "", "src/both.ts": "old"})
	overlay := map[string][]byte{"src/both.ts": []byte("new"), "src/new/a.ts": nil}
	w := newWorkspace(t, workspace.Options{Overlay: overlay})
	w.Put("src/gone.ts", nil)

	var found []string
	for entry := range w.Find(t.Context(), []string{"src"}) {
		source, err := w.Read(t.Context(), entry.Path)
		fixture.Check(t, err)
		found = append(found, entry.Path+"="+source.UTF8)
	}
	want.Equal(t, found, []string{"src/both.ts=new", "src/disk.ts=", "src/new/a.ts="})

	w.Put("src/new/a.ts", nil)
	want.Equal(t, w.Kind("src/new"), workspace.Missing)
}

func TestNothingLeadsOutOfAFileSystem(t *testing.T) {
	outside := onDisk(t, emptyFiles("a.ts")).Absolute("a.ts")
	w := inMemory(t, emptyFiles("b.ts"))

	want.Equal(t, w.Kind("a.ts"), workspace.Missing)
	want.Equal(t, w.Kind(outside), workspace.Missing)
	want.Equal(t, w.Kind("../../.."+outside), workspace.Missing)
	want.Equal(t, w.Kind("../b.ts"), workspace.File)
}

func TestList(t *testing.T) {
	w := onDisk(t, map[string]string{"b.ts": "", "c/x.ts": "", "d": "-> c", "e": "-> nowhere"})
	w.Put("a.ts", []byte("only in memory"))
	w.Put("c/y.ts", []byte("in a folder that the disk has too"))

	children, err := w.List(".")
	fixture.Check(t, err)
	want.Equal(t, children, []workspace.Child{
		{Name: "a.ts", Kind: workspace.File},
		{Name: "b.ts", Kind: workspace.File},
		{Name: "c", Kind: workspace.Folder},
		{Name: "d", Kind: workspace.Folder, IsLink: true},
		{Name: "e", Kind: workspace.Missing, IsLink: true},
	})
}

func TestLinks(t *testing.T) {
	w := onDisk(t, map[string]string{
		"real/a.ts": "",
		"link":      "-> real",
		"sub/up":    "-> ../link",
		"loop":      "-> loop",
		"dangling":  "-> nowhere",
	})
	want.Equal(t, w.Name(w.RealPath("sub/up/a.ts")), "real/a.ts")
	want.Equal(t, w.Name(w.RealPath("link/not/yet.ts")), "real/not/yet.ts")
	want.Equal(t, w.Name(w.RealPath("loop")), "loop")

	want.Equal(t, w.LastLink("sub/up/a.ts"), "sub/up")
	want.Equal(t, w.LastLink("real/a.ts"), "")

	want.Equal(t, w.Kind("dangling"), workspace.Missing)
	want.Equal(t, w.Exists("dangling"), true)
}

func TestAFileHasOnePathWhenTheShellCameThroughALink(t *testing.T) {
	top := onDisk(t, map[string]string{"real/a.ts": "", "link": "-> real"}).Cwd
	t.Chdir(path.Join(top, "link"))

	w := workspace.Disk()
	want.Equal(t, w.Absolute("a.ts"), path.Join(top, "real/a.ts"))
	want.Equal(t, w.Absolute(path.Join(os.Getenv("PWD"), "a.ts")), path.Join(top, "real/a.ts"))
}

func TestNearest(t *testing.T) {
	w := inMemory(t, emptyFiles("tsast.json", "a/tsast.json", "a/b/c.ts", "d/e.ts"))
	want.Equal(t, w.Nearest("a/b", "tsast.json"), "a/tsast.json")
	want.Equal(t, w.Nearest("d", "tsast.json"), "tsast.json")
	want.Equal(t, w.Nearest("a/b", "tsconfig.json"), "")
}

func TestWithin(t *testing.T) {
	want.Equal(t, workspace.Within("/a", "/a"), true)
	want.Equal(t, workspace.Within("/a", "/a/b"), true)
	want.Equal(t, workspace.Within("/", "/a"), true)
	want.Equal(t, workspace.Within("/a", "/ab"), false)
	want.Equal(t, workspace.Within("/a/b", "/a"), false)
}
