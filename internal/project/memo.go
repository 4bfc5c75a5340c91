package project

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"sync"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
)

// A memo is a result, with every question that the compiler asked on the way to it. The compiler
// sees nothing else, so the result holds for as long as the answers stay the same. Contents are
// compared, never times, and a file that was looked for and not found is a question too.
type memo struct {
	Observations []observation
	Result       json.RawMessage
}

type observation struct {
	question
	Digest string
}

func (h *Host) digest(request, path, answer string, ok bool) string {
	if request == "kind" || request == "realpath" || !ok {
		return answer
	}
	// The text with its byte order mark decides the offsets in the result.
	if request == "read" {
		answer = h.sources[path].UTF8
	}
	key := cache.NewKey(answer)
	return hex.EncodeToString(key[:])
}

var version = sync.OnceValue(func() string { return cache.Fingerprint(assets.TypeScript) + cache.Fingerprint(assets.Compiler) })

// Key returns the cache key for a result that depends on the given parts, and on our version.
func Key(parts ...string) cache.Key { return cache.NewKey(append([]string{version()}, parts...)...) }

// Recall returns the result that Remember stored, or nil if anything has changed since. From then on the
// host notes the compiler's questions.
func (h *Host) Recall(ctx context.Context, key cache.Key) json.RawMessage {
	h.observations = map[question]string{}
	defer clear(h.observations)
	var m memo
	if json.Unmarshal(h.Cache.Get(cache.Checks, key), &m) == nil && h.stillHolds(ctx, m) {
		return m.Result
	}
	return nil
}

// Remember stores a result with the questions since Recall.
func (h *Host) Remember(key cache.Key, result json.RawMessage) {
	m := memo{Result: result}
	for q, digest := range h.observations {
		m.Observations = append(m.Observations, observation{q, digest})
	}
	if data, err := json.Marshal(m); err == nil {
		h.Cache.Put(cache.Checks, key, data)
	}
}

// Remembered is like Call on the shared pool, and answers from the cache while nothing has changed.
func (h *Host) Remembered(ctx context.Context, function string, request Request) (json.RawMessage, error) {
	identity, _ := json.Marshal(request)
	key := Key(function, string(identity), fmt.Sprint(h.FS != nil))
	if result := h.Recall(ctx, key); result != nil {
		return result, nil
	}
	reply, err := h.Call(ctx, engine.Shared(PoolImage, h.Jobs), function, request)
	if err == nil {
		h.Remember(key, reply.Result)
	}
	return reply.Result, err
}

func (h *Host) stillHolds(ctx context.Context, m memo) bool {
	for _, o := range m.Observations {
		if h.answer(o.Request, []string{o.Path}); h.observations[o.question] != o.Digest || h.err != nil || ctx.Err() != nil {
			return false
		}
	}
	return true
}
