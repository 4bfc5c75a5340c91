package report

import "fmt"

// textFormat is for people. It writes a line for each finding, and on a terminal its code frame too.
type textFormat struct{ report *Report }

func openText(r *Report) format {
	return textFormat{r}
}

// openPlain writes no frames, even to a terminal.
func openPlain(r *Report) format {
	r.Terminal = false
	return textFormat{r}
}

// openFrames writes frames, even to a file.
func openFrames(r *Report) format {
	r.Terminal = true
	return textFormat{r}
}

func (t textFormat) add(f Finding) {
	fmt.Fprint(t.report.Out, t.report.formatFinding(f))
}

func (textFormat) close(bool) {}
