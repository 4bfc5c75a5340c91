// The one way out of V8. Go answers each request with a function of the call in progress.
type Host = (request: string, ...details: string[]) => string | undefined;

declare const host: Host;

export function ask(request: string, ...details: string[]): string | undefined {
  return host(request, ...details);
}

/** Does some work with a stand-in for Go, which an isolate cannot reach while it is prepared for a snapshot. */
export function withoutGo(standIn: Host, work: () => void): void {
  Reflect.set(globalThis, "host", standIn);
  work();
  Reflect.deleteProperty(globalThis, "host");
}
