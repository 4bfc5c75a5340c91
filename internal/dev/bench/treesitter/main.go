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
		source, err := os.ReadFile(path)
		if err != nil {
			log.Fatal(err)
		}
		sources[i] = source
	}

	parser := sitter.NewParser()
	requests := bufio.NewScanner(os.Stdin)
	for requests.Scan() {
		for i, source := range sources {
			parseAndWalk(parser, paths[i], source)
		}
		fmt.Println("done")
	}
}

func parseAndWalk(parser *sitter.Parser, path string, source []byte) {
	hasJSX := strings.HasSuffix(path, "x")
	if hasJSX {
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

// walk visits each node of a tree, in pre-order.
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
