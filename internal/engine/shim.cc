#include "shim.h"

#include <pthread.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __linux__
#include <sys/resource.h>
#endif
#ifdef __APPLE__
#include <mach/mach.h>
#endif

#include "_cgo_export.h"
#include "v8.h"

// The isolate that this thread serves, or 0.
static thread_local uintptr_t served;

static void* serve(void* handle) {
  served = reinterpret_cast<uintptr_t>(handle);
  tsastServe(served);
  return nullptr;
}

int tsastSpawn(uintptr_t handle, size_t stackSize) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);

  int error = pthread_attr_setstacksize(&attributes, stackSize);
  if (error == 0) {
    pthread_t thread;
    error = pthread_create(&thread, &attributes, serve, reinterpret_cast<void*>(handle));
  }

  pthread_attr_destroy(&attributes);
  return error;
}

uintptr_t tsastThread(void) { return (uintptr_t)pthread_self(); }

constexpr int64_t nanosecondsPerMicrosecond = 1000;
constexpr int64_t nanosecondsPerSecond = 1000000 * nanosecondsPerMicrosecond;

int64_t tsastThreadTime(uintptr_t thread) {
#ifdef __APPLE__
  thread_basic_info_data_t info = {};
  mach_msg_type_number_t count = THREAD_BASIC_INFO_COUNT;
  thread_info(pthread_mach_thread_np((pthread_t)thread), THREAD_BASIC_INFO, (thread_info_t)&info, &count);
  int64_t seconds = info.user_time.seconds + info.system_time.seconds;
  int64_t microseconds = info.user_time.microseconds + info.system_time.microseconds;
  return seconds * nanosecondsPerSecond + microseconds * nanosecondsPerMicrosecond;
#else
  clockid_t clock;
  timespec time = {};
  if (pthread_getcpuclockid((pthread_t)thread, &clock) == 0) {
    clock_gettime(clock, &time);
  }
  return int64_t(time.tv_sec) * nanosecondsPerSecond + time.tv_nsec;
#endif
}

// On Linux, a priority belongs to a thread. Elsewhere this would lower that of the whole process.
void tsastLowerPriority(void) {
#ifdef __linux__
  constexpr int niceness = 10;
  setpriority(PRIO_PROCESS, 0, niceness);
#endif
}

void tsastSetStackRoom(size_t room) {
  uintptr_t here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  v8::Isolate::GetCurrent()->SetStackLimit(here - room);
}

static size_t heapFull(void* handle, size_t current, size_t) {
  return tsastHeapFull(reinterpret_cast<uintptr_t>(handle), current);
}

void tsastWatchHeap(uintptr_t handle) {
  v8::Isolate::GetCurrent()->AddNearHeapLimitCallback(heapFull, reinterpret_cast<void*>(handle));
}

// Removing a callback is the only way to lower one isolate's limit. V8's flags would set that of
// every isolate in the process, ours or not.
void tsastLowerHeapLimit(uintptr_t handle, size_t limit) {
  v8::Isolate::GetCurrent()->RemoveNearHeapLimitCallback(heapFull, limit);
  tsastWatchHeap(handle);
}

void tsastCollectGarbage(void) { v8::Isolate::GetCurrent()->LowMemoryNotification(); }

static void interrupted(v8::Isolate*, void*) { tsastInterrupted(served); }

void tsastInterrupt(void) { v8::Isolate::GetCurrent()->RequestInterrupt(interrupted, nullptr); }

static void aborting() { tsastAborting(served); }

static void outOfMemory(const char*, const v8::OOMDetails&) { aborting(); }

// Every fatal error but a lack of memory ends in the function that prints V8's stack.
void tsastCatchAborts(void) {
  v8::Isolate::GetCurrent()->SetOOMErrorHandler(outOfMemory);
  v8::base::SetPrintStackTrace(aborting);
}

void tsastTrim(void) {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

// Left alone, glibc raises both thresholds after each large block, until each arena keeps up to 64 MB.
void tsastTrimArenas(void) {
#ifdef __GLIBC__
  constexpr int mebibyte = 1 << 20;
  mallopt(M_TRIM_THRESHOLD, 2 * mebibyte);
  mallopt(M_MMAP_THRESHOLD, 4 * mebibyte);
#endif
}
