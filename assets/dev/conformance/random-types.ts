// Seeded pairs of types. A target is mostly its source with a few changes, so that many pairs are close.
import type { Random } from "./harness.ts";

const leaves = [
  "string",
  "number",
  "boolean",
  "null",
  "undefined",
  "unknown",
  "any",
  "never",
  "object",
  "{}",
  "void",
  "bigint",
  '"a"',
  '"b"',
  "1",
  "true",
  "string",
  "number",
  "`a${string}`",
  "Date",
  "{ length: number }",
  "{ toString(): string }",
  "{ name: string }",
];

const shapes: ((a: string, b: string) => string)[] = [
  (a, b) => `(${a}) | (${b})`,
  (a, b) => `(${a}) & (${b})`,
  (a, b) => `{ a: ${a}; b: ${b} }`,
  (a, b) => `{ a: ${a}; b?: ${b} }`,
  (a) => `{ a: ${a} }`,
  (a) => `{ a?: ${a} }`,
  (a, b) => `(x: ${a}) => ${b}`,
  (a) => `() => ${a}`,
  (a, b) => `{ m(x: ${a}): ${b} }`,
  (a) => `(${a})[]`,
  (a) => `readonly (${a})[]`,
  (a, b) => `[${a}, ${b}]`,
  (a) => `Promise<${a}>`,
  (a) => `Record<string, ${a}>`,
  (a) => `Partial<{ a: ${a} }>`,
  (a, b) => `Map<${a}, ${b}>`,
  (a) => `keyof { a: ${a}; b: 1 }`,
  (a, b) => `(${a}) extends string ? (${b}) : 1`,
];

export function randomPair(random: Random): { source: string; target: string } {
  const twin = <T>(items: T[]): [T, T] => {
    const first = random.pick(items);
    return [first, random.below(4) === 0 ? random.pick(items) : first];
  };
  const build = (depth: number): [string, string] => {
    if (depth === 0 || random.below(5) === 0) return twin(leaves);
    const [[left, right], a, b] = [twin(shapes), build(depth - 1), build(depth - 1)];
    return [left(a[0], b[0]), right(a[1], b[1])];
  };
  const [source, target] = build(1 + random.below(3));
  return { source, target };
}
