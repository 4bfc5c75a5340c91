package types_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func TestPrepareCacheSaysWhyItCannot(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	fixture.Check(t, os.WriteFile(file, nil, 0o600))

	for dir, words := range map[string]string{"": "there is no cache", file: "cannot be written"} {
		err := types.PrepareCache(t.Context(), parser.WithCacheDir(dir))
		if err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%q: got %v, want %q", dir, err, words)
		}
	}
}

func TestPrepareCacheCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	if err := types.PrepareCache(ctx, parser.WithCacheDir(t.TempDir())); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
