// JSON.stringify looks for cycles at each level, so it takes quadratic time on a deep tree, and it
// would hold all of the text in V8's heap.
import { ask } from "../bridge/host.ts";

const chunkSize = 1 << 16;

interface Open {
  values: unknown[];
  keys: string[] | undefined;
  next: number;
}

export function sendJSON(root: object): void {
  let text = "";
  const stack: Open[] = [];
  const write = (value: unknown): void => {
    // ESTree gives these as null where they cannot be represented, and has their text beside them.
    if (typeof value === "bigint" || value instanceof RegExp) {
      text += "null";
    } else if (typeof value !== "object" || value === null) {
      text += JSON.stringify(value ?? null);
    } else if (Array.isArray(value)) {
      text += "[";
      stack.push({ values: value, keys: undefined, next: 0 });
    } else {
      const object = value as Record<string, unknown>;
      const keys = Object.keys(object).filter((key) => object[key] !== undefined);
      text += "{";
      stack.push({ values: keys.map((key) => object[key]), keys, next: 0 });
    }
  };
  write(root);
  for (let open = stack.at(-1); open; open = stack.at(-1)) {
    if (open.next === open.values.length) {
      text += open.keys ? "}" : "]";
      stack.pop();
    } else {
      if (open.next > 0) text += ",";
      if (open.keys) text += `"${open.keys[open.next] as string}":`;
      write(open.values[open.next++]);
    }
    if (text.length > chunkSize || stack.length === 0) {
      ask("json", text);
      text = "";
    }
  }
}
