package types

import (
	"slices"
)

// Unused returns the bindings of all scopes that are unused, in the order of the source.
func (s *Scopes) Unused() []Binding {
	var unused []Binding
	for _, scope := range s.Scopes {
		for _, binding := range scope.Bindings {
			if binding.Unused {
				unused = append(unused, binding)
			}
		}
	}
	slices.SortFunc(unused, func(a, b Binding) int { return a.Start - b.Start })
	return unused
}
