package cache

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"slices"
)

// A Job says all that a result depends on, apart from the options and the build of tsast. Every result's
// key is made of one.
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
	keyParts := slices.Concat([]string{build(), job.Name, r.options}, job.Inputs)
	return Entry{
		store:   r.Store,
		section: job.Section,
		key:     Digest(keyParts...),
		record:  job.Record,
	}
}

// Enabled reports whether Remember would store anything.
func (e Entry) Enabled() bool { return e.store.Dir != "" }

// Recall returns the result that Remember stored, or nil if there is none or if it no longer holds.
func (e Entry) Recall(ctx context.Context) []byte {
	data := e.store.Get(e.section, e.key)
	if e.record == nil {
		return data
	}

	observations, result, ok := unpack(data)
	if !ok || !e.record.Confirm(ctx, observations) {
		return nil
	}
	return result
}

// Remember stores a result, with what the job's record holds by now.
func (e Entry) Remember(result []byte) {
	if !e.Enabled() {
		return
	}
	if e.record == nil {
		e.store.Put(e.section, e.key, result)
		return
	}

	observations, consistent := e.record.Observations()
	if !consistent {
		return
	}
	if data, err := pack(observations, result); err == nil {
		e.store.Put(e.section, e.key, data)
	}
}

// With a record, an entry has three parts: the length of its observations' JSON, that JSON, and the result.
const lengthSize = 4

func pack(observations []Observation, result []byte) ([]byte, error) {
	encoded, err := json.Marshal(observations)
	if err != nil {
		return nil, err
	}
	length := binary.LittleEndian.AppendUint32(nil, uint32(len(encoded)))
	return slices.Concat(length, encoded, result), nil
}

func unpack(data []byte) (observations []Observation, result []byte, ok bool) {
	if len(data) < lengthSize {
		return nil, nil, false
	}
	end := lengthSize + int(binary.LittleEndian.Uint32(data))
	if end > len(data) {
		return nil, nil, false
	}
	if err := json.Unmarshal(data[lengthSize:end], &observations); err != nil {
		return nil, nil, false
	}
	return observations, data[end:], true
}
