// The making and the loading of V8's start-up snapshots, which v8go does not offer.
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// A draft is an isolate that is being prepared for a snapshot. It belongs to the thread that began it.
typedef struct TsastDraft TsastDraft;

typedef struct {
  const char* data;
  int size;
} TsastBlob;

TsastDraft* tsastBeginDraft(void);
// Runs a script, and returns whether that succeeded.
int tsastDraftRun(TsastDraft* draft, const char* source, int size);
// Adds an argument for tsastDraftCall.
void tsastDraftPush(TsastDraft* draft, const char* text, int size);
// Calls a function of the global tsast, and returns whether that succeeded.
int tsastDraftCall(TsastDraft* draft, const char* name, int size);
// Frees a draft, and returns its snapshot for tsastFreeBlob. The data is null if V8 could make none.
TsastBlob tsastEndDraft(TsastDraft* draft);
void tsastFreeBlob(TsastBlob blob);

// Returns a new isolate, whose contexts begin as that of a snapshot. V8 keeps the pointer, and reads the
// blob again for each new context.
void* tsastRestoreIsolate(const TsastBlob* blob);
// Gives an isolate the context in which v8go makes values and compiles scripts, or with null takes it away.
void tsastSetOwnContext(void* isolate, void* context);

// Returns a digest of V8's version, of its flags, and of the processor's features.
uint32_t tsastV8Tag(void);

#ifdef __cplusplus
}
#endif
