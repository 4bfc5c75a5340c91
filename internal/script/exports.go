// The "exports" and "imports" of a package.json map names to targets, which are mostly paths in the package.
// In place of a target there may be a list of choices, or an object that has a choice for each condition:
//
//	"exports": {
//		".":         {"require": "./main.cjs", "default": "./main.js"},
//		"./parts/*": "./dist/*.js"
//	}

package script

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
)

// exportedTarget returns the target that a package's "exports" give for a subpath. Without subpaths as keys,
// they are the value for ".".
func (r *resolver) exportedTarget(exports *jsontext.Value, subpath string) string {
	if hasSubpaths(exports) {
		return r.mappedTarget(exports, subpath)
	}
	if subpath == "." {
		return r.chosenTarget(exports)
	}
	return ""
}

func hasSubpaths(exports *jsontext.Value) bool {
	if exports.Type != jsontext.Object || len(exports.Items) == 0 {
		return false
	}
	return strings.HasPrefix(exports.Items[0].Key, ".")
}

// mappedTarget looks a name up in "exports" or "imports". Of the keys with a *, the one with the longest start wins.
func (r *resolver) mappedTarget(table *jsontext.Value, name string) string {
	if table == nil {
		return ""
	}
	if exact := table.Member(name); exact != nil {
		return r.chosenTarget(exact)
	}

	target := ""
	longestStart := -1
	for _, entry := range table.Items {
		start, end, hasStar := strings.Cut(entry.Key, "*")
		rest, hasStart := strings.CutPrefix(name, start)
		middle, hasEnd := strings.CutSuffix(rest, end)

		matches := hasStar && hasStart && hasEnd
		if matches && len(start) > longestStart {
			longestStart = len(start)
			target = strings.ReplaceAll(r.chosenTarget(&entry), "*", middle)
		}
	}
	return target
}

// chosenTarget returns the first target whose conditions hold. Choices may be nested to any depth, so it keeps
// them on a stack, and does not recurse.
func (r *resolver) chosenTarget(value *jsontext.Value) string {
	stack := []*jsontext.Value{value}
	for len(stack) > 0 {
		top := len(stack) - 1
		choice := stack[top]
		stack = stack[:top]

		if choice.Type == jsontext.String {
			return choice.Text
		}
		for i := range slices.Backward(choice.Items) {
			item := &choice.Items[i]
			if choice.Type == jsontext.Array || r.meets(item.Key) {
				stack = append(stack, item)
			}
		}
	}
	return ""
}

// meets reports whether a condition holds for this import. One such as "node" or "browser" never does.
func (r *resolver) meets(condition string) bool {
	switch condition {
	case "default":
		return true
	case "require":
		return r.isRequire
	case "import":
		return !r.isRequire
	}
	return false
}
