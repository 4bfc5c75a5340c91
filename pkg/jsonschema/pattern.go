package jsonschema

// Regular expressions for sets of strings. They keep to the syntax that JavaScript and Go share.

import (
	"regexp"
	"strings"

	"github.com/tsast/tsast/pkg/types"
)

const (
	anyText = `[\s\S]*`
	// numberText is what the compiler takes for ${number}, apart from white space.
	numberText = `(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`
	bigIntText = `-?(?:0|[1-9]\d*|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`
	// numericKey is a number as JavaScript prints it.
	numericKey = `^(?:0|-?(?:[1-9]\d*|(?:0|[1-9]\d*)\.\d*[1-9]))$`
)

// patternOf reports false unless a type is a template, or the likes of Uppercase<string>.
func (g *generator) patternOf(t *types.Type) (string, bool) {
	if t.Kind != "other" {
		return "", false
	}
	pattern, ok := g.partOfPattern(t)
	return "^" + pattern + "$", ok
}

func (g *generator) partOfPattern(t *types.Type) (string, bool) {
	switch t.Kind {
	case "string", "any":
		return anyText, true
	case "number", "enum":
		return numberText, true
	case "bigint":
		return bigIntText, true
	}

	structure := g.structureOf(t)
	if structure.Template != nil {
		return g.patternOfTemplate(structure.Template)
	}
	// All but one member of an intersection are brands.
	for _, member := range structure.Members {
		if pattern, ok := g.partOfPattern(member); ok {
			return pattern, true
		}
	}
	if t.Kind != "other" {
		return "", false
	}
	return patternOfCase(structure.Name)
}

func (g *generator) patternOfTemplate(template *types.Template) (string, bool) {
	var pattern strings.Builder
	for i, t := range template.Types {
		part, ok := g.partOfPattern(t)
		if !ok {
			return "", false
		}
		pattern.WriteString(regexp.QuoteMeta(template.Texts[i]))
		pattern.WriteString(part)
	}
	pattern.WriteString(regexp.QuoteMeta(template.Texts[len(template.Types)]))
	return pattern.String(), true
}

func patternOfCase(name string) (string, bool) {
	switch name {
	case "Uppercase":
		return `\P{Ll}*`, true
	case "Lowercase":
		return `\P{Lu}*`, true
	case "Capitalize":
		return `(?:\P{Ll}` + anyText + `)?`, true
	case "Uncapitalize":
		return `(?:\P{Lu}` + anyText + `)?`, true
	}
	return "", false
}

// patternOfKeys returns that of an index signature, or "" if it takes all strings.
func (g *generator) patternOfKeys(key *types.Type) string {
	if key.Kind == "number" || key.Kind == "enum" {
		return numericKey
	}
	if pattern, ok := g.patternOf(key); ok {
		return pattern
	}
	return ""
}
