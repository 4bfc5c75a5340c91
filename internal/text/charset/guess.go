package charset

import "unicode/utf8"

// A file is judged by a sample from its start.
const sampleSize = 8 << 10

func sampleOf(data string) string { return data[:min(len(data), sampleSize)] }

// guess names the encoding of a file that has no byte order mark, or that of UTF-8.
func guess(data string) string {
	if len(data)%2 == 0 {
		sample := sampleOf(data)
		even, odd := countZeros(sample)
		if looksLikeUTF16(even, odd, len(sample)) {
			return utf16BE
		}
		if looksLikeUTF16(odd, even, len(sample)) {
			return utf16LE
		}
	}

	if utf8.ValidString(data) {
		return UTF8
	}
	return Windows1252
}

// countZeros counts the zero bytes at even and at odd offsets.
func countZeros(sample string) (even, odd int) {
	for i := range len(sample) {
		if sample[i] != 0 {
			continue
		}
		if i%2 == 0 {
			even++
		} else {
			odd++
		}
	}
	return even, odd
}

// looksLikeUTF16 takes the zeros among what would be the high and the low bytes of a sample. Code is mostly
// ASCII, so in UTF-16 the high byte is mostly zero, and the low one hardly ever.
func looksLikeUTF16(highZeros, lowZeros, size int) bool {
	// A short file may be UTF-8 with a NUL in a string, unless all its characters agree.
	allAgree := highZeros*2 == size
	manyAgree := highZeros >= 8 && highZeros*8 >= size
	fewDisagree := lowZeros*8 < highZeros
	return (allAgree || manyAgree) && fewDisagree
}

// looksBinary judges decoded text. Valid text may hold a few control characters, even NUL, in its strings.
// Text is doubtful if its encoding is a guess or does not fit, and then far fewer are enough.
func looksBinary(text string, doubtful bool) bool {
	sample := sampleOf(text)
	controls := 0
	hasNUL := false
	for i := range len(sample) {
		if isRareControl(sample[i]) {
			controls++
			hasNUL = hasNUL || sample[i] == 0
		}
	}

	if doubtful {
		overAThirtieth := controls*30 > len(sample)
		return hasNUL || (controls > 1 && overAThirtieth)
	}
	overAQuarter := controls*4 > len(sample)
	return controls >= 64 && overAQuarter
}

// isRareControl reports whether a byte is a control character other than white space and a terminal's escape.
func isRareControl(b byte) bool {
	const escape = 0x1B
	if b >= ' ' {
		return false
	}
	isSpace := '\t' <= b && b <= '\r'
	return !isSpace && b != escape
}
