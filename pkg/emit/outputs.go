package emit

import (
	"errors"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/size"
)

// A collector takes the outputs as the compiler makes them.
type collector struct {
	host    *project.Host
	outputs []Output
	texts   map[string]string // by file
	bytes   int64             // of all the texts
}

// receive is the engine.Host for the request "output", whose details are a path and a text, and for "dropOutputs",
// with which the compiler begins again.
func (c *collector) receive(request string, details []string) (string, bool) {
	if request == "dropOutputs" {
		*c = collector{host: c.host, texts: map[string]string{}}
		return "", true
	}
	if request != "output" {
		return "", false
	}
	path := c.host.Absolute(details[0])
	output := Output{File: c.host.Name(path), Text: details[1]}
	if err := c.add(output); err != nil {
		c.host.Fail(fault.In(output.File, err))
	}
	return "", true
}

func (c *collector) add(output Output) error {
	if earlier, known := c.texts[output.File]; known && earlier != output.Text {
		return errors.New("two projects would write this file; give each an outDir of its own")
	}

	// The outputs leave V8's heap, so its limit would not stop them.
	c.bytes += int64(len(output.Text))
	if limit := c.host.Limits.Memory(); c.bytes > limit {
		const format = "the outputs have more than %s; raise the limit with"
		return fault.New(fault.ErrMemory, format, size.Format(limit)).With(fault.MaxMemory)
	}

	c.texts[output.File] = output.Text
	c.outputs = append(c.outputs, output)
	return nil
}
