// Tells whether a transformer has only made anew what was there.
import * as ts from "typescript";
import { childrenOf } from "../bridge/children.ts";
import { hasNewComments, isLeaf } from "./nodes.ts";

/** The fields that hold no child, and that still decide what the printer writes. */
const printedFields = [
  "operator",
  "token",
  "keywordToken",
  "phaseModifier",
  "isTypeOnly",
  "isExportEquals",
  "isTypeOf",
];

/** The flags that stand for a keyword, such as const or namespace. */
const printedFlags = ts.NodeFlags.BlockScoped | ts.NodeFlags.Namespace;

/** All that the printer looks at in a node, apart from what its children are, as a text that can be compared. */
export function outline(node: ts.Node): string {
  const values = node as ts.Node & Record<string, unknown>;
  const fields = Object.keys(node).filter((name) => name !== "parent" && name !== "original");
  const fieldOf = (value: unknown): string | undefined => fields.find((name) => values[name] === value);

  // A field that is false means the same as one that is absent.
  const parts: unknown[] = printedFields.map((name) => values[name] || "");
  parts.push(node.flags & printedFlags);

  function addChild(child: ts.Node): void {
    parts.push(fieldOf(child));
  }

  function addList(list: ts.NodeArray<ts.Node>): void {
    parts.push(fieldOf(list), list.length);
    for (const child of list) {
      if (child.kind === ts.SyntaxKind.NotEmittedStatement) parts.push(child.kind);
    }
  }

  ts.forEachChild(node, addChild, addList);
  return parts.join();
}

interface Token extends ts.Node {
  text?: string;
  rawText?: string;
  singleQuote?: boolean;
}

/**
 * Whether a new name or literal has the value of an old one, which can then keep its spelling. Quotes that a
 * transformer asks for count.
 */
export function isSameToken(node: Token, old: Token): boolean {
  if (node.kind !== old.kind || !isLeaf(node) || ts.isGeneratedIdentifier(node)) return false;

  const asksForOtherQuotes = node.singleQuote !== undefined && node.singleQuote !== old.getText().startsWith("'");
  const asksForOtherEscapes = node.rawText !== undefined && node.rawText !== old.rawText;
  return node.text === old.text && !asksForOtherQuotes && !asksForOtherEscapes;
}

/** Whether a result is the file's own tree, and no node has moved. */
export function isUnchanged(result: ts.SourceFile, file: ts.SourceFile): boolean {
  const pairs: [ts.Node, ts.Node][] = [[result, file]];
  while (pairs.length > 0) {
    const [node, old] = pairs.pop() as [ts.Node, ts.Node];
    if (hasNewComments(node)) return false;

    if (isBrackets(node) && !isBrackets(old) && getsBrackets(old)) {
      const inner = childrenOf(node)[0] as ts.Node;
      pairs.push([inner, old]);
      continue;
    }
    if (!standsFor(node, old)) return false;

    const oldChildren = childrenOf(old);
    for (const [i, child] of childrenOf(node).entries()) {
      pairs.push([child, oldChildren[i] as ts.Node]);
    }
  }
  return true;
}

/** Whether a node is the old one in its place, or as good as that apart from its children. */
function standsFor(node: ts.Node, old: ts.Node): boolean {
  const original = ts.getOriginalNode(node);
  const hasMoved = original !== old && !(original.flags & ts.NodeFlags.Synthesized);
  if (node.kind !== old.kind || hasMoved) return false;
  if (node === old) return true;

  return isLeaf(node) ? isSameToken(node, old) : outline(node) === outline(old);
}

function isBrackets(node: ts.Node): boolean {
  return ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node);
}

/** Whether the factory puts brackets around a node whenever it makes the parent, though the source does without. */
function getsBrackets(old: ts.Node): boolean {
  const copy = Object.create(old) as ts.Node;
  const parent = ts.visitEachChild(old.parent, (child) => (child === old ? copy : child), undefined);
  return !childrenOf(parent).includes(copy);
}
