package wire

import "testing"

// The expected values follow from the format in wire.go. This file is inside the package, and so cannot use
// package fixture, which depends on it.

func expectNumber(t *testing.T, data string, expected uint32) {
	t.Helper()
	// A number at the very end of the data is read in another way than one that has a successor.
	for _, rest := range []string{"", "\x00", "\x7f\x7f"} {
		r := reader{data: data + rest}
		got := r.number()
		if got != expected || r.damaged || r.remaining() != len(rest) {
			t.Errorf("%q gives %d and leaves %d characters, want %d and %d",
				r.data, got, r.remaining(), expected, len(rest))
		}
	}
}

func TestANumberIsGroupsOfSixBits(t *testing.T) {
	expectNumber(t, "\x00", 0)
	expectNumber(t, "\x3f", 63)
	expectNumber(t, "\x40\x01", 64)
	expectNumber(t, "\x7f\x3f", 4095)
	expectNumber(t, "\x40\x40\x01", 4096)
	expectNumber(t, "\x7f\x7f\x7f\x7f\x7f\x03", 1<<32-1)
}

func expectSigned(t *testing.T, data string, expected int32) {
	t.Helper()
	r := reader{data: data}
	if got := r.signed(); got != expected {
		t.Errorf("%q gives %d, want %d", data, got, expected)
	}
}

func TestASignedNumberIsZigzagCoded(t *testing.T) {
	expectSigned(t, "\x00", 0)
	expectSigned(t, "\x01", -1)
	expectSigned(t, "\x02", 1)
	expectSigned(t, "\x03", -2)
	expectSigned(t, "\x7e\x7f\x7f\x7f\x7f\x03", 1<<31-1)
	expectSigned(t, "\x7f\x7f\x7f\x7f\x7f\x03", -1<<31)
}

func expectFault(t *testing.T, data string) {
	t.Helper()
	r := reader{data: data}
	first := r.number()
	second := r.number()
	if !r.damaged || first != 0 || second != 0 {
		t.Errorf("%q gives %d and %d, want zeros and a fault", data, first, second)
	}
}

func TestAfterAFaultAllNumbersAreZero(t *testing.T) {
	expectFault(t, "")
	expectFault(t, "\x41")                             // cut short
	expectFault(t, "\x41\x41\x41\x41\x41\x41\x01\x01") // more than 32 bits
}
