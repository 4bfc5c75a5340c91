// Compares trees by their kinds alone, to tell whether a text parses as it was meant.
import * as ts from "typescript";

interface Visited {
  node: ts.Node;
  depth: number;
}

/** Returns a node of the first tree at which the second differs. */
export function difference(one: ts.Node, other: ts.Node): ts.Node | undefined {
  const ours = nodesOf(one);
  const theirs = nodesOf(other);

  const first = ours.find(({ node, depth }, i) => {
    const counterpart = theirs[i];
    return node.kind !== counterpart?.node.kind || depth !== counterpart.depth;
  });
  if (first) return first.node;

  return ours.length === theirs.length ? undefined : one;
}

/** The nodes that count, in an order that is the same for trees of one shape. */
export function nodesOf(root: ts.Node): Visited[] {
  const nodes: Visited[] = [];
  const stack: Visited[] = [{ node: root, depth: 0 }];
  while (stack.length > 0) {
    const visited = stack.pop() as Visited;
    let { depth } = visited;
    if (!onlyWraps(visited.node)) {
      nodes.push(visited);
      depth++;
    }

    ts.forEachChild(visited.node, (child) => {
      if (!isLayout(child)) stack.push({ node: child, depth });
    });
  }
  return nodes;
}

/** Whether a node may come or go in printing, with no change of meaning. */
function isLayout(node: ts.Node): boolean {
  // The printer drops braces with only a comment from JSX, which joins the texts around it.
  if (ts.isJsxText(node)) return true;
  if (ts.isJsxExpression(node)) return !node.expression;

  // For a mapped type without a value, it writes a lone colon. After that the parser finds a type without a name.
  if (ts.isTypeReferenceNode(node)) return ts.isIdentifier(node.typeName) && node.typeName.text === "";

  return ts.isEmptyStatement(node);
}

/** The printer writes a union of one type without its bar, and then may add brackets. */
function onlyWraps(node: ts.Node): boolean {
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.length === 1;
  return ts.isParenthesizedTypeNode(node);
}
