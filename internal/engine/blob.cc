#include "blob.h"

#include <optional>
#include <vector>

#include "v8.h"

// v8go makes this when it starts V8.
extern v8::ArrayBuffer::Allocator* default_allocator;

// Handles of different types are the same pointer.
template <class To, class From>
static v8::Local<To> as(From* pointer) {
  return {reinterpret_cast<To*>(pointer)};
}

struct TsastDraft {
  v8::SnapshotCreator creator{nullptr, nullptr};
  v8::Isolate* isolate = creator.GetIsolate();
  std::optional<v8::Locker> locker;
  std::optional<v8::HandleScope> handles;
  v8::Local<v8::Context> context;
  std::vector<v8::Local<v8::Value>> args;

  v8::String* newString(const char* text, int size) {
    return v8::String::NewFromUtf8(isolate, text, v8::NewStringType::kNormal, size).pointer;
  }

  v8::Value* member(v8::Object* object, const char* name, int size) {
    return object->Get(context, as<v8::Value>(newString(name, size))).pointer;
  }
};

TsastDraft* tsastBeginDraft(void) {
  auto* draft = new TsastDraft;
  draft->locker.emplace(draft->isolate);
  draft->handles.emplace(draft->isolate);
  draft->context = v8::Context::New(draft->isolate);
  draft->context.pointer->Enter();
  return draft;
}

int tsastDraftRun(TsastDraft* draft, const char* source, int size) {
  v8::TryCatch silence(draft->isolate);
  v8::Script* script = v8::Script::Compile(draft->context, {draft->newString(source, size)}, nullptr).pointer;
  return script != nullptr && script->Run(draft->context).pointer != nullptr;
}

void tsastDraftPush(TsastDraft* draft, const char* text, int size) {
  draft->args.push_back(as<v8::Value>(draft->newString(text, size)));
}

int tsastDraftCall(TsastDraft* draft, const char* name, int size) {
  constexpr int upToZeroByte = -1;

  v8::TryCatch silence(draft->isolate);
  v8::Value* functions = draft->member(draft->context.pointer->Global().pointer, "tsast", upToZeroByte);
  v8::Value* function = draft->member(as<v8::Object>(functions).pointer, name, size);

  auto& args = draft->args;
  auto result = as<v8::Function>(function).pointer->Call(draft->context, {functions}, args.size(), args.data());
  return result.pointer != nullptr;
}

// All isolates of a process share one read-only heap, which comes from whichever starts first. A snapshot names the
// objects there by their places in a list, and SnapshotCreator::CreateBlob makes a new list for each snapshot. So two
// live isolates from different snapshots would mix up their strings of one character, without any error. This takes
// the steps of CreateBlob, with the flag that keeps the list of V8's own snapshot.
static v8::StartupData createBlob(TsastDraft* draft) {
  using namespace v8::internal;
  auto* isolate = reinterpret_cast<Isolate*>(draft->isolate);

  draft->isolate->LowMemoryNotification();
  Snapshot::ClearReconstructableDataForSerialization(isolate, false);

  // V8 cannot write a handle into a snapshot. From here on nothing moves, so an address will do.
  Context context = *reinterpret_cast<Context*>(draft->context.pointer);
  draft->handles.reset();

  SafepointScope safepoint(isolate, SafepointKind::kIsolate);
  auto blob = Snapshot::Create(isolate, context, safepoint, {}, {Snapshot::kReconstructReadOnlyAndSharedObjectCaches});
  reinterpret_cast<IsolateSafepointScope*>(safepoint.scope)->~IsolateSafepointScope();
  return blob;
}

TsastBlob tsastEndDraft(TsastDraft* draft) {
  draft->context.pointer->Exit();
  v8::StartupData blob = createBlob(draft);
  delete draft;

  // Another process may hash its strings with another seed.
  if (blob.data != nullptr && !blob.CanBeRehashed()) {
    delete[] blob.data;
    return {nullptr, 0};
  }
  return {blob.data, blob.size};
}

void tsastFreeBlob(TsastBlob blob) { delete[] blob.data; }

void* tsastRestoreIsolate(const TsastBlob* blob) {
  v8::Isolate::CreateParams params;
  params.allocator = default_allocator;

  // The read-only heap has to come from V8's own snapshot: under the flag of createBlob, ours has none that loads.
  // It stays for as long as any isolate lives.
  v8::Isolate* pioneer = v8::Isolate::New(params);
  params.snapshot = reinterpret_cast<const v8::StartupData*>(blob);
  v8::Isolate* restored = v8::Isolate::New(params);
  pioneer->Dispose();
  return restored;
}

// v8go keeps that context with Isolate::SetData(0), which its copy of v8-internal.h inlines with this offset.
constexpr size_t firstDataSlot = 23;

void tsastSetOwnContext(void* isolate, void* context) { static_cast<void**>(isolate)[firstDataSlot] = context; }

uint32_t tsastV8Tag(void) { return v8::ScriptCompiler::CachedDataVersionTag(); }
