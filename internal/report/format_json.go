package report

import (
	"encoding/json"
	"io"
)

// jsonFormat writes each finding as one object on a line of its own.
type jsonFormat struct{ out io.Writer }

func openJSON(r *Report) format {
	return jsonFormat{r.Out}
}

func (j jsonFormat) add(f Finding) {
	if f.JSON != nil {
		writeJSON(j.out, f.JSON)
		return
	}
	writeJSON(j.out, f.Diagnostic)
}

func (jsonFormat) close(bool) {}

// writeJSON writes a value and a line feed. It leaves <, > and & as they are, because code is full of them.
func writeJSON(out io.Writer, value any) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // the writer keeps a failed write
}
