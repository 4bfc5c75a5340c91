package cache

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"slices"
)

// A Job says all that a result depends on, apart from the options and the build of tsast. Every result's key is made of one.
type Job struct {
	Section Section
	Name    string   // of the work, such as "check"
	Inputs  []string // the arguments
	// Record, if not nil, has what the work asked its workspace on the way.
	Record Record
}

// A Record holds the questions that a workspace has answered. The work sees nothing else, so its result
// holds for as long as the answers stay the same.
type Record interface {
	// Observations reports false if a question has had two answers, as when a file comes or goes during a run.
	Observations() ([]Observation, bool)
	// Confirm reports whether each question still has the same answer.
	Confirm(context.Context, []Observation) bool
}

// An Observation is a question about a path, with a digest of its answer.
type Observation struct{ Question, Path, Digest string }

// An Entry is the place of one job's result. The zero Entry holds nothing.
type Entry struct {
	store   Store
	section Section
	key     Key
	record  Record
}

// Entry returns the place for a job's result.
func (r Results) Entry(job Job) Entry {
	if r.options == "" || build() == "" {
		return Entry{}
	}
	key := Digest(slices.Concat([]string{build(), job.Name, r.options}, job.Inputs)...)
	return Entry{r.Store, job.Section, key, job.Record}
}

// Enabled reports whether Remember would store anything.
func (e Entry) Enabled() bool { return e.store.Dir != "" }

// With a record, an entry starts with the length of its observations' JSON, and that JSON.
const lengthSize = 4

// Recall returns the result that Remember stored, or nil if there is none or if it no longer holds.
func (e Entry) Recall(ctx context.Context) []byte {
	data := e.store.Get(e.section, e.key)
	if e.record == nil {
		return data
	}
	if len(data) < lengthSize {
		return nil
	}

	end := lengthSize + int(binary.LittleEndian.Uint32(data))
	var observations []Observation
	if end > len(data) || json.Unmarshal(data[lengthSize:end], &observations) != nil {
		return nil
	}
	if !e.record.Confirm(ctx, observations) {
		return nil
	}
	return data[end:]
}

// Remember stores a result, with what the job's record holds by now.
func (e Entry) Remember(result []byte) {
	if e.record == nil || !e.Enabled() {
		e.store.Put(e.section, e.key, result)
		return
	}
	observations, consistent := e.record.Observations()
	encoded, err := json.Marshal(observations)
	if !consistent || err != nil {
		return
	}
	length := binary.LittleEndian.AppendUint32(nil, uint32(len(encoded)))
	e.store.Put(e.section, e.key, slices.Concat(length, encoded, result))
}
