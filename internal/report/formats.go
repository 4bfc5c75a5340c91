package report

// formats is the one list of formats. The --format flag of each command that reports findings takes its
// values, its help and its completions from here. The first is the default.
//
// A new format also needs a row in docs/commands.md, and a run of make api.
var formats = []struct {
	name string
	open func(*Report) format
}{
	{"text", openText},
	{"plain", openPlain},
	{"frames", openFrames},
	{"json", openJSON},
	{"sarif", openSARIF},
	{"github", openGitHub},
}

// A format writes the findings of one Report to its Out.
type format interface {
	// add writes a finding, or keeps it for close.
	add(Finding)
	// close is called once, after all findings, even if there are none. Complete says that no input was left out.
	close(complete bool)
}

// Formats lists the names of a Report's formats. "text" is "frames" on a terminal, and "plain" elsewhere.
var Formats = formatNames()

func formatNames() []string {
	names := make([]string, len(formats))
	for i, entry := range formats {
		names[i] = entry.name
	}
	return names
}

// openFormat returns the format that a report names, or else the default.
func openFormat(r *Report) format {
	for _, entry := range formats {
		if entry.name == r.Form {
			return entry.open(r)
		}
	}
	return formats[0].open(r)
}
