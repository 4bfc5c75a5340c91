package cache

// A process that is about to end can leave its claim to an heir: a process of the same program, which has the lowest
// priority and no terminal. There is no moment in between at which a third could take the claim.

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"time"
)

const (
	// claimDescriptor is where an heir finds the claim: the first after standard input, output and error.
	claimDescriptor = 3
	// Shells and make hand down descriptors with low numbers.
	lastInheritedDescriptor = 255
	lowestPriority          = 19
)

// Bequeath starts an heir, and does not wait for it. Its arguments are a mark by which the program knows an heir,
// the cache's folder, and then the others.
func (c *Claim) Bequeath(mark string, others []string) error {
	program, err := os.Executable()
	if err != nil {
		return err
	}
	dir, err := filepath.Abs(c.store.Dir)
	if err != nil {
		return err
	}

	// An heir that held a pipe of ours would keep its reader waiting.
	for descriptor := claimDescriptor; descriptor <= lastInheritedDescriptor; descriptor++ {
		syscall.CloseOnExec(descriptor)
	}

	heir := exec.Command(program, slices.Concat([]string{mark, dir}, others)...)
	heir.Dir = "/"
	heir.ExtraFiles = []*os.File{c.folder}
	heir.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if err := heir.Start(); err != nil {
		return err
	}
	go func() { _ = heir.Wait() }()
	return nil
}

// Inherit is an heir's first step. It runs some work under the claim, with a context that ends when the cache's folder
// is removed. Heirs take turns, so that many caches cannot fill the machine with them.
func (s Store) Inherit(section Section, work func(context.Context, *Claim) error) error {
	// An heir is alone in its process group, through which the priority reaches all its threads.
	if syscall.Getpgrp() == os.Getpid() {
		_ = syscall.Setpriority(syscall.PRIO_PGRP, 0, lowestPriority)
	}

	folder := os.NewFile(claimDescriptor, filepath.Join(s.Dir, string(section)))
	claim := &Claim{store: s, section: section, folder: folder}
	if claim.IsVoid() {
		return os.ErrNotExist
	}
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	go func() {
		defer cancel()
		for ctx.Err() == nil && !claim.IsVoid() {
			time.Sleep(claimInterval)
		}
	}()

	path, _ := os.Executable()
	if program, err := os.Open(path); err == nil {
		defer program.Close()
		for ctx.Err() == nil && !tryLock(program) {
			time.Sleep(claimInterval)
		}
	}
	return work(ctx, claim)
}
