// A large file takes too long to parse at each key. So the statements around an edit are parsed alone, and their nodes
// take the place of the old ones in a draft of the tree. The tree of the whole file follows when the user rests, and
// puts right what an edit has changed further away, as an open bracket does.
import { root, type Columns, type Model, type Tree } from "./model.ts";
import type { Diagnostic, SentTree } from "./server.ts";

/** A text of up to so many characters is parsed whole. */
const longestWhole = 30_000;

/** Some statements at the top of a file, with an edit among them. */
export interface Excerpt {
  /** As it is after the edit. */
  text: string;
  /** Its range in the text before the edit. */
  from: number;
  to: number;
  /** The first of its nodes in the model, and the node after its last. */
  first: number;
  after: number;
}

/** The range of the old text that differs from the new. */
function editedRange(before: string, now: string): [from: number, to: number] {
  const shorter = Math.min(before.length, now.length);
  let from = 0;
  while (from < shorter && before.charCodeAt(from) === now.charCodeAt(from)) from++;

  let kept = 0;
  while (
    kept < shorter - from &&
    before.charCodeAt(before.length - 1 - kept) === now.charCodeAt(now.length - 1 - kept)
  ) {
    kept++;
  }
  return [from, before.length - kept];
}

/** The edited statements and one more on each side, or undefined if the whole text is hardly more. */
export function excerptOf(model: Model, text: string): Excerpt | undefined {
  if (text.length <= longestWhole) return undefined;

  const [editFrom, editTo] = editedRange(model.text, text);
  const excerpt = { from: 0, to: model.text.length, first: root + 1, after: model.count };
  let previousEnd = 0;
  for (let node = root + 1; node < model.count; node = model.after(node)) {
    const [start, end] = model.range(node);
    const isStatement = model.after(node) < model.count; // The last child is the end of the file.
    if (isStatement && end < editFrom) {
      excerpt.from = previousEnd;
      excerpt.first = node;
    }
    if (isStatement && start > editTo) {
      excerpt.to = end;
      excerpt.after = model.after(node);
      break;
    }
    previousEnd = end;
  }

  const growth = text.length - model.text.length;
  const excerpted = text.slice(excerpt.from, excerpt.to + growth);
  return excerpted.length < text.length / 2 ? { ...excerpt, text: excerpted } : undefined;
}

/** The tree of a model, with that of an excerpt in its place. */
export function draftOf(model: Model, excerpt: Excerpt, sent: SentTree): Tree {
  const { words, columns: old } = model.tree;
  const { first, after, from, to } = excerpt;
  const growth = excerpt.text.length - (to - from);

  // The excerpt has a root of its own, and an end of the file, which counts only if it is the real one.
  const reachesEnd = after === model.count;
  const freshEnd = reachesEnd ? sent.columns.parents.length : sent.columns.parents.lastIndexOf(root);
  const later = first + freshEnd - 1;
  const count = later + model.count - after;

  const spliced = (name: keyof Columns): Int32Array => {
    const column = new Int32Array(count);
    column.set(old[name].subarray(0, first));
    column.set(sent.columns[name].slice(root + 1, freshEnd), first);
    column.set(old[name].subarray(after), later);
    return column;
  };
  const columns: Columns = {
    kinds: spliced("kinds"),
    fields: spliced("fields"),
    places: spliced("places"),
    parents: spliced("parents"),
    starts: spliced("starts"),
    ends: spliced("ends"),
  };

  add(columns.kinds.subarray(first, later), words.length);
  add(columns.fields.subarray(first, later), words.length);
  for (const offsets of [columns.starts, columns.ends]) {
    add(offsets.subarray(first, later), from);
    add(offsets.subarray(later), growth);
  }
  moveParents(columns.parents.subarray(first, later), first - 1);
  moveParents(columns.parents.subarray(later), later - after);
  renumberStatements(columns);
  columns.ends[root] = model.text.length + growth;
  if (from === 0) columns.starts[root] = sent.columns.starts[root] as number;

  const before = model.tree.diagnostics.filter((diagnostic) => diagnostic.from < from);
  const behind = model.tree.diagnostics.filter((diagnostic) => !reachesEnd && diagnostic.from >= to);
  const diagnostics = [
    ...before,
    ...sent.diagnostics.map((diagnostic) => moved(diagnostic, from)),
    ...behind.map((diagnostic) => moved(diagnostic, growth)),
  ];
  return { words: [...words, ...sent.words], columns, diagnostics };
}

function add(values: Int32Array, amount: number): void {
  for (let i = 0; i < values.length; i++) values[i] = (values[i] as number) + amount;
}

/** The root stays where it is. */
function moveParents(parents: Int32Array, distance: number): void {
  for (let i = 0; i < parents.length; i++) {
    if (parents[i] !== root) parents[i] = (parents[i] as number) + distance;
  }
}

function renumberStatements({ parents, places }: Columns): void {
  let place = 0;
  for (let node = root + 1; node < parents.length; node++) {
    const isStatement = parents[node] === root && (places[node] as number) >= 0;
    if (isStatement) places[node] = place++;
  }
}

function moved(diagnostic: Diagnostic, distance: number): Diagnostic {
  return { ...diagnostic, from: diagnostic.from + distance, to: diagnostic.to + distance };
}
