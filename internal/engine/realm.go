package engine

import (
	"fmt"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
)

// A realm is the JavaScript side of an isolate. Only the isolate's thread touches it.
type realm struct {
	context   *v8go.Context
	functions map[string]*v8go.Function
	// answer is the last answer to the script, which cannot be released until V8 has taken it.
	answer *v8go.Value
	// enter calls entered from inside V8.
	enter   *v8go.Function
	entered func()
	// uncached lists the scripts whose compiled code is still to be saved.
	uncached map[cache.Key]unsaved
	calls    int
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func (i *Isolate) start() {
	v8 := v8go.NewIsolate()
	i.context = v8go.NewContext(v8)
	i.functions = map[string]*v8go.Function{}
	i.enter = v8go.NewFunctionTemplate(v8, func(info *v8go.FunctionCallbackInfo) *v8go.Value {
		defer info.Release()
		i.entered()
		return nil
	}).GetFunction(i.context)
	must(i.context.Global().Set("host", v8go.NewFunctionTemplate(v8, i.host).GetFunction(i.context)))
	i.heapLimit = i.image.Heap
	i.inside(func() {
		setStackRoom(i.image.Stack)
		setHeapLimit(i.handle, i.heapLimit, true)
		catchAborts()
	})
	i.publish(v8)
}

// inside runs f while V8 counts this isolate as the current one.
func (i *Isolate) inside(f func()) {
	i.entered = f
	result, err := i.enter.Call(v8go.Undefined(i.context.Isolate()))
	must(err)
	result.Release()
}

func (i *Isolate) dispose() {
	if i.context != nil {
		v8 := i.context.Isolate()
		i.context.Close()
		v8.Dispose()
	}
	i.usedHeap.Store(0)
}

// load runs the image's scripts.
func (i *Isolate) load() error {
	i.uncached = map[cache.Key]unsaved{}
	for _, script := range i.image.Scripts {
		var options v8go.CompileOptions
		// The image and its first call are part of the key because they decide which functions get compiled.
		key := cache.Digest(v8go.Version(), i.image.Scripts[len(i.image.Scripts)-1].Name, i.job.Function, cache.Fingerprint(script.Source))
		// V8 trusts its code cache and aborts on a damaged one. The store checks a checksum.
		store := i.codeStore(key)
		if code := store.Get(cache.Code, key); code != nil {
			options.CachedData = &v8go.CompilerCachedData{Bytes: code}
		}
		compiled, err := i.context.Isolate().CompileUnboundScript(script.Source, script.Name, options)
		if err != nil {
			return explain(err)
		}
		if store != codeStore(cache.Store{}) && (options.CachedData == nil || options.CachedData.Rejected) {
			i.uncached[key] = unsaved{compiled, store}
		}
		if _, err := compiled.Run(i.context); err != nil {
			return explain(err)
		}
	}
	return nil
}

func (i *Isolate) function(name string) (*v8go.Function, error) {
	if function := i.functions[name]; function != nil {
		return function, nil
	}
	value, err := i.context.Global().Get("tsast")
	if err == nil {
		value, err = value.Object().Get(name)
	}
	if err == nil {
		i.functions[name], err = value.AsFunction()
	}
	if err != nil {
		return nil, fmt.Errorf("the function tsast.%s: %w", name, err)
	}
	return i.functions[name], nil
}

// text copies a string into V8. Every value stays alive there until it is released.
func (i *Isolate) text(s string) *v8go.Value {
	if len(s) > LongestText {
		panic(textTooLong())
	}
	value, err := v8go.NewValue(i.context.Isolate(), s)
	must(err)
	return value
}

func (i *Isolate) invoke() (string, error) {
	function, err := i.function(i.job.Function)
	if err != nil {
		return "", err
	}
	args := make([]v8go.Valuer, len(i.job.Args))
	for n, arg := range i.job.Args {
		value := i.text(arg)
		defer value.Release()
		args[n] = value
	}
	defer i.replaceAnswer(nil)
	if i.job.stopped.Err() != nil {
		return "", nil
	}
	result, err := function.Call(v8go.Undefined(i.context.Isolate()), args...)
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
		if r := recover(); r != nil {
			i.job.stop(panicError(r))
			i.terminate()
		}
	}()
	if i.job.stopped.Err() != nil {
		return nil
	}
	texts := make([]string, len(info.Args()))
	for n, arg := range info.Args() {
		texts[n] = arg.String()
	}
	answer, ok := i.job.Host(texts[0], texts[1:])
	if !ok {
		return nil
	}
	i.replaceAnswer(i.text(answer))
	return i.answer
}
