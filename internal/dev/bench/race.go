package main

import (
	"fmt"
	"time"
)

// rounds says how often each contender does its job.
type rounds struct {
	warmUps  int // come first, and do not count
	measured int
}

// race lets the contenders take turns, so that a change in the machine's speed hits them all, and
// prints their times and memory. It then opens the table that atLeast, atMost and figure fill.
func race(count rounds, contenders ...*contender) {
	for round := range count.warmUps + count.measured {
		for _, c := range contenders {
			if c.before != nil {
				c.before()
			}
			began := time.Now()
			c.round()
			if round >= count.warmUps {
				c.times = append(c.times, time.Since(began))
			}
		}
	}

	fmt.Println("| contender | ms | MB |")
	fmt.Println("| --- | ---: | ---: |")
	for _, c := range contenders {
		c.stop()
		fmt.Printf("| %s | %.0f | %.0f |\n", c.name, c.median()*1000, c.peak)
	}

	fmt.Println()
	openFigures()
}

func openFigures() {
	fmt.Println("| figure | measured | target | |")
	fmt.Println("| --- | ---: | --- | --- |")
}

// speedup returns how many times faster a is than b.
func speedup(a, b *contender) float64 {
	return b.median() / a.median()
}

// timeRatio returns how many times as long a takes as b.
func timeRatio(a, b *contender) float64 {
	return a.median() / b.median()
}

func atLeast(what string, measured, target float64) {
	printVerdict(what, measured, fmt.Sprint("at least ", target), measured >= target)
}

func atMost(what string, measured, target float64) {
	printVerdict(what, measured, fmt.Sprint("at most ", target), measured <= target)
}

func printVerdict(what string, measured float64, target string, met bool) {
	verdict := "met"
	if !met {
		verdict = "**missed**"
	}
	fmt.Printf("| %s | %.3g | %s | %s |\n", what, measured, target, verdict)
}

// figure prints one that has no target.
func figure(what string, measured float64) {
	fmt.Printf("| %s | %.3g | | |\n", what, measured)
}
