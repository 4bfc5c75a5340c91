import * as ts from "typescript";

/** The nodes that forEachChild visits, so without doc comments and most tokens. */
export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => {
    children.push(child);
  });
  return children;
}
