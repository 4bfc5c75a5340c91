// Package hidden declares the unexported state of a node, so that package wire can fill it in
// without package ast exporting setters. N is always ast.Node.
package hidden

import (
	"reflect"
	"sync"
)

// A Header is the first field of every node.
type Header[N any] struct {
	Parent          N        // nil for the root, and for a node that was not parsed
	File            *File[N] // nil for a node that was not parsed
	Pos, Start, End int32    // in bytes; Pos is before the white space and comments that lead up to Start
	Flags           uint32
}

// A File is what all nodes of one tree share.
type File[N any] struct {
	Root N
	// FromFS says that the file's name is one in an fs.FS, and not on the disk.
	FromFS bool
	// Lists holds the lists whose range is not simply that of their elements.
	Lists []List[N]
	// Indexes holds what package ast works out on first use.
	Indexes sync.Map
}

// FileOf returns what a node shares with its tree, or nil if it was not parsed.
func FileOf[N any](node N) *File[N] {
	// A pointer to a node is also one to its first field.
	header := (*Header[N])(reflect.ValueOf(node).UnsafePointer())
	return header.File
}

// A List is the range of one of Owner's lists.
type List[N any] struct {
	Owner    N
	Field    int32 // index into the fields of Owner's kind
	Pos, End int32 // in bytes, or -1 if the list has no place in the source
	Missing  bool  // the parser expected a list here, and found none
}
