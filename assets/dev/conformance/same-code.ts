// Assertions that two texts say the same, however they are laid out.
import assert from "node:assert/strict";
import ts from "typescript";
import { parseText } from "./oracle.ts";

/** Shows only a few rows from the first difference, because a whole file's would hide it. */
function assertSameRows(ours: string[], theirs: string[]): void {
  const at = ours.findIndex((row, i) => row !== theirs[i]);
  if (at >= 0) assert.deepEqual(ours.slice(at, at + 4), theirs.slice(at, at + 4));
  assert.equal(ours.length, theirs.length);
}

interface NodeWithValues extends ts.Node {
  text?: string;
  operator?: number;
  token?: number;
  isTypeOnly?: boolean;
}

/** The flags that tell let from const, and a?.b.c from (a?.b).c. */
const meaningfulFlags = ts.NodeFlags.BlockScoped | ts.NodeFlags.OptionalChain;

/** All that a node says apart from its kind, its children, its place and its layout. */
function valuesOf(node: NodeWithValues): string {
  // A file's text is its whole source.
  if (ts.isSourceFile(node)) return "";
  return [node.text, node.operator, node.token, node.isTypeOnly, node.flags & meaningfulFlags].join();
}

interface TreeOptions {
  ignoreBrackets?: boolean;
}

/** One row for each node. */
function treeRows(file: ts.SourceFile, { ignoreBrackets }: TreeOptions): string[] {
  const rows: string[] = [];
  const visit = (node: ts.Node, depth: number): void => {
    const isBracket = ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node);
    if (ignoreBrackets && isBracket) {
      ts.forEachChild(node, (child) => visit(child, depth));
      return;
    }
    rows.push(`${depth} ${ts.SyntaxKind[node.kind]} ${valuesOf(node)}`);
    ts.forEachChild(node, (child) => visit(child, depth + 1));
  };
  visit(file, 0);
  return rows;
}

export function assertSameTree(name: string, ours: string, theirs: string, options: TreeOptions = {}): void {
  const ourRows = treeRows(parseText(name, ours), options);
  const theirRows = treeRows(parseText(name, theirs), options);
  assertSameRows(ourRows, theirRows);
}

/** Every comment, without its white space, in an order that ignores where it stands. */
function allComments(name: string, text: string): string[] {
  const file = parseText(name, text);
  const commentsByStart = new Map<number, string>();

  const note = (pos: number, end: number): void => {
    commentsByStart.set(pos, text.slice(pos, end).replace(/\s+/g, ""));
  };
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (node.kind <= ts.SyntaxKind.LastToken) {
      ts.forEachTrailingCommentRange(text, node.pos, note);
      ts.forEachLeadingCommentRange(text, node.pos, note);
    }
    node.getChildren(file).forEach(visit);
  };
  visit(file);

  return [...commentsByStart.values()].sort();
}

export function assertSameComments(name: string, ours: string, theirs: string): void {
  assertSameRows(allComments(name, ours), allComments(name, theirs));
}

/** The compiler's JavaScript for some JSX, with neighbouring strings joined. */
function compiledJSX(name: string, text: string): string {
  const compilerOptions = { jsx: ts.JsxEmit.React, target: ts.ScriptTarget.ESNext, removeComments: true };
  const { outputText } = ts.transpileModule(text, { fileName: name, compilerOptions });
  const withJoinedStrings = outputText.replace(/",\s+"/g, "");
  return withJoinedStrings.replace(/,\s+/g, ", ");
}

/** Asserts that two texts show the same. Their trees may differ, because the layout of JSX is part of its tree. */
export function assertSameJSX(name: string, ours: string, theirs: string): void {
  assert.equal(compiledJSX(name, ours), compiledJSX(name, theirs));
}
