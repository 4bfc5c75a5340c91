// A tree whose nodes are numbers: their indexes in pre-order.
import type { Range, SentTree } from "./server.ts";

export class Model {
  readonly text: string;
  readonly count: number;
  readonly depths: Int32Array;
  /** For each node, the first that is not inside it. */
  readonly afters: Int32Array;
  readonly #sent: SentTree;

  constructor(sent: SentTree, text: string) {
    this.#sent = sent;
    this.text = text;
    this.count = sent.columns.kinds.length;
    this.depths = new Int32Array(this.count);
    this.afters = this.depths.map((_, node) => node + 1);
    for (let node = 1; node < this.count; node++) this.depths[node] = (this.depths[this.parent(node)] as number) + 1;
    for (let node = this.count - 1; node > 0; node--)
      this.afters[this.parent(node)] = Math.max(this.after(this.parent(node)), this.after(node));
  }

  parent(node: number): number {
    return this.#sent.columns.parents[node] ?? -1;
  }

  after(node: number): number {
    return this.afters[node] as number;
  }

  isLeaf(node: number): boolean {
    return this.after(node) === node + 1;
  }

  range(node: number): Range {
    return [this.#sent.columns.starts[node] ?? 0, this.#sent.columns.ends[node] ?? 0];
  }

  kind(node: number): string {
    return this.#sent.words[this.#sent.columns.kinds[node] as number] as string;
  }

  field(node: number): string {
    const { fields, places } = this.#sent.columns;
    return (this.#sent.words[fields[node] as number] as string) + (places[node] === -1 ? "" : `[${places[node]}]`);
  }

  /** The innermost node around a range. For a caret between two nodes, the one after it, unless only the one before touches it. */
  at([from, to]: Range): number {
    if (from === to)
      [from, to] =
        /\s|^$/.test(this.text.charAt(from)) && /\S/.test(this.text.charAt(from - 1)) ? [from - 1, to] : [from, to + 1];
    let found = 0;
    for (let node = 1; node < this.after(found);) {
      const [start, end] = this.range(node);
      if (start <= from && to <= end) found = node++;
      // A doc comment lies before the start of its node.
      else
        node = to <= start && this.kind(Math.min(node + 1, this.count - 1)) === "JSDoc" ? node + 1 : this.after(node);
    }
    return found;
  }
}
