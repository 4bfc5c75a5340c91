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
	if r.at < len(r.data) && r.data[r.at] < 64 {
		r.at++
		return uint32(r.data[r.at-1])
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
