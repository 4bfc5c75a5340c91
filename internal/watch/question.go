package watch

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/cespare/xxhash/v2"

	"github.com/tsast/tsast/internal/workspace"
)

// A question is about a name as the run gave it: absolute, or from the working folder. Its answer is a short text.
type question struct {
	topic topic
	name  string
}

type topic int

const (
	aboutKind topic = iota
	aboutLink
	aboutListing
	aboutContent
	aboutSize // of a file that was not read to its end, such as one over the limit
)

// ask returns the present answer.
func (q question) ask() string {
	disk := workspace.PlainDisk
	switch q.topic {
	case aboutKind:
		return kindAnswer(disk.Stat(q.name))
	case aboutLink:
		return linkAnswer(disk.ReadLink(q.name))
	case aboutListing:
		return listingAnswer(disk.ReadDir(q.name))
	case aboutSize:
		return sizeAnswer(disk.Stat(q.name))
	}
	return askContent(q.name)
}

func askContent(name string) string {
	file, err := openUnlessStream(name)
	if err != nil {
		return faultAnswer(err)
	}
	defer file.Close()

	// No run reads more than this.
	limited := io.LimitReader(file, workspace.LargestFile+1)
	hash := xxhash.New()
	if _, err := io.Copy(hash, limited); err != nil {
		return faultAnswer(err)
	}
	return contentAnswer(hash)
}

var errStream = errors.New("this is not a regular file, so it cannot be watched; name a file in its place")

// openUnlessStream refuses a pipe or the like, which can be read only once, and may never answer.
func openUnlessStream(name string) (fs.File, error) {
	info, err := workspace.PlainDisk.Stat(name)
	if err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, errStream
	}
	return workspace.PlainDisk.Open(name)
}

// faultAnswer is "" for all the ways in which a name can lead to nothing.
func faultAnswer(err error) string {
	if isMissing(err) {
		return ""
	}
	return err.Error()
}

func isMissing(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}

func isNoLink(err error) bool { return errors.Is(err, syscall.EINVAL) }

func kindAnswer(info fs.FileInfo, err error) string {
	if err != nil {
		return faultAnswer(err)
	}
	return info.Mode().Type().String()
}

func sizeAnswer(info fs.FileInfo, err error) string {
	if err != nil {
		return faultAnswer(err)
	}
	return strconv.FormatInt(info.Size(), 10)
}

func contentAnswer(hash *xxhash.Digest) string { return strconv.FormatUint(hash.Sum64(), 16) }

// linkAnswer does not tell a missing name from one that is no link, because the workspace does not either.
func linkAnswer(target string, err error) string {
	if err != nil {
		return ""
	}
	return target
}

// The answer for a listing has an item for each child that matters: its name, a slash, and its type.
const itemSeparator = "\x00"

func listingAnswer(entries []fs.DirEntry, err error) string {
	if err != nil {
		return faultAnswer(err)
	}
	var items []string
	for _, entry := range entries {
		if matters(entry) {
			items = append(items, entry.Name()+"/"+entry.Type().String())
		}
	}
	return strings.Join(items, itemSeparator)
}

// withoutChildren returns the answer for a listing, less the children whose names are to be left out.
func withoutChildren(answer string, leaveOut func(name string) bool) string {
	items := slices.DeleteFunc(strings.Split(answer, itemSeparator), func(item string) bool {
		name, _, _ := strings.Cut(item, "/")
		return leaveOut(name)
	})
	return strings.Join(items, itemSeparator)
}

// matters reports whether a walk or the compiler can have a use for a child that it finds in a listing. A file
// that is asked for by its name has a question of its own.
func matters(entry fs.DirEntry) bool {
	name := entry.Name()
	isLink := entry.Type()&fs.ModeSymlink != 0
	if isLink {
		// Emacs locks a.ts with a link to nowhere, named .#a.ts.
		return !strings.HasPrefix(name, ".#")
	}
	if entry.IsDir() || name == ".git" || name == ".gitignore" {
		return true
	}
	extension := strings.ToLower(path.Ext(name))
	return extension == ".json" || slices.Contains(workspace.Extensions, extension)
}
