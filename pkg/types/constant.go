package types

import (
	"math/big"
	"strconv"
)

// A Constant is a value that is known without running the code.
type Constant struct {
	Value any // a string, a float64, a bool or a *big.Int
	text  string
}

// String returns the value as JavaScript turns it into a string: without quotes, and 1000000 for a million.
func (c *Constant) String() string { return c.text }

// A sentConstant is a Constant as V8 sends it.
type sentConstant struct {
	Sort string // as typeof gives it
	Text string
}

func (sent *sentConstant) receive() *Constant {
	if sent == nil {
		return nil
	}
	c := &Constant{Value: sent.Text, text: sent.Text}
	switch sent.Sort {
	case "number":
		c.Value, _ = strconv.ParseFloat(sent.Text, 64)
	case "bigint":
		c.Value, _ = new(big.Int).SetString(sent.Text, 10)
	case "boolean":
		c.Value = sent.Text == "true"
	}
	return c
}
