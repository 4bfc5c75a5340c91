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

var probe = &Image{
	Scripts: []Script{{Name: "probe.js", Source: probeSource}},
	Stack:   4 * size.MiB,
	Heap:    32 * size.MiB,
}

func newPool(t *testing.T, size int) *Pool {
	p := NewPool(probe, size, 0)
	t.Cleanup(p.Close)
	return p
}

func call(function string, args ...string) Call { return Call{Function: function, Args: args} }

// callWithin is a call with a limit on its memory.
func callWithin(maxMemory int64, function string, args ...string) Call {
	return Call{Function: function, Args: args, MaxMemory: maxMemory}
}

// relay is a call that sends its host a request, and returns the answer.
func relay(request string, host Host) Call {
	return Call{Function: "relay", Args: []string{request}, Host: host}
}

func expectResult(t *testing.T, p *Pool, call Call, expected string) {
	t.Helper()
	if got, err := p.Call(t.Context(), call); got != expected || err != nil {
		t.Errorf("got %q and %v, want %q", got, err, expected)
	}
}

func expectEcho(t *testing.T, p *Pool, text string) {
	t.Helper()
	expectResult(t, p, call("echo", text), text)
}

func expectError(t *testing.T, p *Pool, call Call, class error, words ...string) {
	t.Helper()
	_, err := p.Call(t.Context(), call)
	want.Error(t, err, class, words...)
}

// startCall starts a call, and returns where its error will arrive.
func startCall(ctx context.Context, p *Pool, call Call) <-chan error {
	result := make(chan error, 1)
	go func() {
		_, err := p.Call(ctx, call)
		result <- err
	}()
	return result
}

// spin occupies an isolate, and returns where its error will arrive.
func spin(ctx context.Context, p *Pool) <-chan error {
	running := make(chan struct{})
	host := func(string, []string) (string, bool) {
		close(running)
		return "", false
	}
	result := startCall(ctx, p, Call{Function: "spin", Host: host})
	<-running
	return result
}

func eventually(t *testing.T, condition func() bool) {
	t.Helper()
	deadline := time.Now().Add(30 * time.Second)
	for !condition() {
		if time.Now().After(deadline) {
			t.Fatal("the condition never held")
		}
		time.Sleep(time.Millisecond)
	}
}

func TestExceptionHasMessageLocationAndStack(t *testing.T) {
	_, err := newPool(t, 1).Call(t.Context(), call("fail", "on purpose"))
	want.Error(t, err, nil, "TypeError: on purpose", "probe.js:")

	_, hasJSError := errors.AsType[*v8go.JSError](err)
	hasStack := strings.Contains(fmt.Sprintf("%+v", err), "\n    at ")
	if !hasJSError || !hasStack {
		t.Errorf("%+v has no JSError or no stack", err)
	}
}

func TestRunawayScriptsAreErrors(t *testing.T) {
	p := newPool(t, 1)
	classes := map[string]error{
		"recurse":   fault.ErrTooDeep,
		"growArray": fault.ErrMemory,
		"hold":      fault.ErrMemory,
	}
	for function, class := range classes {
		expectError(t, p, callWithin(64*size.MiB, function, "10000"), class)
		expectEcho(t, p, "a\x00🍵")
	}
	want.Equal(t, p.Stats().Replaced, 3)
}

func TestTextLargerThanTheHeap(t *testing.T) {
	text := strings.Repeat("茶a", 20<<20)
	p := newPool(t, 1)
	expectEcho(t, p, text)
	expectError(t, p, callWithin(16*size.MiB, "growArray", text), fault.ErrMemory)
}

func TestHeapShrinksAfterALargeCallAndALeakRetiresIt(t *testing.T) {
	p := newPool(t, 1)
	expectResult(t, p, call("hold", "200"), "200")
	want.Equal(t, p.Stats().Retired, 0)
	if heap := p.Stats().HeapBytes; heap <= 0 || heap > 64*size.MiB {
		t.Errorf("the heap has %s", size.Format(heap))
	}

	_, err := p.Call(t.Context(), call("leak"))
	want.Equal(t, err, nil)
	want.Equal(t, p.Stats().Retired, 1)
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
	want.Equal(t, p.Stats().Busy, 1)
	want.Equal(t, p.Stats().Waiting, 0)

	cancel()
	want.Error(t, <-result, context.Canceled)
	expectEcho(t, p, "next")
}

func TestLateCancellationNeverHitsTheNextCall(t *testing.T) {
	p := newPool(t, 1)
	for i := range 60 {
		// The call ends around the moment when its grace does.
		delay := grace - 1500*time.Microsecond + time.Duration(i)*50*time.Microsecond
		ctx, cancel := context.WithCancel(t.Context())
		cancelAndLinger := func(string, []string) (string, bool) {
			cancel()
			time.Sleep(delay)
			return "", true
		}

		_, err := p.Call(ctx, relay("", cancelAndLinger))
		want.Error(t, err, context.Canceled)
		expectEcho(t, p, "next")
	}
}

func TestPanicInACallback(t *testing.T) {
	p := newPool(t, 1)
	panicking := func(string, []string) (string, bool) { panic("oh no") }
	expectError(t, p, relay("", panicking), nil, "panic", "oh no")

	answering := func(request string, details []string) (string, bool) {
		return request + " " + details[0], true
	}
	expectResult(t, p, relay("a", answering), "a detail")
}

func TestPoolGrowsBehindASlowCallAndClosesDuringUse(t *testing.T) {
	p := newPool(t, 2)
	first := spin(t.Context(), p)
	expectEcho(t, p, "not stuck")

	second := spin(t.Context(), p)
	waiting := startCall(t.Context(), p, call("echo", ""))
	eventually(t, func() bool { return p.Stats().Waiting == 1 })
	time.Sleep(2 * stall)
	want.Equal(t, p.Stats().Started, 2)

	p.Close()
	for _, result := range []<-chan error{first, second, waiting} {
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
	expectError(t, p, callWithin(32*size.MiB, "growArray"), fault.ErrMemory)
	p.Close()

	functions, _ := other.Global().Get("tsast")
	amount, _ := v8go.NewValue(other.Isolate(), "200")
	held, err := functions.Object().MethodCall("hold", amount)
	want.Equal(t, err, nil)
	want.Equal(t, held.String(), "200")
}

func TestDamagedCodeCacheChangesNothing(t *testing.T) {
	store := cache.Store{Dir: t.TempDir()}
	run := func() {
		expectResult(t, newPool(t, 1), Call{Function: "echo", Args: []string{"a"}, Cache: store}, "a")
	}
	run()

	entries, _ := filepath.Glob(filepath.Join(store.Dir, "code", "*"))
	good, err := os.ReadFile(entries[0])
	want.Equal(t, err, nil)
	truncated := good[:len(good)/2]
	overwritten := slices.Concat(good[:100], bytes.Repeat([]byte{0xFF}, 400), good[500:])

	for _, data := range [][]byte{good, nil, truncated, overwritten} {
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
	expectError(t, p, callWithin(64*size.MiB, "flatten", "500"), fault.ErrMemory, "more than 64 MiB")
	expectResult(t, p, call("flatten", "500"), "-1,-1")
}

// An abort loses memory for good, so the tests of aborts have a process each.
func inOwnProcess() bool { return os.Getenv("OWN_PROCESS") != "" }

// expectOfOwnProcess runs the test again in a process of its own, which has to print a word and end with a status.
func expectOfOwnProcess(t *testing.T, word string, status int) {
	t.Helper()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), "OWN_PROCESS=1")
	output, _ := child.CombinedOutput()
	if !strings.Contains(string(output), word) {
		t.Errorf("the output lacks %q:\n%s", word, output)
	}
	want.Equal(t, child.ProcessState.ExitCode(), status)
}

func TestFatalErrorEndsOnlyItsCall(t *testing.T) {
	if !inOwnProcess() {
		expectOfOwnProcess(t, "Fatal", 0)
		return
	}

	p := newPool(t, 1)
	for range 2 {
		expectError(t, p, call("overflowArray"), fault.ErrMemory, "V8 gave up")
		expectEcho(t, p, "next")
	}
}

func TestFatalErrorOnAnotherThreadIsReported(t *testing.T) {
	const status = 7
	if !inOwnProcess() {
		expectOfOwnProcess(t, "[a.ts]", status)
		return
	}

	OnAbort(func(files []string) {
		fmt.Println(files)
		os.Exit(status)
	})
	abortElsewhere := relay("", func(string, []string) (string, bool) {
		go func() {
			_, _ = v8go.NewContext().RunScript(probeSource+";tsast.overflowArray()", "other.js")
		}()
		select {}
	})
	abortElsewhere.Progress = new(Progress)
	abortElsewhere.Progress.WorkOn("a.ts")
	_, _ = newPool(t, 1).Call(t.Context(), abortElsewhere)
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
		if err != nil {
			return nil, err
		}
		_, err = private.Call(t.Context(), call("echo", ""))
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
	err := Limit(t.Context(), 20*time.Millisecond, "the work", spin)
	want.Error(t, err, fault.ErrTimeout, "the work did not finish in 20ms")

	sleep := func(context.Context) error {
		time.Sleep(200 * time.Millisecond)
		return nil
	}
	want.Equal(t, Limit(t.Context(), 20*time.Millisecond, "the work", sleep), nil)

	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	want.Error(t, Limit(ctx, time.Hour, "the work", spin), context.DeadlineExceeded)
}
