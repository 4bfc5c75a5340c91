package engine

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func TestTryLeaseStaysWithinThePoolsSize(t *testing.T) {
	p := newPool(t, 2)
	first, err := p.Lease(t.Context())
	want.Equal(t, err, nil)
	defer first.Return()

	second, ok := p.TryLease(t.Context())
	want.Equal(t, ok, true)
	echo, _ := second.Call(t.Context(), call("echo", "hello"))
	want.Equal(t, echo, "hello")

	_, ok = p.TryLease(t.Context())
	want.Equal(t, ok, false)

	// An idle isolate serves again.
	second.Return()
	second, ok = p.TryLease(t.Context())
	want.Equal(t, ok, true)
	second.Return()
	want.Equal(t, p.Stats().Started, 2)
}

func TestTryLeaseLeavesTheReserveAlone(t *testing.T) {
	large := *probe
	large.Heap = processLedger().shared
	p := NewPool(&large, 2, 0)
	t.Cleanup(p.Close)

	_, ok := p.TryLease(t.Context())
	want.Equal(t, ok, false)
	want.Equal(t, p.Stats().Started, 0)
}

func TestTryLeaseOnAClosedPool(t *testing.T) {
	p := newPool(t, 2)
	p.Close()
	_, ok := p.TryLease(t.Context())
	want.Equal(t, ok, false)
}
