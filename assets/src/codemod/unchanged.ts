// Tells whether a transformer has only made anew what was there.
import * as ts from "typescript";
import { childrenOf } from "./items.ts";

/** All that the printer looks at in a node, apart from what its children are. */
export function outline(node: ts.Node): string {
  const values = node as ts.Node & Record<string, unknown>;
  const parts: unknown[] = [
    "operator",
    "token",
    "keywordToken",
    "phaseModifier",
    "isTypeOnly",
    "isExportEquals",
    "isTypeOf",
  ].map((name) => values[name] || "");
  const fields = Object.keys(node).filter((name) => name !== "parent" && name !== "original");
  const held = (child: ts.Node): number => parts.push(fields.find((name) => values[name] === child));
  ts.forEachChild(
    node,
    (child) => void held(child),
    (list) => {
      parts.push(
        fields.find((name) => values[name] === list),
        list.length,
      );
      for (const child of list) if (child.kind === ts.SyntaxKind.NotEmittedStatement) parts.push(child.kind);
    },
  );
  return `${node.flags & (ts.NodeFlags.BlockScoped | ts.NodeFlags.Namespace)},${parts.join()}`;
}

/** Whether a new name or literal has the value of an old one, which can then keep its spelling. Quotes that a transformer asks for count. */
export function isSameToken(node: ts.Node, old: ts.Node): boolean {
  if (node.kind !== old.kind || node.kind > ts.SyntaxKind.LastToken || ts.isGeneratedIdentifier(node)) return false;
  const { text, rawText, singleQuote } = node as ts.Node & { text?: string; rawText?: string; singleQuote?: boolean };
  const before = old as ts.Node & { text?: string; rawText?: string };
  if (singleQuote !== undefined && singleQuote !== old.getText().startsWith("'")) return false;
  return text === before.text && (rawText === undefined || rawText === before.rawText);
}

const isBrackets = (node: ts.Node): node is ts.ParenthesizedExpression | ts.ParenthesizedTypeNode =>
  ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node);

/** Whether the factory puts brackets around a node whenever it makes the node's parent, though the source does without. */
function getsBrackets(old: ts.Node): boolean {
  const copy = Object.create(old) as ts.Node;
  const parent = ts.visitEachChild(old.parent, (child) => (child === old ? copy : child), undefined);
  return !childrenOf(parent).includes(copy);
}

function hasNewComments(node: ts.Node): boolean {
  return ts.getSyntheticLeadingComments(node) !== undefined || ts.getSyntheticTrailingComments(node) !== undefined;
}

/** Whether a result is the file's own tree, and no node has moved. */
export function isUnchanged(result: ts.SourceFile, file: ts.SourceFile): boolean {
  for (const pairs: [ts.Node, ts.Node][] = [[result, file]]; pairs.length > 0;) {
    const [node, old] = pairs.pop() as [ts.Node, ts.Node];
    if (hasNewComments(node)) return false;
    if (isBrackets(node) && !isBrackets(old) && getsBrackets(old)) {
      pairs.push([childrenOf(node)[0] as ts.Node, old]);
      continue;
    }
    const original = ts.getOriginalNode(node);
    const hasMoved = original !== old && !(original.flags & ts.NodeFlags.Synthesized);
    if (node.kind !== old.kind || hasMoved) return false;
    if (
      node !== old &&
      !(node.kind <= ts.SyntaxKind.LastToken ? isSameToken(node, old) : outline(node) === outline(old))
    )
      return false;
    const oldChildren = childrenOf(old);
    childrenOf(node).forEach((child, i) => pairs.push([child, oldChildren[i] as ts.Node]));
  }
  return true;
}
