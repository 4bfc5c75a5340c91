#include "shim.h"

#include <pthread.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "_cgo_export.h"

// V8's headers are inside the v8go module, where cgo cannot name them, so the few functions that
// we call are declared here. None is virtual, and the linker checks each signature.
namespace v8 {
using NearHeapLimitCallback = size_t (*)(void* data, size_t current, size_t initial);
class Isolate {
 public:
  static Isolate* GetCurrent();
  void SetStackLimit(uintptr_t limit);
  void AddNearHeapLimitCallback(NearHeapLimitCallback callback, void* data);
  void RemoveNearHeapLimitCallback(NearHeapLimitCallback callback, size_t limit);
  void LowMemoryNotification();
};
}  // namespace v8

static void* serve(void* handle) {
  tsastServe(reinterpret_cast<uintptr_t>(handle));
  return nullptr;
}

int tsastSpawn(uintptr_t handle, size_t stackSize) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  int error = pthread_attr_setstacksize(&attributes, stackSize);
  pthread_t thread;
  if (error == 0) error = pthread_create(&thread, &attributes, serve, reinterpret_cast<void*>(handle));
  pthread_attr_destroy(&attributes);
  return error;
}

void tsastSetStackRoom(size_t room) {
  v8::Isolate::GetCurrent()->SetStackLimit(reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) - room);
}

static size_t heapFull(void* handle, size_t current, size_t) {
  return tsastHeapFull(reinterpret_cast<uintptr_t>(handle), current);
}

// Removing a callback is the only way to lower one isolate's limit. V8's flags would set that of
// every isolate in the process, ours or not.
void tsastSetHeapLimit(uintptr_t handle, size_t limit, int first) {
  v8::Isolate* isolate = v8::Isolate::GetCurrent();
  void* data = reinterpret_cast<void*>(handle);
  if (first) isolate->AddNearHeapLimitCallback(heapFull, data);
  isolate->RemoveNearHeapLimitCallback(heapFull, limit);
  isolate->AddNearHeapLimitCallback(heapFull, data);
}

void tsastCollectGarbage(void) { v8::Isolate::GetCurrent()->LowMemoryNotification(); }

void tsastTrim(void) {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}
