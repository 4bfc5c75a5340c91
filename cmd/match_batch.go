package cmd

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/types"
)

// parseBatch reads the file of match --batch, which has a pair on each line that is not blank.
func parseBatch(name, text string) ([]types.Pair, error) {
	var pairs []types.Pair
	lines := position.NewLines(text)
	for number := 1; number <= lines.Count(); number++ {
		start, end := lines.Range(number)
		line := strings.TrimSpace(text[start:end])
		if line == "" {
			continue
		}
		pair := parsePair(line)
		if pair.Target == "" {
			const message = `%s:%d: expected {"source": …, "target": …}, or two types with a tab between them`
			return nil, fmt.Errorf(message, name, number)
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

func parsePair(line string) types.Pair {
	var pair types.Pair
	err := json.Unmarshal([]byte(line), &pair)
	if err == nil && pair != (types.Pair{}) {
		return pair
	}
	source, target, _ := strings.Cut(line, "\t")
	return types.Pair{Source: source, Target: target}
}
