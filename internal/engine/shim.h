// What the engine needs of V8 and of threads, and v8go does not offer.
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Starts a thread that runs tsastServe(handle), and returns 0 or an errno.
int tsastSpawn(uintptr_t handle, size_t stackSize);

// Returns the calling thread, for tsastThreadTime.
uintptr_t tsastThread(void);
// Returns how many nanoseconds of processor time a live thread has used.
int64_t tsastThreadTime(uintptr_t thread);

// Lets other threads go before the calling one, where the system can tell threads apart.
void tsastLowerPriority(void);

// These act on the isolate that is running on this thread, so call them from a callback.

// Lets JavaScript use the thread's stack down to room bytes below the caller.
void tsastSetStackRoom(size_t room);
// Makes V8 call tsastHeapFull(handle) when the heap reaches its limit.
void tsastWatchHeap(uintptr_t handle);
// Lowers the limit of a watched heap, if the heap is small enough.
void tsastLowerHeapLimit(uintptr_t handle, size_t limit);
// Collects all garbage now.
void tsastCollectGarbage(void);
// Makes V8 call tsastInterrupted(handle) as soon as JavaScript runs again.
void tsastInterrupt(void);
// Makes V8 call tsastAborting before it aborts the process, with the thread's handle or else 0.
void tsastCatchAborts(void);

// Returns free memory of the C heap to the system.
void tsastTrim(void);
// Makes the C heap return the free memory at the top of each thread's arena, which tsastTrim does not reach.
void tsastTrimArenas(void);

#ifdef __cplusplus
}
#endif
