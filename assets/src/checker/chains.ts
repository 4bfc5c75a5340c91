// The compiler looks a name up by walking from parent to parent. In a chain such as a + b + c or a().b().c()
// each link is one level deeper, so that would take time in the square of its length. No link has a scope,
// so deep ones can borrow a parent near the top, the anchor, and every name still finds what it found.
import * as ts from "typescript";

/** So many links of a chain keep their parents. The last of them is the anchor. */
const longestWalk = 32;

type Changeable = ts.Node & { parent: ts.Node; flowNode?: unknown };

/** What a node had before its chain was shortened. */
interface Original {
  node: Changeable;
  parent: ts.Node;
  flowNode: unknown;
}

interface Visit {
  node: Changeable;
  /** How many links stand in a row right above the node. */
  links: number;
  /** The nearest anchor above the node. */
  anchor: ts.Node | undefined;
}

/** Runs some work on a bound file in which no chain is deep. That keeps the meaning of names, and not all types. */
export function withShortChains<T>(file: ts.SourceFile, work: () => T): T {
  const originals = shortenChains(file);
  try {
    return work();
  } finally {
    for (const { node, parent, flowNode } of originals) Object.assign(node, { parent, flowNode });
  }
}

function shortenChains(file: ts.SourceFile): Original[] {
  const originals: Original[] = [];
  const stack: Visit[] = [{ node: file, links: 0, anchor: undefined }];
  while (stack.length > 0) {
    const visit = stack.pop() as Visit;
    const { node } = visit;
    const links = isLink(node) ? visit.links + 1 : 0;
    const anchor = links === longestWalk ? node : visit.anchor;

    const isBelowAnAnchor = anchor !== undefined && anchor !== node;
    if (isBelowAnAnchor) {
      originals.push({ node, parent: node.parent, flowNode: node.flowNode });
      // Narrowing a name would walk back through the whole chain too.
      node.flowNode = undefined;
      if (links > longestWalk) node.parent = anchor;
    }

    ts.forEachChild(node, (child) => {
      stack.push({ node: child, links, anchor });
    });
  }
  return originals;
}

function isLink(node: ts.Node): boolean {
  switch (node.kind) {
    case ts.SyntaxKind.BinaryExpression:
      // In an assignment, a node's parents say whether it is written to, so they have to stay.
      return !ts.isAssignmentOperator((node as ts.BinaryExpression).operatorToken.kind);
    case ts.SyntaxKind.CallExpression:
    case ts.SyntaxKind.PropertyAccessExpression:
    case ts.SyntaxKind.ElementAccessExpression:
    case ts.SyntaxKind.TaggedTemplateExpression:
    case ts.SyntaxKind.ConditionalExpression:
    case ts.SyntaxKind.NonNullExpression:
    case ts.SyntaxKind.AsExpression:
    case ts.SyntaxKind.IfStatement:
      return true;
    default:
      return false;
  }
}
