// ESLint's comments that declare names: /* global a, b */ and /* exported c */.
import * as ts from "typescript";
import type { Binding } from "tsast";

export interface NameInComment {
  name: string;
  start: number;
  end: number;
}

/** The token that stands at a position, or that comes next after it. */
function tokenAt(file: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node
      .getChildren(file)
      .find((candidate) => position < candidate.end && !ts.isJSDoc(candidate));
    if (!child) return node;
    node = child;
  }
}

function startsAComment(file: ts.SourceFile, position: number): boolean {
  const token = tokenAt(file, position);
  if (ts.isJsxText(token)) return false;
  const onTheLineBefore = ts.getTrailingCommentRanges(file.text, token.pos) ?? [];
  const above = ts.getLeadingCommentRanges(file.text, token.pos) ?? [];
  return [...onTheLineBefore, ...above].some((comment) => comment.pos === position);
}

const nameWithSetting = /([^\s,:]+)(?:\s*:\s*([^\s,]*))?/g;

function namesInComments(file: ts.SourceFile, pattern: RegExp): NameInComment[] {
  const names: NameInComment[] = [];
  for (const comment of file.text.matchAll(pattern)) {
    if (!startsAComment(file, comment.index)) continue;
    const listStart = comment.index + comment[0].length;
    const rest = file.text.slice(listStart, file.text.indexOf("*/", listStart));
    const [list = ""] = rest.split(/\s--+\s/);
    for (const entry of list.matchAll(nameWithSetting)) {
      const [, name = "", setting] = entry;
      const start = listStart + entry.index;
      if (setting !== "off") names.push({ name, start, end: start + name.length });
    }
  }
  return names;
}

export function declaredGlobals(file: ts.SourceFile): NameInComment[] {
  return namesInComments(file, /\/\*\s*globals?(?=\s)/g);
}

/** Returns the test of whether a comment says that other scripts use a binding. */
export function exportedByComment(file: ts.SourceFile): (binding: Binding) => boolean {
  const names = new Set(namesInComments(file, /\/\*\s*exported(?=\s)/g).map(({ name }) => name));
  return (binding) => binding.scope.kind === "global" && names.has(binding.name);
}
