declare const n: number, big: bigint, s: string | null, list: number[], u: unknown, branded: string & { brand: 1 };
export const all = [
  n + 1, s + "a", branded + n, s + /a/, true + "",
  list + "", // want `number\[\]`
  n + /a/, // want "RegExp"
  u + {}, // want "unknown" "{}"
  n + big, // want "bigint"
];
export function f<T extends Date>(text: string, date: T) {
  text += date; // want "Date"
  return text;
}
