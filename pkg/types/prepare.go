package types

import (
	"context"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/parser"
)

// PrepareCache puts into the folder of [parser.WithCacheDir] the snapshots from which the compiler starts
// quickly, unless they are there. It takes some seconds the first time, and next to none after that.
//
// No program has to call it: a call that lacks a snapshot has one made in the background. But that is in vain
// in a program that ends a moment later, so call this where such a program is installed or first run.
func PrepareCache(ctx context.Context, opts ...parser.Option) error {
	all := settings.Of(opts...)
	if err := all.Err(); err != nil {
		return err
	}
	claim, err := settings.Get[cache.Store](all).AwaitClaim(ctx, cache.Code)
	if err != nil {
		return err
	}
	defer claim.Release()

	for _, snapshot := range project.Snapshots {
		if err := snapshot.Make(ctx, claim); err != nil {
			return err
		}
	}
	return nil
}
