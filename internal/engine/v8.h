// V8's headers are inside the v8go module, where cgo cannot name them, so what we use of V8 is declared here.
// No function is virtual, and the linker checks each signature. A class has room for its real fields.
#include <stddef.h>
#include <stdint.h>

namespace v8 {

// A handle is one pointer, on which the methods of its value are called. An empty one is null.
template <class T>
struct Local {
  T* pointer = nullptr;
};
template <class T>
struct MaybeLocal {
  T* pointer = nullptr;
};

class ArrayBuffer {
 public:
  class Allocator;
};
class Context;
class ExtensionConfiguration;
class MicrotaskQueue;
class ObjectTemplate;
class ScriptOrigin;
class Value;
struct OOMDetails;

class StartupData {
 public:
  bool CanBeRehashed() const;
  const char* data;
  int size;
};

struct DeserializeInternalFieldsCallback {
  void* callback = nullptr;
  void* data = nullptr;
};

using NearHeapLimitCallback = size_t (*)(void* data, size_t current, size_t initial);

class Isolate {
 public:
  struct CreateParams {
    CreateParams();
    ~CreateParams();
    void* codeEventHandler;
    size_t constraints[6];
    const StartupData* snapshot;
    void* counterCallbacks[3];
    ArrayBuffer::Allocator* allocator;
    void* others[16];
  };

  static Isolate* New(const CreateParams& params);
  static Isolate* GetCurrent();
  void Dispose();
  void SetStackLimit(uintptr_t limit);
  void AddNearHeapLimitCallback(NearHeapLimitCallback callback, void* data);
  void RemoveNearHeapLimitCallback(NearHeapLimitCallback callback, size_t limit);
  void LowMemoryNotification();
  void RequestInterrupt(void (*callback)(Isolate*, void* data), void* data);
  void SetOOMErrorHandler(void (*callback)(const char* location, const OOMDetails&));
};

class Locker {
 public:
  explicit Locker(Isolate* isolate) { Initialize(isolate); }
  ~Locker();

 private:
  void Initialize(Isolate* isolate);
  void* fields[4];
};

class HandleScope {
 public:
  explicit HandleScope(Isolate* isolate);
  ~HandleScope();

 private:
  void* fields[4];
};

class TryCatch {
 public:
  explicit TryCatch(Isolate* isolate);
  ~TryCatch();

 private:
  void* fields[8];
};

enum class NewStringType { kNormal };

class String {
 public:
  static MaybeLocal<String> NewFromUtf8(Isolate* isolate, const char* text, NewStringType type, int length);
};

class Object {
 public:
  MaybeLocal<Value> Get(Local<Context> context, Local<Value> key);
};

class Function {
 public:
  MaybeLocal<Value> Call(Local<Context> context, Local<Value> receiver, int count, Local<Value> args[]);
};

class Context {
 public:
  static Local<Context> New(Isolate* isolate, ExtensionConfiguration* extensions = nullptr,
                            MaybeLocal<ObjectTemplate> globalTemplate = {}, MaybeLocal<Value> global = {},
                            DeserializeInternalFieldsCallback callback = {}, MicrotaskQueue* queue = nullptr);
  Local<Object> Global();
  void Enter();
  void Exit();
};

class Script {
 public:
  static MaybeLocal<Script> Compile(Local<Context> context, Local<String> source, ScriptOrigin* origin);
  MaybeLocal<Value> Run(Local<Context> context);
};

class ScriptCompiler {
 public:
  static uint32_t CachedDataVersionTag();
};

class SnapshotCreator {
 public:
  SnapshotCreator(const intptr_t* externalReferences, StartupData* existing);
  ~SnapshotCreator();
  Isolate* GetIsolate();

 private:
  void* fields[4];
};

namespace base {
void SetPrintStackTrace(void (*print)());

template <class Flag, class Bits>
struct Flags {
  Bits bits;
};
}  // namespace base

// These are not of V8's API. blob.cc says why it needs them.
namespace internal {

class Isolate;

struct Context {
  uintptr_t address;
};

enum class SafepointKind { kIsolate, kGlobal };

// While it lives, no other thread touches the heap. V8 inlines its destructor, which for one isolate is that of
// an optional IsolateSafepointScope.
class SafepointScope {
 public:
  SafepointScope(Isolate* isolate, SafepointKind kind);

  bool hasScope;
  void* scope[7];
};

class IsolateSafepointScope {
 public:
  ~IsolateSafepointScope();
};

enum PerThreadAssertType { SAFEPOINTS_ASSERT, HEAP_ALLOCATION_ASSERT };
template <PerThreadAssertType type, bool allows>
class PerThreadAssertScopeDebugOnly;
template <class... Scopes>
class CombinationAssertScope {};
using DisallowGarbageCollection = CombinationAssertScope<PerThreadAssertScopeDebugOnly<SAFEPOINTS_ASSERT, false>,
                                                         PerThreadAssertScopeDebugOnly<HEAP_ALLOCATION_ASSERT, false>>;

class Snapshot {
 public:
  enum SerializerFlag { kReconstructReadOnlyAndSharedObjectCaches = 1 << 2 };

  static void ClearReconstructableDataForSerialization(Isolate* isolate, bool clearsCode);
  static StartupData Create(Isolate* isolate, Context context, const SafepointScope& safepoint,
                            const DisallowGarbageCollection& promise, base::Flags<SerializerFlag, int> flags);
};

}  // namespace internal

}  // namespace v8
