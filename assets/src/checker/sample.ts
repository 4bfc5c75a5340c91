// Ordinary code with the most common syntax. The compiler works on it before a snapshot, which then has the functions
// compiled that nearly every file needs.
export const sample = `
import type { Item as Imported } from "./sample.js";
import * as self from "./sample.js";

/** A thing for sale. @see {@link Cart} @param id its number */
export interface Item<Id extends string | number = string> {
  readonly id: Id;
  price?: number | null;
  tags: [first: string, ...rest: string[]];
  [extra: \`data-\${string}\`]: unknown;
}
export type Keys<T> = { [K in keyof T]-?: T[K] extends (infer E)[] ? E : never }[keyof T];
export type Outcome = { ok: true; item: Imported } | ({ ok: false } & Partial<Record<"why", Error>>);
export enum Size { Small, Large = 2 }

export class Cart<T extends Item> extends Map<string, T> implements Iterable<[string, T]> {
  static empty = new Cart<Item>(0);
  private total = 0;
  constructor(public limit: number) { super(); }
  get isFull(): boolean { return this.size >= this.limit; }
  add(item: T): this;
  add(item: T, count: number): this;
  add(item: T, count = 1) {
    if (this.isFull || !item.price) throw new Error(\`no room for \${item.id}\`);
    this.total += item.price * count;
    return this.set(item.id, item);
  }
}

function isItem(value: unknown): value is Item {
  return typeof value === "object" && value !== null && "id" in value;
}

export async function load(urls: readonly string[], { retries = 3, ...rest }: { retries?: number } = {}) {
  const outcomes: Outcome[] = [];
  for (const url of urls.filter((each) => /^https?:/.test(each))) {
    let attempt = 0;
    while (attempt++ < retries) {
      try {
        const [value] = await Promise.all([Promise.resolve({ url, ...rest } as unknown)]);
        outcomes.push(isItem(value) ? { ok: true, item: value } : { ok: false });
        break;
      } catch (error) {
        if (error instanceof Error) outcomes.push({ ok: false, why: error });
      }
    }
  }
  return outcomes.map((outcome) => {
    switch (outcome.ok) {
      case true: return outcome.item.price?.toFixed(self.Size.Large) ?? outcome.item.tags[0]!;
      default: return undefined;
    }
  });
}
export default { load, sizes: [Size.Small, -1] } as const satisfies object;
`;
