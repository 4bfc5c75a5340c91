// Compares trees by their kinds alone, to tell whether a text parses as it was meant.
import * as ts from "typescript";

/** The printer drops braces with only a comment from JSX, which joins the texts around it. */
const isLayout = (node: ts.Node): boolean => ts.isEmptyStatement(node) || ts.isJsxText(node) || (ts.isJsxExpression(node) && !node.expression);

function kinds(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (const stack = [root]; stack.length > 0; ) {
    const node = stack.pop() as ts.Node;
    nodes.push(node);
    ts.forEachChild(node, (child) => void (isLayout(child) || stack.push(child)));
  }
  return nodes;
}

/** Returns a node of the first tree at which the second differs. */
export function difference(one: ts.Node, other: ts.Node): ts.Node | undefined {
  const [ours, theirs] = [kinds(one), kinds(other)];
  return ours.find((node, i) => node.kind !== theirs[i]?.kind) ?? (ours.length === theirs.length ? undefined : one);
}
