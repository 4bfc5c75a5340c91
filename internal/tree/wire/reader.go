package wire

import "errors"

// ErrDamaged reports data that is not a tree of the given text.
var ErrDamaged = errors.New("the encoded tree is damaged")

// Each character of a number holds one group of its bits.
const (
	groupBits = 6
	groupMask = 1<<groupBits - 1
	continues = 1 << groupBits // set in each character but the last
)

// A reader reads numbers. After a fault it reads zeros, so that callers need to check only once.
type reader struct {
	data    string
	at      int
	damaged bool
}

// number reads an unsigned number.
//
// Nearly all numbers have one or two characters. Those are read without a branch on which it is,
// because the processor cannot predict that.
func (r *reader) number() uint32 {
	at := r.at
	if at+1 < len(r.data) {
		first := uint32(r.data[at])
		second := uint32(r.data[at+1])
		if first&second&continues == 0 {
			extra := (first >> groupBits) & 1 // 1 if second is part of the number, or else 0
			secondMask := -extra              // all ones, or else all zeros
			r.at = at + 1 + int(extra)
			return (first & groupMask) | (second << groupBits & secondMask)
		}
	}
	return r.longNumber()
}

// longNumber reads a number of any length.
func (r *reader) longNumber() uint32 {
	var value uint32
	for shift := 0; r.at < len(r.data) && shift < 32; shift += groupBits {
		char := r.data[r.at]
		r.at++
		value |= uint32(char&groupMask) << shift
		if char < continues {
			return value
		}
	}
	r.fail()
	return 0
}

// signed reads a zigzag-coded number, in which 0, 1, 2, 3, 4 stand for 0, -1, 1, -2, 2.
func (r *reader) signed() int32 {
	value := r.number()
	return int32(value>>1) ^ -int32(value&1)
}

// remaining returns how many characters are still to be read.
func (r *reader) remaining() int {
	return len(r.data) - r.at
}

// fail notes a fault, and skips the rest of the data.
func (r *reader) fail() {
	r.at = len(r.data)
	r.damaged = true
}
