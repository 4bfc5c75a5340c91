package engine

// v8go can neither make a snapshot nor start from one. The first is done in C++ alone. For the second, an isolate
// that C++ has started is put into one of v8go's structs, and is then used like any other.

// #include <stdlib.h>
// #include "blob.h"
import "C"

import (
	"reflect"
	"unsafe"

	"rogchap.com/v8go"
)

// knownV8 is the build of V8 in v8go v0.9.0, on all its platforms. With any other there are no snapshots, because
// this file and blob.cc rely on how both lay out their data.
const knownV8 = "10.9.194.9-v8go"

// startV8 starts V8 for the process, which v8go does only on its way to an isolate of its own.
//
//go:linkname startV8 rogchap.com/v8go.initializeIfNecessary
func startV8()

// v8Tag stands for V8's version and flags, and the processor's features.
func v8Tag() uint32 {
	startV8()
	return uint32(C.tsastV8Tag())
}

// A draft is an isolate that is being prepared for a snapshot. It must stay on one thread.
type draft struct{ pointer *C.TsastDraft }

func beginDraft() draft {
	startV8()
	return draft{C.tsastBeginDraft()}
}

// forC lends a text to one call of C++, which only reads it.
func forC(text string) *C.char { return (*C.char)(unsafe.Pointer(unsafe.StringData(text))) }

// run reports whether a script ran without an error. The script names itself for stack traces.
func (d draft) run(script Script) bool {
	source := script.Source + "\n//# sourceURL=" + script.Name
	return C.tsastDraftRun(d.pointer, forC(source), C.int(len(source))) != 0
}

// call reports whether one of the scripts' functions ran without an error.
func (d draft) call(function string, args []string) bool {
	for _, arg := range args {
		C.tsastDraftPush(d.pointer, forC(arg), C.int(len(arg)))
	}
	return C.tsastDraftCall(d.pointer, forC(function), C.int(len(function))) != 0
}

// end frees the draft, and returns its snapshot, or nil if V8 could make none.
func (d draft) end() []byte {
	blob := C.tsastEndDraft(d.pointer)
	if blob.data == nil {
		return nil
	}
	defer C.tsastFreeBlob(blob)
	return C.GoBytes(unsafe.Pointer(blob.data), blob.size)
}

// restore returns the context of a snapshot, in a new isolate. The blob must lie outside Go's heap. Nothing reads it
// afterwards, as long as the isolate gets no second context.
func restore(blob []byte) *v8go.Context {
	startV8()
	data := (*C.TsastBlob)(C.malloc(C.sizeof_TsastBlob))
	defer C.free(unsafe.Pointer(data))
	data.data = (*C.char)(unsafe.Pointer(unsafe.SliceData(blob)))
	data.size = C.int(len(blob))

	v8 := new(v8go.Isolate)
	*privateField[unsafe.Pointer](v8, "ptr") = C.tsastRestoreIsolate(data)
	*privateField[map[int]v8go.FunctionCallback](v8, "cbs") = map[int]v8go.FunctionCallback{}

	// v8go gives each isolate one more context for its own use. That would load the snapshot twice.
	context := v8go.NewContext(v8)
	C.tsastSetOwnContext(*privateField[unsafe.Pointer](v8, "ptr"), *privateField[unsafe.Pointer](context, "ptr"))
	return context
}

// unshareContext must come before the end of a restored isolate, or v8go would free its context twice.
func unshareContext(v8 *v8go.Isolate) {
	C.tsastSetOwnContext(*privateField[unsafe.Pointer](v8, "ptr"), nil)
}

// privateField returns the address of a field in one of v8go's structs.
func privateField[T any](owner any, name string) *T {
	field := reflect.ValueOf(owner).Elem().FieldByName(name)
	return (*T)(field.Addr().UnsafePointer())
}
