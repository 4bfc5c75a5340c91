// Tsast parses, searches and checks TypeScript with the real compiler, and needs no Node.
// Run tsast --help for its commands.
package main

import (
	"os"

	"github.com/tsast/tsast/cmd"
)

func main() { os.Exit(cmd.Main()) }
