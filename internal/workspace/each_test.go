package workspace_test

import (
	"context"
	"errors"
	"iter"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/workspace"
)

type work = func(context.Context, workspace.Source) (string, error)

// eachOfThree does work on the files a.ts, b.ts and c.ts, as far as the paths name them.
func eachOfThree(ctx context.Context, work work, paths ...string) iter.Seq2[string, error] {
	options := workspace.Options{FS: fixture.Memory(emptyFiles("a.ts", "b.ts", "c.ts")), Workers: 2}
	return workspace.Each(ctx, paths, withOptions(options), work)
}

// outcomes returns each result, or the text of its error.
func outcomes(results iter.Seq2[string, error]) (all []string) {
	for result, err := range results {
		if err != nil {
			result = err.Error()
		}
		all = append(all, result)
	}
	return all
}

func TestEachYieldsInTheOrderOfTheFiles(t *testing.T) {
	lastHasRun := make(chan struct{})
	firstIsSlowest := func(_ context.Context, source workspace.Source) (string, error) {
		switch source.Name {
		case "a.ts":
			<-lastHasRun
		case "c.ts":
			close(lastHasRun)
		}
		return source.Name, nil
	}
	want.Equal(t, outcomes(eachOfThree(t.Context(), firstIsSlowest, ".")), []string{"a.ts", "b.ts", "c.ts"})
}

func TestEachGoesOnAfterAnError(t *testing.T) {
	picky := func(_ context.Context, source workspace.Source) (string, error) {
		switch source.Name {
		case "a.ts":
			return "", errors.New("failed")
		case "b.ts":
			return "", workspace.ErrSkip
		}
		return source.Name, nil
	}
	want.Equal(t, outcomes(eachOfThree(t.Context(), picky, "missing.ts", ".")), []string{
		"missing.ts: file does not exist; check the path",
		"failed",
		"c.ts",
	})
}

func TestEachEndsWithTheErrorOfItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cancelling := func(_ context.Context, source workspace.Source) (string, error) {
		cancel()
		return source.Name, nil
	}
	want.Equal(t, outcomes(eachOfThree(ctx, cancelling, ".")), []string{context.Canceled.Error()})
}

func TestLeavingEachEndsTheWork(t *testing.T) {
	onlyFirstEnds := func(ctx context.Context, source workspace.Source) (string, error) {
		if source.Name != "a.ts" {
			<-ctx.Done()
		}
		return source.Name, nil
	}

	first := ""
	for name, err := range eachOfThree(t.Context(), onlyFirstEnds, ".") {
		fixture.Check(t, err)
		first = name
		break
	}
	want.Equal(t, first, "a.ts")
}
