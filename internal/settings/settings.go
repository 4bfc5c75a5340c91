// Package settings carries options from a public call to the packages that read them. It knows no option itself.
//
// A package that has options declares a type for them, its group; see its options.go. A public option
// function changes a group with [Change], and the group's package reads it with [Get].
//
// The JSON of all groups is part of each cache key. So a field is tagged `json:"-"` only if it cannot alter a
// result, or if the workspace's record covers it.
package settings

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"reflect"
)

// Settings is the sum of some options. A group that no option has changed is zero, which stands for its defaults.
type Settings struct {
	groups map[reflect.Type]any
	err    error
}

// Of returns the sum of some options.
func Of[Option ~func(*Settings)](options ...Option) *Settings {
	return With(nil, options...)
}

// With returns a copy of base, which may be nil, with more options applied.
func With[Option ~func(*Settings)](base *Settings, options ...Option) *Settings {
	s := &Settings{groups: map[reflect.Type]any{}}
	if base != nil {
		maps.Copy(s.groups, base.groups)
		s.err = base.err
	}
	for _, option := range options {
		if option != nil {
			option(s)
		}
	}
	return s
}

// Get returns a copy of one group.
func Get[Group any](s *Settings) Group {
	group, _ := s.groups[reflect.TypeFor[Group]()].(Group)
	return group
}

// Change returns the option that changes one group. Other settings may share the group's maps and slices,
// so change has to replace those, and not write into them.
func Change[Group any](change func(*Group)) func(*Settings) {
	return func(s *Settings) {
		group := Get[Group](s)
		change(&group)
		s.groups[reflect.TypeFor[Group]()] = group
	}
}

// Set returns the option that replaces one group.
func Set[Group any](group Group) func(*Settings) {
	return Change(func(old *Group) { *old = group })
}

// Reject returns the option that stands for an invalid one. The call that takes it fails with err.
func Reject(err error) func(*Settings) {
	return func(s *Settings) { s.err = cmp.Or(s.err, err) }
}

// Err returns the fault in the first invalid option.
func (s *Settings) Err() error { return s.err }

// MarshalJSON writes each group that differs from its defaults, under the name of its type.
func (s *Settings) MarshalJSON() ([]byte, error) {
	changed := map[string]json.RawMessage{}
	for groupType, group := range s.groups {
		encoded, err := json.Marshal(group)
		if err != nil {
			return nil, err
		}
		defaults, err := json.Marshal(reflect.Zero(groupType).Interface())
		if err != nil {
			return nil, err
		}
		if !bytes.Equal(encoded, defaults) {
			changed[groupType.String()] = encoded
		}
	}
	return json.Marshal(changed)
}
