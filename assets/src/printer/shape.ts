// Compares trees by their kinds alone, to tell whether a text parses as it was meant.
import * as ts from "typescript";

/** The printer drops braces with only a comment from JSX, which joins the texts around it. For a mapped type without a value, it writes a lone colon. */
function isLayout(node: ts.Node): boolean {
  const isMissing = ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && node.typeName.text === "";
  return isMissing || ts.isEmptyStatement(node) || ts.isJsxText(node) || (ts.isJsxExpression(node) && !node.expression);
}

/** The printer writes a union of one type without its bar, and then may add brackets. */
function onlyWraps(node: ts.Node): boolean {
  return (
    ts.isParenthesizedTypeNode(node) ||
    ((ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) && node.types.length === 1)
  );
}

interface Visited {
  node: ts.Node;
  depth: number;
}

/** The nodes that count, in an order that is the same for trees of one shape. */
export function nodesOf(root: ts.Node): Visited[] {
  const nodes: Visited[] = [];
  for (const stack = [{ node: root, depth: 0 }]; stack.length > 0;) {
    const visited = stack.pop() as Visited;
    const counts = !onlyWraps(visited.node);
    if (counts) nodes.push(visited);
    const depth = visited.depth + Number(counts);
    ts.forEachChild(visited.node, (node) => void (isLayout(node) || stack.push({ node, depth })));
  }
  return nodes;
}

/** Returns a node of the first tree at which the second differs. */
export function difference(one: ts.Node, other: ts.Node): ts.Node | undefined {
  const ours = nodesOf(one);
  const theirs = nodesOf(other);
  const first = ours.find(({ node, depth }, i) => node.kind !== theirs[i]?.node.kind || depth !== theirs[i].depth);
  return first?.node ?? (ours.length === theirs.length ? undefined : one);
}
