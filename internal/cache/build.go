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
var buildIDMarks = []string{"\x04\x00\x00\x00Go\x00\x00", "\xff Go build ID: \""}

const (
	headSize    = 32 << 10
	buildIDSize = 83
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

func identify(program string) string {
	file, err := os.Open(program)
	if err != nil {
		return ""
	}
	defer file.Close()

	head := make([]byte, headSize)
	length, _ := io.ReadFull(file, head)
	for _, mark := range buildIDMarks {
		_, rest, _ := bytes.Cut(head[:length], []byte(mark))
		id := rest[:min(len(rest), buildIDSize)]
		// An ID has four parts. Reproducible builds may have none, or a constant in its place.
		if bytes.Count(id, []byte("/")) == 3 {
			return string(id)
		}
	}

	info, err := file.Stat()
	if err != nil {
		return ""
	}
	path, _ := os.Executable()
	return fmt.Sprint(path, info.Size(), info.ModTime().UnixNano())
}
