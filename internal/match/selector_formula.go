package match

import (
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
)

// A formula is the An+B of CSS. It stands for the places first, first+step, first+2*step and so on,
// which count from 1.
type formula struct {
	step  int // A
	first int // B
}

func (f formula) includes(place int) bool {
	distance := place - f.first
	if f.step == 0 {
		return distance == 0
	}
	return distance%f.step == 0 && distance/f.step >= 0
}

// Numbers have at most nine digits, so that nothing overflows.
var (
	// onePlace matches the likes of 3 and +3.
	onePlace = lazy.Regexp(`^\+?\d{1,9}$`)
	// manyPlaces matches the likes of 2n+1, -n+3 and n. Its groups are A's sign, A's digits, and B.
	manyPlaces = lazy.Regexp(`^([+-]?)(\d{0,9})n([+-]\d{1,9})?$`)

	normalFormula = strings.NewReplacer(" ", "", "odd", "2n+1", "even", "2n")
)

// formula reads the argument of :nth-child.
func (p *selectorParser) formula() formula {
	start := p.offset
	text := normalFormula.Replace(p.argumentText())

	if onePlace().MatchString(text) && integerOr(text, 0) > 0 {
		return formula{first: integerOr(text, 0)}
	}

	groups := manyPlaces().FindStringSubmatch(text)
	if groups == nil {
		p.failAt(start, "expected a number from 1, odd, even, or a formula such as 2n+1")
	}
	step := integerOr(groups[2], 1)
	if groups[1] == "-" {
		step = -step
	}
	return formula{step: step, first: integerOr(groups[3], 0)}
}

// integerOr returns the value of a number in a formula, or a default if it was left out.
func integerOr(text string, absent int) int {
	number, err := strconv.Atoi(text)
	if err != nil {
		return absent
	}
	return number
}
