package schema

// FlagNames names the bits of a set of flags.
type FlagNames [32]string

// Of returns the names of the bits that are set.
func (names *FlagNames) Of(flags uint32) []string {
	var set []string
	for bit := 0; flags>>bit != 0; bit++ {
		isSet := flags&(1<<bit) != 0
		if isSet && names[bit] != "" {
			set = append(set, names[bit])
		}
	}
	return set
}

// Bit returns the flag with the given name, or 0.
func (names *FlagNames) Bit(name string) uint32 {
	if name == "" {
		return 0 // and not the first bit without a name
	}
	for bit, candidate := range names {
		if candidate == name {
			return 1 << bit
		}
	}
	return 0
}
