package charset

import "unicode/utf8"

const sampleSize = 8 << 10

// guess names the encoding of a file that has no byte order mark, or that of UTF-8.
func guess(data string) string {
	// Code is mostly ASCII, so in UTF-16 one of each two bytes is mostly zero, and the other hardly ever.
	var zeros [2]int
	sample := data[:min(len(data), sampleSize)]
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	if len(data)%2 == 0 {
		for i, name := range [...]string{"utf-16be", "utf-16le"} {
			// A short file may be UTF-8 with a NUL in a string, unless all its characters agree.
			enough := zeros[i]*2 == len(sample) || zeros[i] >= 8 && zeros[i]*8 >= len(sample)
			if enough && zeros[1-i]*8 < zeros[i] {
				return name
			}
		}
	}
	if utf8.ValidString(data) {
		return UTF8
	}
	return Windows1252
}

// looksBinary judges decoded text. Valid text may hold a few control characters, even NUL, in its strings.
func looksBinary(text string, doubtful bool) bool {
	sample := text[:min(len(text), sampleSize)]
	controls, nul := 0, false
	for i := range len(sample) {
		if c := sample[i]; c < ' ' && (c < '\t' || c > '\r') && c != 0x1B {
			controls++
			nul = nul || c == 0
		}
	}
	if doubtful {
		return nul || controls > 1 && controls*30 > len(sample)
	}
	return controls >= 64 && controls*4 > len(sample)
}
