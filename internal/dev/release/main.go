// Release writes the man pages and the completion scripts into a folder, laid out as under a prefix.
package main

import (
	"cmp"
	"log"
	"os"
	"path/filepath"

	"github.com/spf13/cobra/doc"

	"github.com/tsast/tsast/cmd"
)

func main() {
	in := func(folder, name string) string {
		folder = filepath.Join(os.Args[1], "share", folder)
		if err := os.MkdirAll(folder, 0o777); err != nil {
			log.Fatal(err)
		}
		return filepath.Join(folder, name)
	}
	root := cmd.Root()
	root.DisableAutoGenTag = true
	if err := cmp.Or(
		root.GenBashCompletionFileV2(in("bash-completion/completions", "tsast"), true),
		root.GenZshCompletionFile(in("zsh/site-functions", "_tsast")),
		root.GenFishCompletionFile(in("fish/vendor_completions.d", "tsast.fish"), true),
		doc.GenManTree(root, &doc.GenManHeader{Section: "1", Source: "tsast", Manual: "tsast manual"}, in("man/man1", "")),
	); err != nil {
		log.Fatal(err)
	}
}
