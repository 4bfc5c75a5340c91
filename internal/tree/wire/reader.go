package wire

import "errors"

// ErrDamaged reports data that is not a tree of the given text.
var ErrDamaged = errors.New("the encoded tree is damaged")

// A reader reads numbers. After a fault it reads zeros, so that callers need to check only once.
type reader struct {
	data    string
	at      int
	damaged bool
}

func (r *reader) number() uint32 {
	// Nearly all numbers have one or two characters.
	if at := r.at; at+1 < len(r.data) {
		first, second := uint32(r.data[at]), uint32(r.data[at+1])
		if first&second&64 == 0 {
			more := first >> 6 & 1
			r.at = at + 1 + int(more)
			return first&63 | second<<6&-more
		}
	}
	return r.longNumber()
}

func (r *reader) longNumber() (value uint32) {
	for shift := 0; r.at < len(r.data) && shift < 32; shift += 6 {
		c := r.data[r.at]
		r.at++
		value |= uint32(c&63) << shift
		if c < 64 {
			return value
		}
	}
	r.fail()
	return 0
}

func (r *reader) signed() int32 {
	value := r.number()
	return int32(value>>1) ^ -int32(value&1)
}

func (r *reader) fail() { r.at, r.damaged = len(r.data), true }
