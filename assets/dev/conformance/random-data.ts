// Seeded types that JSON can hold, each with a source of values that suit it or nearly do.
import type { Random } from "./random.ts";

export interface Shape {
  text: string;
  /** Returns a value that is likely to suit the type. */
  sample: () => unknown;
}

/**
 * tsc refuses an object that shares no property with a type whose properties are all optional. That is a guard against
 * typos, which a schema does not have. So for tsc each object, and each type of one, has this property too.
 */
export const mark = "[mark]";

/** The types that the random ones may use. */
export const prelude = `declare const mark: unique symbol;
  enum Level { Low = 1, High = 2 }
  interface Box<T> { value: T }
  type Tree<T> = { leaf: T } | Tree<T>[];
  type Items<T> = T extends (infer Item)[] ? Item : T;
  type Nullable<T> = { [K in keyof T]: T[K] | null };
`;

const anyValues = [null, true, false, 0, 1, 2, -1.5, "", "a", "b", "a1", "id-7", "id-x", [], [1], {}, { a: 1 }];

const leaves: [text: string, ...values: unknown[]][] = [
  ["string", "", "a"],
  ["number", 0, -1.5],
  ["boolean", true, false],
  ["null", null],
  ["unknown", 1],
  ["never", 1],
  ["object", {}, []],
  ["{}", 0, {}],
  ['"a"', "a"],
  ["1", 1],
  ["true", true],
  ["Level", 1, 2],
  ["`id-${number}`", "id-7", "id--1e3", "id-"],
  ["`a${string}`", "a", "a1"],
  ["keyof { a: 1; b: 1 }", "a", "b"],
];

export class Shapes {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** Now and then, any value stands in for a sample. */
  make(depth: number): Shape {
    const { text, sample } = this.#exact(depth);
    return { text: `(${text})`, sample: () => (this.#random.oneIn(8) ? this.#random.pick(anyValues) : sample()) };
  }

  #exact(depth: number): Shape {
    const random = this.#random;
    if (depth === 0 || random.oneIn(6)) {
      const [text, ...values] = random.pick(leaves);
      return { text, sample: () => random.pick(values) };
    }
    if (random.oneIn(3)) return this.#object(depth);

    const a = this.make(depth - 1);
    const b = this.make(depth - 1);
    const either = (): unknown => random.pick([a, b]).sample();
    const some = (shape: Shape, most = 2): unknown[] => Array.from({ length: random.below(most + 1) }, shape.sample);
    return random.pick<Shape>([
      { text: `${a.text} | ${b.text}`, sample: either },
      { text: `${a.text} | undefined | null`, sample: a.sample },
      { text: `${a.text}[]`, sample: () => some(a) },
      { text: `readonly ${a.text}[]`, sample: () => some(a) },
      { text: `[${a.text}, ${b.text}]`, sample: () => [a.sample(), b.sample()] },
      { text: `[first: ${a.text}, second?: ${b.text}]`, sample: () => [a.sample(), ...some(b)] },
      { text: `[${a.text}, ...${b.text}[]]`, sample: () => [...some(a, 1), ...some(b)] },
      { text: `Box<${a.text}>`, sample: () => ({ value: a.sample() }) },
      { text: `Tree<${a.text}>`, sample: () => [[{ leaf: a.sample() }]] },
      { text: `Items<${a.text}[] | ${b.text}>`, sample: either },
      { text: `Exclude<${a.text} | ${b.text}, string>`, sample: either },
    ]);
  }

  #object(depth: number): Shape {
    const random = this.#random;
    const a = this.make(depth - 1);
    const b = this.make(depth - 1);
    const c = this.make(depth - 1);
    const sample = (): unknown => {
      const entries = Object.entries({ a: a.sample(), b: b.sample(), k1: c.sample() });
      return Object.fromEntries(entries.filter(([key]) => !random.oneIn(key === "k1" ? 2 : 6)));
    };

    const base = `{ ${mark}?: 0; a: ${a.text}; b?: ${b.text} }`;
    const text = random.pick([
      base,
      `Partial<${base}>`,
      `Required<${base}>`,
      `Readonly<${base}>`,
      `Omit<${base}, "a">`,
      `Pick<${base}, "a">`,
      `Nullable<${base}>`,
      `${base} & { b: ${b.text}; k1: ${c.text} }`,
      // Just here, tsc would take a number for an object whose properties are all optional.
      `${base} & Record<string, ${this.make(0).text}>`,
      `Record<"a" | "k1", ${a.text}>`,
      `Record<string, ${a.text} | ${b.text}>`,
      `Record<\`k\${number}\`, ${c.text}>`,
    ]);
    return { text, sample };
  }
}

/** The type that has just this value. Unlike a literal in code, it is not checked for extra properties. */
export function typeOfValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(typeOfValue).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const properties = Object.entries(value).map(([key, inner]) => `${key}: ${typeOfValue(inner)}`);
  return `{ ${[`${mark}: 0`, ...properties].join("; ")} }`;
}
