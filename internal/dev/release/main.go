// Release writes the man pages and the completion scripts into a folder, laid out as under a prefix.
package main

import (
	"log"
	"os"
	"path/filepath"

	"github.com/spf13/cobra/doc"

	"github.com/tsast/tsast/cmd"
)

func main() {
	share := filepath.Join(os.Args[1], "share")
	bash := makeFolder(share, "bash-completion/completions")
	zsh := makeFolder(share, "zsh/site-functions")
	fish := makeFolder(share, "fish/vendor_completions.d")
	man := makeFolder(share, "man/man1")

	root := cmd.Root()
	root.DisableAutoGenTag = true

	const withDescriptions = true
	check(root.GenBashCompletionFileV2(filepath.Join(bash, "tsast"), withDescriptions))
	check(root.GenZshCompletionFile(filepath.Join(zsh, "_tsast")))
	check(root.GenFishCompletionFile(filepath.Join(fish, "tsast.fish"), withDescriptions))

	header := &doc.GenManHeader{Section: "1", Source: "tsast", Manual: "tsast manual"}
	check(doc.GenManTree(root, header, man))
}

// makeFolder makes a folder inside another, and returns its path.
func makeFolder(parent, name string) string {
	folder := filepath.Join(parent, name)
	check(os.MkdirAll(folder, 0o777))
	return folder
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
