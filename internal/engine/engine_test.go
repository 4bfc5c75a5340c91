package engine

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

//go:embed testdata/probe.generated.js
var probeSource string

var probe = &Image{Scripts: []Script{{"probe.js", probeSource}}, Stack: 4 * size.MiB, Heap: 32 * size.MiB}

func newPool(t *testing.T, size int) *Pool {
	p := NewPool(probe, size, 0)
	t.Cleanup(p.Close)
	return p
}

func call(function string, args ...string) Call { return Call{Function: function, Args: args} }

func expectEcho(t *testing.T, p *Pool, text string) {
	t.Helper()
	if got, err := p.Call(t.Context(), call("echo", text)); got != text || err != nil {
		t.Errorf("got %q and %v, want %q", got, err, text)
	}
}

// spin occupies an isolate, and returns where its error will arrive.
func spin(ctx context.Context, p *Pool) chan error {
	running, result := make(chan struct{}), make(chan error, 1)
	go func() {
		_, err := p.Call(ctx, Call{Function: "spin", Host: func(string, []string) (string, bool) { close(running); return "", false }})
		result <- err
	}()
	<-running
	return result
}

func eventually(t *testing.T, condition func() bool) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !condition(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the condition never held")
		}
	}
}

func TestExceptionHasMessageLocationAndStack(t *testing.T) {
	_, err := newPool(t, 1).Call(t.Context(), call("fail", "on purpose"))
	want.Error(t, err, nil, "TypeError: on purpose", "probe.js:")
	if _, ok := errors.AsType[*v8go.JSError](err); !ok || !strings.Contains(fmt.Sprintf("%+v", err), "\n    at ") {
		t.Errorf("%+v has no JSError or no stack", err)
	}
}

func TestRunawayScriptsAreErrors(t *testing.T) {
	p := newPool(t, 1)
	for function, class := range map[string]error{"recurse": fault.ErrTooDeep, "growArray": fault.ErrMemory, "hold": fault.ErrMemory} {
		_, err := p.Call(t.Context(), Call{Function: function, Args: []string{"10000"}, MaxMemory: 64 * size.MiB})
		want.Error(t, err, class)
		expectEcho(t, p, "a\x00🍵")
	}
	want.Equal(t, p.Stats().Replaced, 3)
}

func TestTextLargerThanTheHeap(t *testing.T) {
	text := strings.Repeat("茶a", 20<<20)
	p := newPool(t, 1)
	expectEcho(t, p, text)
	_, err := p.Call(t.Context(), Call{Function: "growArray", Args: []string{text}, MaxMemory: 16 * size.MiB})
	want.Error(t, err, fault.ErrMemory)
}

func TestHeapShrinksAfterALargeCallAndALeakRetiresIt(t *testing.T) {
	p := newPool(t, 1)
	held, err := p.Call(t.Context(), call("hold", "200"))
	want.Equal(t, []any{held, err, p.Stats().Retired}, []any{"200", nil, int64(0)})
	if heap := p.Stats().HeapBytes; heap <= 0 || heap > 64*size.MiB {
		t.Errorf("the heap has %s", size.Format(heap))
	}
	_, err = p.Call(t.Context(), call("leak"))
	want.Equal(t, []any{err, p.Stats().Retired}, []any{nil, int64(1)})
}

func TestCancelWhileRunningAndWhileWaiting(t *testing.T) {
	p := newPool(t, 1)
	ctx, cancel := context.WithCancel(t.Context())
	result := spin(ctx, p)

	waiting, giveUp := context.WithCancel(t.Context())
	go func() {
		eventually(t, func() bool { return p.Stats().Waiting == 1 })
		giveUp()
	}()
	_, err := p.Call(waiting, call("echo", ""))
	want.Error(t, err, context.Canceled)
	want.Equal(t, [2]int{p.Stats().Busy, p.Stats().Waiting}, [2]int{1, 0})

	cancel()
	want.Error(t, <-result, context.Canceled)
	expectEcho(t, p, "next")
}

func TestLateCancellationNeverHitsTheNextCall(t *testing.T) {
	p := newPool(t, 1)
	for i := range 60 {
		// The call ends around the moment when its grace does.
		ctx, cancel := context.WithCancel(t.Context())
		_, err := p.Call(ctx, Call{Function: "relay", Args: []string{""}, Host: func(string, []string) (string, bool) {
			cancel()
			time.Sleep(grace - 1500*time.Microsecond + time.Duration(i)*50*time.Microsecond)
			return "", true
		}})
		want.Error(t, err, context.Canceled)
		expectEcho(t, p, "next")
	}
}

func TestPanicInACallback(t *testing.T) {
	p := newPool(t, 1)
	_, err := p.Call(t.Context(), Call{Function: "relay", Args: []string{""}, Host: func(string, []string) (string, bool) { panic("oh no") }})
	want.Error(t, err, nil, "panic", "oh no")
	answer, err := p.Call(t.Context(), Call{Function: "relay", Args: []string{"a"}, Host: func(request string, details []string) (string, bool) {
		return request + " " + details[0], true
	}})
	want.Equal(t, []any{answer, err}, []any{"a detail", nil})
}

func TestPoolGrowsBehindASlowCallAndClosesDuringUse(t *testing.T) {
	p := newPool(t, 2)
	results := []chan error{spin(t.Context(), p)}
	expectEcho(t, p, "not stuck")
	results = append(results, spin(t.Context(), p), make(chan error, 1))
	go func() {
		_, err := p.Call(t.Context(), call("echo", ""))
		results[2] <- err
	}()
	eventually(t, func() bool { return p.Stats().Waiting == 1 })
	time.Sleep(2 * stall)
	want.Equal(t, p.Stats().Started, 2)
	p.Close()
	for _, result := range results {
		want.Error(t, <-result, fault.ErrClosed)
	}
	want.Equal(t, p.Stats().Busy+p.Stats().Idle, 0)
}

func TestIdleIsolatesRetire(t *testing.T) {
	p := NewPool(probe, 1, 10*time.Millisecond)
	defer p.Close()
	for round := range int64(2) {
		expectEcho(t, p, "")
		eventually(t, func() bool { return p.Stats().Retired == round+1 && p.Stats().Idle == 0 })
	}
}

func TestAnotherUserOfV8KeepsWorking(t *testing.T) {
	other := v8go.NewContext()
	defer other.Isolate().Dispose()
	defer other.Close()
	_, err := other.RunScript(probeSource, "other.js")
	want.Equal(t, err, nil)
	p := newPool(t, 1)
	_, err = p.Call(t.Context(), Call{Function: "growArray", MaxMemory: 32 * size.MiB})
	want.Error(t, err, fault.ErrMemory)
	p.Close()

	functions, _ := other.Global().Get("tsast")
	amount, _ := v8go.NewValue(other.Isolate(), "200")
	held, err := functions.Object().MethodCall("hold", amount)
	want.Equal(t, []any{held.String(), err}, []any{"200", nil})
}

func TestDamagedCodeCacheChangesNothing(t *testing.T) {
	store := cache.Store{Dir: t.TempDir()}
	run := func() {
		got, err := newPool(t, 1).Call(t.Context(), Call{Function: "echo", Args: []string{"a"}, Cache: store})
		want.Equal(t, []any{got, err}, []any{"a", nil})
	}
	run()
	entries, _ := filepath.Glob(filepath.Join(store.Dir, "code", "*"))
	good, err := os.ReadFile(entries[0])
	want.Equal(t, err, nil)
	for _, data := range [][]byte{good, nil, good[:len(good)/2], slices.Concat(good[:100], bytes.Repeat([]byte{0xFF}, 400), good[500:])} {
		want.Equal(t, os.WriteFile(entries[0], data, 0o600), nil)
		run()
	}
}

func TestLedgerLetsOneLargeCallThroughAtATime(t *testing.T) {
	l := newLedger(1 << 40)
	first, _ := l.open(t.Context(), &Image{Heap: 64 * size.MiB})
	second, _ := l.open(t.Context(), &Image{Heap: 64 * size.MiB})
	third, _ := l.open(t.Context(), &Image{Heap: 64 * size.MiB})
	want.Equal(t, first.grow(t.Context(), l.reserve), nil)
	want.Equal(t, second.grow(t.Context(), l.reserve), nil)

	grown := make(chan error)
	go func() { grown <- third.grow(t.Context(), l.reserve) }()
	select {
	case err := <-grown:
		t.Fatal("three large heaps fit", err)
	case <-time.After(50 * time.Millisecond):
	}
	second.close()
	want.Equal(t, <-grown, nil)
	want.Error(t, third.grow(t.Context(), MaxMemory), fault.ErrMemory)
}

func TestSmallContainerLowersTheDefault(t *testing.T) {
	l := newLedger(512 * size.MiB)
	if l.reserve > 150*size.MiB || l.hasRoom(64*size.MiB) {
		t.Errorf("the reserve is %s, and the shared part %s", size.Format(l.reserve), size.Format(l.shared))
	}
}

func TestGiantAllocations(t *testing.T) {
	p := newPool(t, 1)
	_, err := p.Call(t.Context(), Call{Function: "flatten", Args: []string{"500"}, MaxMemory: 64 * size.MiB})
	want.Error(t, err, fault.ErrMemory, "more than 64 MiB")
	found, err := p.Call(t.Context(), call("flatten", "500"))
	want.Equal(t, []any{found, err}, []any{"-1,-1", nil})
}

// An abort loses memory for good, so these tests have a process each.
func inOwnProcess(t *testing.T) (output string, status int, isParent bool) {
	if os.Getenv("OWN_PROCESS") != "" {
		return "", 0, false
	}
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), "OWN_PROCESS=1")
	data, _ := child.CombinedOutput()
	return string(data), child.ProcessState.ExitCode(), true
}

func TestFatalErrorEndsOnlyItsCall(t *testing.T) {
	if output, status, isParent := inOwnProcess(t); isParent {
		want.Equal(t, []any{strings.Contains(output, "Fatal"), status}, []any{true, 0})
		return
	}
	p := newPool(t, 1)
	for range 2 {
		_, err := p.Call(t.Context(), call("overflowArray"))
		want.Error(t, err, fault.ErrMemory, "V8 gave up")
		expectEcho(t, p, "next")
	}
}

func TestFatalErrorOnAnotherThreadIsReported(t *testing.T) {
	if output, status, isParent := inOwnProcess(t); isParent {
		want.Equal(t, []any{strings.Contains(output, "[a.ts]"), status}, []any{true, 7})
		return
	}
	OnAbort(func(files []string) {
		fmt.Println(files)
		os.Exit(7)
	})
	progress := new(Progress)
	progress.WorkOn("a.ts")
	_, _ = newPool(t, 1).Call(t.Context(), Call{Function: "relay", Args: []string{""}, Progress: progress, Host: func(string, []string) (string, bool) {
		go func() { _, _ = v8go.NewContext().RunScript(probeSource+";tsast.overflowArray()", "other.js") }()
		select {}
	}})
}

func TestLeaseInsideALease(t *testing.T) {
	p := newPool(t, 1)
	outer, err := p.Lease(t.Context())
	want.Equal(t, err, nil)
	expectEcho(t, p, "not stuck")
	outer.Return()
	eventually(t, func() bool { return p.Stats().Busy == 0 })
	want.Equal(t, p.Stats().Idle, 1)
}

func TestDiscardedIsolateServesNobodyElse(t *testing.T) {
	p := newPool(t, 1)
	lease, err := p.Lease(t.Context())
	want.Equal(t, err, nil)
	lease.Discard()
	expectEcho(t, p, "")
	want.Equal(t, p.Stats().Started, 2)
}

func TestForgottenIsolatesMakeRoom(t *testing.T) {
	large := &Image{Scripts: probe.Scripts, Stack: probe.Stack, Heap: 1 * size.GiB, Stateful: true}
	open := func() (*Private, error) {
		private, err := NewPrivate(t.Context(), large)
		if err == nil {
			_, err = private.Call(t.Context(), call("echo", ""))
		}
		return private, err
	}
	for range 10 {
		_, err := open()
		want.Equal(t, err, nil)
	}

	for range 3 {
		kept, err := open()
		want.Equal(t, err, nil)
		defer kept.Close()
	}
	_, err := open()
	want.Error(t, err, fault.ErrMemory, "close the parsers and programs")
}

func TestLimitCountsProcessorTime(t *testing.T) {
	spin := func(ctx context.Context) error {
		for ctx.Err() == nil {
			runtime.Gosched()
		}
		return nil
	}
	want.Error(t, Limit(t.Context(), 20*time.Millisecond, "the work", spin), fault.ErrTimeout, "the work did not finish in 20ms")

	sleep := func(context.Context) error {
		time.Sleep(200 * time.Millisecond)
		return nil
	}
	want.Equal(t, Limit(t.Context(), 20*time.Millisecond, "the work", sleep), nil)

	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	want.Error(t, Limit(ctx, time.Hour, "the work", spin), context.DeadlineExceeded)
}
