// The one way out of V8. Go answers each request with a function of the call in progress.
declare const host: (request: string, ...details: string[]) => string | undefined;

export function ask(request: string, ...details: string[]): string | undefined {
  return host(request, ...details);
}
