package emit

import (
	"errors"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/size"
)

// A collector takes the outputs as the compiler makes them.
type collector struct {
	host  *project.Host
	all   []Output
	texts map[string]string // by file
	bytes int64
}

// receive is an engine.Host.
func (c *collector) receive(request string, details []string) (string, bool) {
	if request != "output" {
		return "", false
	}
	output := Output{c.host.Name(c.host.Absolute(details[0])), details[1]}
	c.host.Fail(fault.In(output.File, c.add(output)))
	return "", true
}

func (c *collector) add(output Output) error {
	if earlier, known := c.texts[output.File]; known && earlier != output.Text {
		return errors.New("two projects would write this file; give each an outDir of its own")
	}

	// The outputs leave V8's heap, so its limit would not stop them.
	c.bytes += int64(len(output.Text))
	if limit := c.host.Limits.Memory(); c.bytes > limit {
		return fault.New(fault.ErrMemory, "the outputs have more than %s; raise the limit with", size.Format(limit)).With(fault.MaxMemory)
	}
	c.texts[output.File] = output.Text
	c.all = append(c.all, output)
	return nil
}
