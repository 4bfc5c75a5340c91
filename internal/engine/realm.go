package engine

import (
	"fmt"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
)

// A realm is the JavaScript side of an isolate. Only the isolate's thread touches it.
type realm struct {
	context   *v8go.Context
	restored  bool                      // the context is from a snapshot, so the scripts have run
	receiver  *v8go.Object              // the "this" of every call
	functions map[string]*v8go.Function // those of the global tsast that have been called, by name
	// answer is the last answer to the script, which cannot be released until V8 has taken it.
	answer *v8go.Value
	// entrance is a JavaScript function that calls onEntry. See inside.
	entrance *v8go.Function
	onEntry  func()
	// unsaved lists the scripts whose compiled code is still to be saved.
	unsaved map[cache.Key]unsavedCode
	calls   int // how many have succeeded
}

// v8 must not be called before start.
func (r *realm) v8() *v8go.Isolate { return r.context.Isolate() }

// must is for calls that fail only where V8 refuses them. The panic becomes the job's error.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

// start starts V8, and sets its limits.
func (i *Isolate) start() {
	i.context = i.restoreSnapshot()
	i.restored = i.context != nil
	if !i.restored {
		i.context = v8go.NewContext(v8go.NewIsolate())
	}
	i.receiver = i.context.Global()
	i.functions = map[string]*v8go.Function{}
	i.entrance = i.newFunction(i.enter)
	must(i.context.Global().Set("host", i.newFunction(i.host)))

	i.heapLimit = i.image.Heap
	i.inside(func() {
		setStackRoom(i.image.Stack)
		watchHeap(i.handle)
		lowerHeapLimit(i.handle, i.heapLimit)
		catchAborts()
	})
	i.setTerminable(i.v8())
}

// newFunction returns a JavaScript function that calls into Go.
func (i *Isolate) newFunction(callback v8go.FunctionCallback) *v8go.Function {
	return v8go.NewFunctionTemplate(i.v8(), callback).GetFunction(i.context)
}

// inside runs an action while V8 counts this isolate as the current one. It does so only during a call from
// JavaScript, so the way leads through the function entrance.
func (i *Isolate) inside(action func()) {
	i.onEntry = action
	result, err := i.entrance.Call(i.receiver)
	must(err)
	result.Release()
}

// enter is the Go side of entrance.
func (i *Isolate) enter(info *v8go.FunctionCallbackInfo) *v8go.Value {
	defer info.Release()
	i.onEntry()
	return nil
}

// dispose ends V8, if it has started.
func (i *Isolate) dispose() {
	if i.context != nil {
		v8 := i.v8()
		if i.restored {
			unshareContext(v8)
		}
		i.context.Close()
		v8.Dispose()
	}
	i.heapBytes.Store(0)
}

// load runs the image's scripts.
func (i *Isolate) load() error {
	i.unsaved = map[cache.Key]unsavedCode{}
	for _, script := range i.image.Scripts {
		compiled, err := i.compile(script)
		if err != nil {
			return explain(err)
		}
		if _, err := compiled.Run(i.context); err != nil {
			return explain(err)
		}
	}
	return nil
}

// function returns one of the image's functions, which it looks up only once.
func (i *Isolate) function(name string) (*v8go.Function, error) {
	if function := i.functions[name]; function != nil {
		return function, nil
	}
	function, err := i.lookUp(name)
	if err != nil {
		return nil, fmt.Errorf("the function tsast.%s: %w", name, err)
	}
	i.functions[name] = function
	return function, nil
}

func (i *Isolate) lookUp(name string) (*v8go.Function, error) {
	namespace, err := i.context.Global().Get("tsast")
	if err != nil {
		return nil, err
	}
	member, err := namespace.Object().Get(name)
	if err != nil {
		return nil, err
	}
	return member.AsFunction()
}

// newString copies a string into V8. Every value stays alive there until it is released.
func (i *Isolate) newString(text string) *v8go.Value {
	if len(text) > LongestText {
		panic(textTooLongError())
	}
	value, err := v8go.NewValue(i.v8(), text)
	must(err)
	return value
}

// invoke calls the job's function, unless the job has been stopped.
func (i *Isolate) invoke() (string, error) {
	function, err := i.function(i.job.Function)
	if err != nil {
		return "", err
	}

	args := make([]v8go.Valuer, len(i.job.Args))
	for n, arg := range i.job.Args {
		value := i.newString(arg)
		defer value.Release()
		args[n] = value
	}
	defer i.replaceAnswer(nil)
	if i.job.isStopped() {
		return "", nil
	}

	result, err := function.Call(i.receiver, args...)
	if err != nil {
		return "", err
	}
	defer result.Release()
	return result.String(), nil
}

func (i *Isolate) replaceAnswer(answer *v8go.Value) {
	if i.answer != nil {
		i.answer.Release()
	}
	i.answer = answer
}

// host is the script's function host.
func (i *Isolate) host(info *v8go.FunctionCallbackInfo) *v8go.Value {
	defer info.Release()
	defer func() {
		// A panic must not unwind through V8's frames.
		if value := recover(); value != nil {
			i.job.stop(panicError(value))
			i.terminate()
		}
	}()
	if i.job.isStopped() {
		return nil
	}

	args := make([]string, len(info.Args()))
	for n, arg := range info.Args() {
		args[n] = arg.String()
	}
	request := args[0]
	details := args[1:]

	answer, ok := i.job.Host(request, details)
	if !ok {
		return nil
	}
	i.replaceAnswer(i.newString(answer))
	return i.answer
}
