declare const a: unknown, b: string;
export const all = [
  a == null, // want "==="
  typeof a != "string", // want "!=="
  typeof a == b, // want "==="
  a === b,
];
