// Treesitter is the benchmark's tree-sitter peer: for each line of standard input it parses and walks
// the files that its arguments name. It is a module of its own, to keep tree-sitter out of tsast's.
package main

import (
	"bufio"
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	sitter "github.com/smacker/go-tree-sitter"
	"github.com/smacker/go-tree-sitter/typescript/tsx"
	"github.com/smacker/go-tree-sitter/typescript/typescript"
)

func main() {
	paths := os.Args[1:]
	sources := make([][]byte, len(paths))
	for i, path := range paths {
		var err error
		if sources[i], err = os.ReadFile(path); err != nil {
			log.Fatal(err)
		}
	}
	parser := sitter.NewParser()
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); fmt.Println("done") {
		for i, source := range sources {
			if strings.HasSuffix(paths[i], "x") {
				parser.SetLanguage(tsx.GetLanguage())
			} else {
				parser.SetLanguage(typescript.GetLanguage())
			}
			tree, err := parser.ParseCtx(context.Background(), nil, source)
			if err != nil {
				log.Fatal(err)
			}
			walk(tree)
			tree.Close()
		}
	}
}

func walk(tree *sitter.Tree) {
	cursor := sitter.NewTreeCursor(tree.RootNode())
	defer cursor.Close()
	for {
		if cursor.GoToFirstChild() {
			continue
		}
		for !cursor.GoToNextSibling() {
			if !cursor.GoToParent() {
				return
			}
		}
	}
}
