package size_test

import (
	"strconv"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/size"
)

func expectSize(t *testing.T, text string, expected int64) {
	t.Helper()
	bytes, err := size.Parse(text)
	fixture.Check(t, err)
	want.Equal(t, bytes, expected)
}

func TestFormat(t *testing.T) {
	want.Equal(t, size.Format(0), "0 bytes")
	want.Equal(t, size.Format(1023), "1023 bytes")
	want.Equal(t, size.Format(1024), "1 KiB")
	want.Equal(t, size.Format(91*size.MiB), "91 MiB")
	want.Equal(t, size.Format(1536*size.MiB), "1.5 GiB")
	want.Equal(t, size.Format(2048*size.GiB), "2048 GiB")
}

func TestFormatRoundsToOneDecimal(t *testing.T) {
	want.Equal(t, size.Format(1280), "1.3 KiB")
	want.Equal(t, size.Format(64*size.MiB+1), "64 MiB")
}

func TestParse(t *testing.T) {
	expectSize(t, "4096", 4096)
	expectSize(t, "100B", 100)
	expectSize(t, "512KiB", 512<<10)
	expectSize(t, " 1.5 GiB ", 1536<<20)
}

func TestAllUnitsAreBinary(t *testing.T) {
	for _, text := range []string{"64M", "64MB", "64Mi", "64MiB", "64mb"} {
		expectSize(t, text, 64<<20)
	}
}

func TestWhatIsNoSize(t *testing.T) {
	for _, text := range []string{"", "MiB", "0", "0.5", "-1M", "1T", "1KM", "many", "NaN", "Inf", "1e30"} {
		_, err := size.Parse(text)
		want.Error(t, err, nil, strconv.Quote(text)+" is not a size")
	}
}
