package cache

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"sync"
)

// Go's linker writes a digest of all the code into the head of each program: as a note in ELF, and
// else as the start of the text.
const (
	elfNoteMark   = "\x04\x00\x00\x00Go\x00\x00"
	textStartMark = "\xff Go build ID: \""

	headSize     = 32 << 10
	buildIDSize  = 83
	buildIDParts = 4 // with slashes between them
)

// build identifies the running program, so that no other build's result is taken for its own. It is ""
// if the program cannot be found.
var build = sync.OnceValue(func() string {
	// On Linux this is the running program even if its file has been replaced.
	if id := identify("/proc/self/exe"); id != "" {
		return id
	}
	path, _ := os.Executable()
	return identify(path)
})

// identify returns a program's build ID, or else what tells its file from another, or else "".
func identify(program string) string {
	file, err := os.Open(program)
	if err != nil {
		return ""
	}
	defer file.Close()

	head := make([]byte, headSize)
	length, _ := io.ReadFull(file, head)
	if id := findBuildID(head[:length]); id != "" {
		return id
	}

	info, err := file.Stat()
	if err != nil {
		return ""
	}
	path, _ := os.Executable()
	return fmt.Sprint(path, info.Size(), info.ModTime().UnixNano())
}

// findBuildID returns the ID in a program's head, or "". Reproducible builds may have none, or a constant
// in its place.
func findBuildID(head []byte) string {
	for _, mark := range []string{elfNoteMark, textStartMark} {
		_, rest, _ := bytes.Cut(head, []byte(mark))
		id := rest[:min(len(rest), buildIDSize)]
		if bytes.Count(id, []byte("/")) == buildIDParts-1 {
			return string(id)
		}
	}
	return ""
}
