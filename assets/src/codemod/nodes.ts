// Small questions about nodes, which hold for parsed nodes and for those that a transformer has made.
import * as ts from "typescript";

/** A node and all below it, level by level. */
export function allNodes(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    ts.forEachChild(node, (child) => {
      nodes.push(child);
    });
  }
  return nodes;
}

/** Whether a node is a single token: a name, a literal, a keyword or a sign. */
export function isLeaf(node: ts.Node): boolean {
  return node.kind <= ts.SyntaxKind.LastToken;
}

export function isStatementOrMember(node: ts.Node): boolean {
  return ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node);
}

export function hasJSXChildren(node: ts.Node): boolean {
  return ts.isJsxElement(node) || ts.isJsxFragment(node);
}

/** Whether a node comes from the parser, and not from the factory. */
export function isParsed(node: ts.Node): boolean {
  return node.pos >= 0 && !(node.flags & ts.NodeFlags.Synthesized);
}

/** Whether a transformer has added comments to a node. */
export function hasNewComments(node: ts.Node): boolean {
  return ts.getSyntheticLeadingComments(node) !== undefined || ts.getSyntheticTrailingComments(node) !== undefined;
}
