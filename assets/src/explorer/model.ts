// A tree whose nodes are numbers: their indexes in pre-order. So a node's first child is the next number, and all
// nodes inside it lie between it and the node after it.
import type { Diagnostic, Range, SentTree } from "./server.ts";

export const root = 0;

/** The parent of the root. */
export const noNode = -1;

/** The place of a node that is in no list. */
const noPlace = -1;

export type Columns = Record<keyof SentTree["columns"], Int32Array>;

/** A SentTree, with columns that are quick to copy. */
export interface Tree {
  words: string[];
  columns: Columns;
  diagnostics: Diagnostic[];
}

export function treeOf({ words, columns, diagnostics }: SentTree): Tree {
  const typed = Object.entries(columns).map(([name, column]) => [name, new Int32Array(column)]);
  return { words, columns: Object.fromEntries(typed) as Columns, diagnostics };
}

export class Model {
  readonly tree: Tree;
  readonly text: string;
  readonly count: number;
  readonly #columns: Columns;
  readonly #depths: Int32Array;
  readonly #afters: Int32Array;

  constructor(tree: Tree, text: string) {
    this.tree = tree;
    this.text = text;
    this.count = tree.columns.kinds.length;
    this.#columns = tree.columns;

    // Going forwards, each parent is done before its children.
    this.#depths = new Int32Array(this.count);
    for (let node = root + 1; node < this.count; node++) {
      this.#depths[node] = this.depth(this.parent(node)) + 1;
    }

    // Going backwards, all children are done before their parent.
    // The last child comes first, and a node that has none by its turn is a leaf.
    this.#afters = new Int32Array(this.count);
    for (let node = this.count - 1; node >= root; node--) {
      this.#afters[node] ||= node + 1;
      if (node > root) this.#afters[this.parent(node)] ||= this.after(node);
    }
  }

  parent(node: number): number {
    return this.#columns.parents[node] ?? noNode;
  }

  depth(node: number): number {
    return this.#depths[node] as number;
  }

  /** The first later node that is not inside this one. */
  after(node: number): number {
    return this.#afters[node] as number;
  }

  children(parent: number): number[] {
    const children: number[] = [];
    for (let node = parent + 1; node < this.after(parent); node = this.after(node)) children.push(node);
    return children;
  }

  isLeaf(node: number): boolean {
    return this.after(node) === node + 1;
  }

  range(node: number): Range {
    return [this.#columns.starts[node] ?? 0, this.#columns.ends[node] ?? 0];
  }

  kind(node: number): string {
    return this.#word(this.#columns.kinds, node);
  }

  /** Where a node stands in its parent, such as "name" or "arguments[1]". */
  field(node: number): string {
    const name = this.#word(this.#columns.fields, node);
    const place = this.#columns.places[node];
    return place === noPlace ? name : `${name}[${place}]`;
  }

  /** The innermost node around a selection. */
  nodeAt(selection: Range): number {
    const [from, to] = this.#widened(selection);

    let found = root;
    let node = root + 1;
    while (node < this.after(found)) {
      const [start, end] = this.range(node);
      if (start <= from && to <= end) {
        found = node;
        node++;
      } else if (to <= start && this.#isBeforeDocComment(node)) {
        // A doc comment lies before the start of its node.
        node++;
      } else {
        node = this.after(node);
      }
    }
    return found;
  }

  /** Widens a caret to the character after it, unless only the one before it is visible. */
  #widened([from, to]: Range): Range {
    if (from !== to) return [from, to];

    const touchesOnlyBefore = this.#isVisible(from - 1) && !this.#isVisible(from);
    return touchesOnlyBefore ? [from - 1, to] : [from, to + 1];
  }

  /** Reports whether the text has a character at an offset, other than white space. */
  #isVisible(offset: number): boolean {
    return /\S/.test(this.text.charAt(offset));
  }

  #isBeforeDocComment(node: number): boolean {
    const next = Math.min(node + 1, this.count - 1);
    return this.kind(next) === "JSDoc";
  }

  #word(column: Int32Array, node: number): string {
    const index = column[node] as number;
    return this.tree.words[index] as string;
  }
}
