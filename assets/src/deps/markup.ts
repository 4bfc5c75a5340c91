// Just enough of the markup that components have in common: comments, tags and their attributes.

/** The value of an attribute, with the range that its quotes have in the file. */
export interface Value {
  text: string;
  start: number;
  end: number;
}

export type Attributes = Map<string, Value | undefined>;

export interface Tag {
  name: string;
  attributes: Attributes;
  isEmpty: boolean;
  /** Where its content starts. */
  end: number;
}

/** Calls read for each match of an expression outside comments. That returns where to go on. */
export function forEachMatch(
  expression: RegExp,
  text: string,
  start: number,
  read: (found: RegExpExecArray, end: number) => number,
): void {
  const next = new RegExp(`<!--|${expression.source}`, "g");
  next.lastIndex = start;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const end = next.lastIndex;
    next.lastIndex = found[0] === "<!--" ? endOf("-->", text, end) : read(found, end);
  }
}

/** Returns the offset after the next occurrence of a mark, or the end of the text. */
export function endOf(mark: string, text: string, offset: number): number {
  const at = text.indexOf(mark, offset);
  return at < 0 ? text.length : at + mark.length;
}

/** Its groups are the name, and the value with any quotes. A value in quotes may have a >, as a type parameter does. */
const attribute = /\s*([^\s=>/]+|\/(?!>))(?:\s*=\s*("[^"]*"|'[^']*'|\{[^}]*\}|[^\s>]+))?/y;

export function readTag(name: string, text: string, afterName: number): Tag {
  const attributes: Attributes = new Map();
  let offset = afterName;
  for (;;) {
    attribute.lastIndex = offset;
    const [whole, key = "", written] = attribute.exec(text) ?? [];
    if (whole === undefined) break;

    offset += whole.length;
    attributes.set(key, written === undefined ? undefined : valueOf(written, offset));
  }

  const end = endOf(">", text, offset);
  return { name, attributes, isEmpty: text.startsWith("/>", end - "/>".length), end };
}

function valueOf(written: string, end: number): Value | undefined {
  if (written.startsWith("{")) return undefined;
  const isQuoted = written.startsWith('"') || written.startsWith("'");
  return { text: isQuoted ? written.slice(1, -1) : written, start: end - written.length, end };
}

/** Returns the offset of the tag that closes one whose content is plain text, or the end of the file. */
export function endOfContent({ name, end, isEmpty }: Tag, text: string): number {
  const closing = isEmpty ? end : text.indexOf(`</${name}`, end);
  return closing < 0 ? text.length : closing;
}
