package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

var saveSuites = []suite{
	{"save: check one changed file that uses the DOM", raceCheckOfOneFile},
	{"save: other questions about that file", raceQuestionsAboutOneFile},
	{"save: check rxjs after an edit inside one function", raceCheckAfterEdit},
	{"save: check --watch on rxjs, from such a save to the verdict", raceWatch},
	{"save: the memory of check --watch on rxjs over 1,000 saves", measureWatchMemory},
}

// An editor changes one number in the body of a function.
type editor struct {
	folder string // of the project
	path   string
	text   string
	saves  int
}

// editedCode is in the text of each editor.
const editedCode = "let index = 0;"

func (e *editor) save() {
	e.saves++
	text := strings.Replace(e.text, editedCode, fmt.Sprintf("let index = %d;", e.saves), 1)
	if text == e.text {
		log.Fatalf("%s lacks %q", e.path, editedCode)
	}
	check(os.WriteFile(e.path, []byte(text), 0o600))
}

func editorOfOneFile() *editor {
	const (
		config = `{"compilerOptions": {"noEmit": true, "skipLibCheck": true, "types": []}}`
		text   = `export function number(list: HTMLElement): void {
			` + editedCode + `
			for (const item of list.querySelectorAll("li")) item.dataset.index = String(index++);
		}
		document.addEventListener("click", () => number(document.body));`
	)
	folder := must(os.MkdirTemp(scratch, "dom"))
	check(os.WriteFile(filepath.Join(folder, "tsconfig.json"), []byte(config), 0o600))
	e := &editor{folder: folder, path: filepath.Join(folder, "a.ts"), text: text}
	e.save()
	return e
}

// editorOfRxJS edits the operator map, which most files of rxjs reach through their imports.
func editorOfRxJS() *editor {
	folder := must(os.MkdirTemp(scratch, "rxjs"))
	copyRxJS(folder)
	path := filepath.Join(folder, "internal/operators/map.ts")
	return &editor{folder: folder, path: path, text: string(must(os.ReadFile(path)))}
}

func raceCheckOfOneFile() {
	e := editorOfOneFile()
	ours := tsast("tsast", preparedCache(), "check", "-p", e.folder).after(e.save)
	plain := tsast("tsast without snapshots", keptCache(), "check", "-p", e.folder).after(e.save)
	seven := tsc7("-p", e.folder).after(e.save)

	race(rounds{warmUps: 2, measured: 11}, ours, plain, seven)
	atLeast("share of the speed of tsc 7", speedup(ours, seven), 0.33)
	figure("times faster than without snapshots", speedup(ours, plain))
}

func raceQuestionsAboutOneFile() {
	e := editorOfOneFile()
	questions := [][]string{
		{"type", e.path + ":1:17"},
		{"refs", e.path + ":1:17"},
		{"match", "--in", e.path, "HTMLLIElement", "Element"},
	}
	var contenders []*contender
	for _, args := range questions {
		ours := tsast(args[0], preparedCache(), args...).after(e.save)
		plain := tsast(args[0]+" without snapshots", keptCache(), args...).after(e.save)
		contenders = append(contenders, ours, plain)
	}

	race(rounds{warmUps: 1, measured: 5}, contenders...)
	for i, args := range questions {
		figure(args[0]+", times faster than without snapshots", speedup(contenders[2*i], contenders[2*i+1]))
	}
}

func raceCheckAfterEdit() {
	e := editorOfRxJS()
	buildInfo := filepath.Join(e.folder, "tsconfig.tsbuildinfo")
	ours := tsast("tsast", preparedCache(), "check", "-p", e.folder).after(e.save)
	six := tsc6(keptCache(), "-p", e.folder, "--incremental", "--tsBuildInfoFile", buildInfo).after(e.save)

	// After the first edit of a file, tsc checks all its importers.
	race(rounds{warmUps: 3, measured: 7}, ours, six)
	atLeast("times faster than tsc 6 --incremental", speedup(ours, six), 2)
}

func raceWatch() {
	ours, _ := watcher(editorOfRxJS())
	e := editorOfRxJS()
	seven := tsc7("-p", e.folder).after(e.save)

	race(rounds{warmUps: 3, measured: 11}, ours, seven)
	atLeast("times faster than a run of tsc 7", speedup(ours, seven), 2)
}

func measureWatchMemory() {
	const saves, stretch = 1000, 100

	ours, process := watcher(editorOfRxJS())
	var sizes []float64
	ours.before = func() { sizes = append(sizes, residentMB(process)) }
	race(rounds{measured: saves}, ours)

	early := mean(sizes[stretch : 2*stretch])
	late := mean(sizes[saves-stretch:])
	figure("MB during the second hundred", early)
	atMost("times that during the last hundred", late/early, 1.1)
}

// watcher starts check --watch. A round lasts from a save to the verdict.
func watcher(e *editor) (*contender, *os.Process) {
	cmd := exec.Command("bin/tsast", "check", "--watch", "-p", e.folder)
	cmd.Env = withCache(preparedCache()())
	lines := bufio.NewReader(must(cmd.StdoutPipe()))
	check(cmd.Start())

	awaitVerdict := func() {
		line := ""
		for !strings.Contains(line, "Watching for file changes.") {
			line = must(lines.ReadString('\n'))
		}
	}
	awaitVerdict()

	c := &contender{name: "tsast check --watch"}
	c.round = func() {
		e.save()
		awaitVerdict()
	}
	c.stop = func() {
		check(cmd.Process.Signal(syscall.SIGINT))
		_ = cmd.Wait() // the status is that of an interrupt
		c.notePeak(cmd.ProcessState)
	}
	return c, cmd.Process
}

func residentMB(process *os.Process) float64 {
	output := must(exec.Command("ps", "-o", "rss=", "-p", strconv.Itoa(process.Pid)).Output())
	kibibytes := must(strconv.Atoi(strings.TrimSpace(string(output))))
	return float64(kibibytes) * 1024 / 1e6
}

func mean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}
