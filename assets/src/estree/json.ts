// Sends a value to Go as JSON, in chunks. JSON.stringify looks for cycles at each level, so it takes quadratic time
// on a deep tree, and it would hold all of the text in V8's heap.
import { ask } from "../bridge/host.ts";

const chunkSize = 1 << 16;

/** An array or an object whose closing bracket is not written yet. */
interface Open {
  values: unknown[];
  /** Undefined for an array. */
  keys: string[] | undefined;
  /** The index of the next value to write. */
  next: number;
}

export function sendJSON(root: object): void {
  let text = "";
  const stack: Open[] = [];

  // Of an array or an object, this writes only the opening bracket.
  const write = (value: unknown): void => {
    if (typeof value === "bigint" || value instanceof RegExp) {
      // ESTree gives these as null where they cannot be represented, and has their text beside them.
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
  while (stack.length > 0) {
    const open = stack.at(-1) as Open;
    if (open.next === open.values.length) {
      text += open.keys ? "}" : "]";
      stack.pop();
    } else {
      if (open.next > 0) text += ",";
      if (open.keys) text += `"${open.keys[open.next] as string}":`;
      write(open.values[open.next]);
      open.next++;
    }

    if (text.length > chunkSize || stack.length === 0) {
      ask("json", text);
      text = "";
    }
  }
}
