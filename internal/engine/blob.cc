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

TsastBlob tsastEndDraft(TsastDraft* draft) {
  draft->context.pointer->Exit();
  draft->creator.SetDefaultContext(draft->context);
  draft->handles.reset();  // V8 cannot write a handle into a snapshot

  v8::StartupData blob = draft->creator.CreateBlob(v8::SnapshotCreator::FunctionCodeHandling::kKeep);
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
  params.snapshot = reinterpret_cast<const v8::StartupData*>(blob);
  params.allocator = default_allocator;
  return v8::Isolate::New(params);
}

// v8go keeps that context with Isolate::SetData(0), which its copy of v8-internal.h inlines with this offset.
constexpr size_t firstDataSlot = 23;

void tsastSetOwnContext(void* isolate, void* context) { static_cast<void**>(isolate)[firstDataSlot] = context; }

uint32_t tsastV8Tag(void) { return v8::ScriptCompiler::CachedDataVersionTag(); }
