package wire

import "strings"

// A Receiver collects the chunks of a tree as V8 sends them.
type Receiver struct {
	records []string
	texts   []string
	counts  []string
}

// Receive takes a chunk. It has the form of an engine.Host, and gives no answer.
func (r *Receiver) Receive(section string, chunks []string) (string, bool) {
	switch section {
	case "records":
		r.records = append(r.records, chunks...)
	case "texts":
		r.texts = append(r.texts, chunks...)
	case "counts":
		r.counts = append(r.counts, chunks...)
	}
	return "", false
}

// Tree returns what has arrived, and readies r for the next tree.
func (r *Receiver) Tree(facts string) Tree {
	tree := Tree{
		Records: strings.Join(r.records, ""),
		Texts:   strings.Join(r.texts, ""),
		Counts:  strings.Join(r.counts, ""),
		Facts:   facts,
	}
	*r = Receiver{}
	return tree
}
