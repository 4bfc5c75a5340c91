// ESLint's comments that declare names: /* global a, b */ and /* exported c */.
import * as ts from "typescript";
import type { Binding } from "tsast";

interface NameInComment {
  name: string;
  start: number;
  end: number;
}

/** The token that stands at a position, or that comes next after it. */
function tokenAt(file: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const children: readonly ts.Node[] = node.getChildren(file);
    const child = children.find((candidate) => position < candidate.end && !ts.isJSDoc(candidate));
    if (!child) return node;
    node = child;
  }
}

/** What looks like a comment may be inside a string or another comment. */
function startsAComment(file: ts.SourceFile, position: number): boolean {
  const token = tokenAt(file, position);
  if (ts.isJsxText(token)) return false;
  const onTheLineBefore = ts.getTrailingCommentRanges(file.text, token.pos) ?? [];
  const above = ts.getLeadingCommentRanges(file.text, token.pos) ?? [];
  return [...onTheLineBefore, ...above].some((comment) => comment.pos === position);
}

const globalOpening = /\/\*\s*globals?(?=\s)/g;
const exportedOpening = /\/\*\s*exported(?=\s)/g;

/** The dashes that part a list from the words about it, as in "a, b -- set by the page". */
const beforeDescription = /\s--+\s/;

/** A name and its setting, if it has one: "a", or "a: readonly". */
const nameWithSetting = /([^\s,:]+)(?:\s*:\s*([^\s,]*))?/g;

/** The names in all the comments that have some opening. */
function namesInComments(file: ts.SourceFile, opening: RegExp): NameInComment[] {
  const names: NameInComment[] = [];
  for (const match of file.text.matchAll(opening)) {
    if (!startsAComment(file, match.index)) continue;

    const listStart = match.index + match[0].length;
    const commentEnd = file.text.indexOf("*/", listStart);
    const [list = ""] = file.text.slice(listStart, commentEnd).split(beforeDescription);

    for (const entry of list.matchAll(nameWithSetting)) {
      const [, name = "", setting] = entry;
      if (setting === "off") continue;
      const start = listStart + entry.index;
      names.push({ name, start, end: start + name.length });
    }
  }
  return names;
}

export function declaredGlobals(file: ts.SourceFile): NameInComment[] {
  return namesInComments(file, globalOpening);
}

/** Returns the test of whether a comment says that other scripts use a binding. */
export function exportedByComment(file: ts.SourceFile): (binding: Binding) => boolean {
  const exported = namesInComments(file, exportedOpening);
  const names = new Set(exported.map(({ name }) => name));
  return (binding) => binding.scope.kind === "global" && names.has(binding.name);
}
