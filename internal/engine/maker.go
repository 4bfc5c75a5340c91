package engine

// Making a snapshot takes about five times as long as it saves at one start, so no call waits for that. It begins
// when a call that lacked the snapshot has its answer, and goes on in the background.

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// makerImage is what a maker takes of the stack and of the ledger.
var makerImage = &Image{Stack: 8 * size.MiB, Heap: 128 * size.MiB}

var onLack atomic.Pointer[func(*Snapshot, cache.Store)]

// OnLack sets what happens when a call has lacked a snapshot. By default this process makes it, which is in vain
// if it is about to end.
func OnLack(provide func(*Snapshot, cache.Store)) { onLack.Store(&provide) }

// noteLack sees to it that a later start finds a snapshot.
func noteLack(snapshot *Snapshot, store cache.Store) {
	if provide := onLack.Load(); provide != nil {
		(*provide)(snapshot, store)
		return
	}
	if !processLedger().hasRoom(makerImage.Heap) {
		return
	}
	claim, err := store.Claim(cache.Code)
	if err != nil {
		return
	}
	go func() {
		defer claim.Release()
		_ = snapshot.make(context.Background(), claim, true) // the next call that lacks it tries again
	}()
}

// Make puts the snapshot into the cache of a claim, unless it is there.
func (s *Snapshot) Make(ctx context.Context, claim *cache.Claim) error {
	return s.make(ctx, claim, false)
}

func (s *Snapshot) make(ctx context.Context, claim *cache.Claim, inBackground bool) error {
	if err := prepareProcess(); err != nil {
		return err
	}
	if !supportsSnapshots() {
		return fault.New(fault.ErrHost, "snapshots need the V8 of v8go v0.9.0, and this is %s", V8Version())
	}
	key := s.key()
	if claim.Has(key) {
		return nil
	}

	// On an isolate's thread, a fatal error of V8 does not end the process.
	isolate, err := newIsolate(ctx, makerImage)
	if err != nil {
		return err
	}
	var blob []byte
	work := func() (err error) {
		if inBackground {
			lowerThreadPriority()
		}
		blob, err = s.take()
		return err
	}

	// Nothing can stop V8 in this work, so a caller who gives up leaves it behind.
	done := make(chan error, 1)
	go func() {
		defer isolate.Close()
		_, err := isolate.call(context.Background(), Call{instead: work}, nil)
		done <- err
	}()
	select {
	case err = <-done:
	case <-ctx.Done():
		err = context.Cause(ctx)
	}
	if err != nil {
		return err
	}
	return claim.Put(key, blob)
}

// take prepares a new isolate, and returns its snapshot.
func (s *Snapshot) take() ([]byte, error) {
	draft := beginDraft()
	catchAborts()
	err := s.prepare(draft)
	blob := draft.end()

	if err == nil && blob == nil {
		err = errors.New("V8 could not write it")
	}
	if err != nil {
		return nil, fmt.Errorf("the snapshot %q: %w", s.Name, err)
	}
	return blob, nil
}

func (s *Snapshot) prepare(draft draft) error {
	for _, script := range s.Scripts {
		if !draft.run(script) {
			return fmt.Errorf("%s has failed", script.Name)
		}
	}

	args := []string{s.Name}
	if s.Texts != nil {
		args = append(args, s.Texts()...)
	}
	if !draft.call(prepareFunction, args) {
		return fmt.Errorf("the function %s has failed", prepareFunction)
	}
	return nil
}
