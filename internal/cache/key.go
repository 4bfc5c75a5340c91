package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"unsafe"

	"github.com/cespare/xxhash/v2"
)

// A Key names an entry.
type Key [sha256.Size]byte

// Digest hashes some texts. It withstands chosen input, such as uploaded files. A result is stored
// through a [Job], which makes its key.
func Digest(parts ...string) (key Key) {
	hash := sha256.New()
	for _, part := range parts {
		// The length keeps "ab", "c" apart from "a", "bc".
		hash.Write(binary.AppendUvarint(nil, uint64(len(part))))
		// A part may be a whole file, and the hash only reads it, so it is not copied.
		hash.Write(unsafe.Slice(unsafe.StringData(part), len(part)))
	}
	hash.Sum(key[:0])
	return key
}

// Fingerprint stands in a key for a large text of our own, and is ten times quicker to find.
func Fingerprint(text string) string {
	sum := xxhash.Sum64String(text)
	return string(binary.LittleEndian.AppendUint64(nil, sum))
}

// Stamp returns the digest of a text, in hexadecimal.
func Stamp(text string) string {
	sum := Digest(text)
	return hex.EncodeToString(sum[:])
}
