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
	KiB int64 = 1 << (10 * (iota + 1))
	MiB
	GiB
)

// Format returns the likes of "91 MiB" and "1.5 GiB".
func Format(bytes int64) string {
	for i, unit := range [...]int64{GiB, MiB, KiB} {
		if bytes >= unit {
			return fmt.Sprintf("%g %ciB", math.Round(float64(bytes)/float64(unit)*10)/10, "GMK"[i])
		}
	}
	return fmt.Sprintf("%d bytes", bytes)
}

// Parse reads a positive size such as "4096", "64M", "64MB" or "1.5 GiB". All units are binary.
func Parse(text string) (int64, error) {
	number := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(strings.TrimSpace(text)), "B"), "I")
	unit := int64(1)
	if i := strings.IndexAny(number, "KMG"); i >= 0 && i == len(number)-1 {
		unit, number = KiB<<(10*strings.IndexByte("KMG", number[i])), number[:i]
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if bytes := value * float64(unit); err == nil && bytes >= 1 && bytes < 1<<60 {
		return int64(bytes), nil
	}
	return 0, fmt.Errorf("%q is not a size; write it like 512KiB, 64MiB or 2GiB", text)
}
