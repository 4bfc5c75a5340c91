/** Returns a value that has to be there. If a new compiler lacks it, the generator stops and says what is missing. */
export function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`${what} is missing`);
  return value;
}
