package watch

import (
	"context"
	"path"
	"slices"
)

// A plan says where the answers of a journal come from, as the disk is laid out at one moment.
type plan struct {
	journal      *journal
	dependencies []dependency

	folders pathSet // to watch
	stops   pathSet // of all trails, with the folders above them
	listed  pathSet // the folders in which any new name may count
}

// A dependency is a question, with its answer and its trail.
type dependency struct {
	question
	answer string
	real   string
	stops  []string
}

func newPlan(journal *journal) *plan {
	p := &plan{journal: journal, folders: pathSet{}, stops: pathSet{}, listed: pathSet{}}
	tracer := newTracer(journal.cwd)
	for q, answer := range journal.allAnswers() {
		trail := tracer.trace(q.name)
		if journal.concerns(q, trail.real) {
			p.add(q, answer, trail)
		}
	}
	return p
}

func (p *plan) add(q question, answer string, trail trail) {
	stops := trail.stops()
	p.dependencies = append(p.dependencies, dependency{question: q, answer: answer, real: trail.real, stops: stops})

	// A watch does not hear that a folder further up is renamed, so all those are watched too.
	for _, stop := range stops {
		for ; !p.stops[stop]; stop = path.Dir(stop) {
			p.stops[stop] = true
			p.folders[path.Dir(stop)] = true
		}
	}
	if q.topic == aboutListing && trail.err == nil {
		p.listed[trail.real] = true
		p.folders[trail.real] = true
	}
}

// Suspects are the places where something may have changed.
type suspects struct {
	paths    pathSet // each with all that is under it
	listings pathSet // folders in which a name has come or gone
	folders  pathSet // those that had no watch for a while, each with what is directly in it
}

func newSuspects() suspects {
	return suspects{paths: pathSet{}, listings: pathSet{}, folders: pathSet{}}
}

func (s suspects) include(d dependency) bool {
	if d.topic == aboutListing && (s.listings[d.real] || s.folders[d.real]) {
		return true
	}
	return slices.ContainsFunc(d.stops, func(stop string) bool {
		return s.folders[path.Dir(stop)] || s.paths.covers(stop)
	})
}

// sift adds the events that concern the plan to the suspects, and reports whether there were any.
func (p *plan) sift(events events, s suspects) bool {
	found := false
	for name, event := range events {
		if p.stops[name] {
			s.paths[name] = true
			found = true
		}
		if folder := path.Dir(name); event.Has(comesOrGoes) && p.listed[folder] {
			s.listings[folder] = true
			found = true
		}
	}
	return found
}

// outdated reports whether a question under suspicion has another answer now.
func (p *plan) outdated(ctx context.Context, s suspects) bool {
	for _, d := range p.dependencies {
		if ctx.Err() != nil {
			return false
		}
		if s.include(d) && !p.journal.holds(d.question, d.real, d.answer) {
			return true
		}
	}
	return false
}
