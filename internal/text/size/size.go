// Package size reads and writes amounts of bytes as people do.
package size

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Binary units.
const (
	KiB int64 = 1024
	MiB       = 1024 * KiB
	GiB       = 1024 * MiB
)

// units has the largest first.
var units = [...]struct {
	letter string
	bytes  int64
}{
	{"G", GiB},
	{"M", MiB},
	{"K", KiB},
}

// tooLarge is beyond any real size, and well within an int64.
const tooLarge = 1 << 60

// Format returns the likes of "91 MiB" and "1.5 GiB".
func Format(bytes int64) string {
	for _, unit := range units {
		if bytes >= unit.bytes {
			amount := float64(bytes) / float64(unit.bytes)
			toOneDecimal := math.Round(amount*10) / 10
			return fmt.Sprintf("%g %siB", toOneDecimal, unit.letter)
		}
	}
	return fmt.Sprintf("%d bytes", bytes)
}

// Parse reads a positive size such as "4096", "64M", "64MB" or "1.5 GiB". All units are binary.
func Parse(text string) (int64, error) {
	number, unit := cutUnit(text)
	amount, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	bytes := amount * float64(unit)

	inRange := 1 <= bytes && bytes < tooLarge // false for NaN
	if err != nil || !inRange {
		return 0, fmt.Errorf("%q is not a size; write it like 512KiB, 64MiB or 2GiB", text)
	}
	return int64(bytes), nil
}

// cutUnit splits a size into its number, and the bytes of its unit.
func cutUnit(text string) (number string, unitBytes int64) {
	text = strings.ToUpper(strings.TrimSpace(text))
	text = strings.TrimSuffix(text, "B")
	text = strings.TrimSuffix(text, "I")
	for _, unit := range units {
		if number, ok := strings.CutSuffix(text, unit.letter); ok {
			return number, unit.bytes
		}
	}
	return text, 1
}
