package cache

import (
	"encoding/json"

	"github.com/tsast/tsast/internal/settings"
)

// Results is the cache as one call sees it: a store, and the call's options, which are part of each key.
// The zero value holds nothing.
type Results struct {
	Store   Store
	options string // their JSON; "" if they have none, and then no result is kept
}

// ResultsOf returns the cache under some settings. A [Store] is this package's group of options.
func ResultsOf(s *settings.Settings) Results {
	results := Results{Store: settings.Get[Store](s)}
	if results.Store.Dir == "" {
		return results
	}
	if options, err := json.Marshal(s); err == nil {
		results.options = string(options)
	}
	return results
}

// UnderAnyOptions returns the cache for entries that check for themselves whether they still hold.
func (r Results) UnderAnyOptions() Results {
	if r.options != "" {
		r.options = "any"
	}
	return r
}
