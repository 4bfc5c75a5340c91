// Seeded pairs of types. A target is mostly its source with a few changes, so that many pairs are close.
import type { Random } from "./random.ts";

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

/** Each makes a type of one or two others. */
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

export interface Pair<T = string> {
  source: T;
  target: T;
}

/** Picks an item for the source, and mostly the same for the target. */
function pickClose<T>(random: Random, items: T[]): Pair<T> {
  const source = random.pick(items);
  const target = random.oneIn(4) ? random.pick(items) : source;
  return { source, target };
}

function pairOfDepth(random: Random, depth: number): Pair {
  if (depth === 0 || random.oneIn(5)) return pickClose(random, leaves);

  const shape = pickClose(random, shapes);
  const first = pairOfDepth(random, depth - 1);
  const second = pairOfDepth(random, depth - 1);
  return {
    source: shape.source(first.source, second.source),
    target: shape.target(first.target, second.target),
  };
}

export function randomPair(random: Random): Pair {
  const depth = 1 + random.below(3);
  return pairOfDepth(random, depth);
}
