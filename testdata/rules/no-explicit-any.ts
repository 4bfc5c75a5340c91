/** @param {any} a */
export function f(a: any, ...rest: any[]) { // want "any" "any"
  const any = a as unknown;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  return [any, rest] as any;
}
