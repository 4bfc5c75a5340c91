// The requests that internal/explorer answers. Offsets are in UTF-16 units.

export interface SentTree {
  words: string[];
  /** A value for each node, in pre-order. Kinds and fields are indexes of words. */
  columns: Record<"kinds" | "fields" | "places" | "parents" | "starts" | "ends", number[]>;
  diagnostics: { from: number; to: number; message: string }[];
}

export interface Description {
  struct: string;
  fields: [name: string, type: string, value: string][];
  range: string;
  comments: string[];
  selector: string;
  snippet: string;
}

export type Range = [from: number, to: number];

interface Answers {
  source: { name: string; extension: string; text: string };
  tree: SentTree;
  node: Description;
  type: string;
  query: { count: number; ranges: Range[] };
}

const running = new Map<string, AbortController>();

export function abandon(...endpoints: (keyof Answers)[]): void {
  for (const endpoint of endpoints) running.get(endpoint)?.abort();
}

/** Calls one of the two functions, unless a later request of the same sort comes first. */
export function ask<K extends keyof Answers>(
  endpoint: K,
  request: object,
  use: (answer: Answers[K]) => void,
  fail: (message: string) => void,
): void {
  abandon(endpoint);
  const controller = new AbortController();
  running.set(endpoint, controller);
  const { signal } = controller;
  const exchange = async (): Promise<[boolean, string]> => {
    const response = await fetch(endpoint, { method: "POST", body: JSON.stringify(request), signal });
    return [response.ok, await response.text()];
  };
  void exchange()
    .catch((): [boolean, string] => [false, "tsast explore has stopped; start it again."])
    .then(([ok, text]) => {
      if (signal.aborted) return;
      if (ok) use(JSON.parse(text) as Answers[K]);
      else fail(text.trim());
    });
}
