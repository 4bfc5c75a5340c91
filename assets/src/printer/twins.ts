// Ties the source to the printed text. The "parts" of a node are its children and its own tokens, and the "twin" of a
// part of the source is the same part in the printed text, when that is parsed again.
import * as ts from "typescript";
import { nodesOf } from "./shape.ts";

const cachedParts = new WeakMap<ts.Node, ts.Node[]>();

export function partsOf(node: ts.Node, file: ts.SourceFile): ts.Node[] {
  const cached = cachedParts.get(node);
  if (cached) return cached;

  const isList = (child: ts.Node): boolean => child.kind === ts.SyntaxKind.SyntaxList;
  const parts = node.getChildren(file).flatMap((child) => (isList(child) ? child.getChildren(file) : [child]));
  cachedParts.set(node, parts);
  return parts;
}

/** Whether a part is more than a token. */
export function hasParts(node: ts.Node): boolean {
  return node.kind > ts.SyntaxKind.LastToken;
}

/** What a node of the source has in common with the one that was built for it. */
function keyOf({ kind, pos, end }: ts.Node): string {
  return kind === ts.SyntaxKind.SourceFile ? "file" : `${kind}:${pos}:${end}`;
}

export class Twins {
  readonly #source: ts.SourceFile;
  readonly #printed: ts.SourceFile;
  /** The printed nodes, by the keys of the source's. */
  readonly #byKey = new Map<string, ts.Node>();

  /** Tree is what was printed. It has the ranges of the source, and the shape of the printed text. */
  constructor(source: ts.SourceFile, tree: ts.SourceFile, printed: ts.SourceFile) {
    this.#source = source;
    this.#printed = printed;

    const printedNodes = nodesOf(printed);
    for (const [i, { node }] of nodesOf(tree).entries()) {
      this.#byKey.set(keyOf(node), printedNodes[i]?.node as ts.Node);
    }
  }

  of(node: ts.Node): ts.Node | undefined {
    return this.#byKey.get(keyOf(node));
  }

  /** The twin of the part of a node at an index. */
  ofPart(owner: ts.Node, index: number): ts.Node | undefined {
    const parts = partsOf(owner, this.#source);
    const part = parts[index];
    const printedOwner = this.of(owner);
    if (!part || !printedOwner) return undefined;
    if (hasParts(part) || this.#byKey.has(keyOf(part))) return this.of(part);

    // Most tokens are no nodes of the tree. The twin of a node's third comma is the third comma of the node's twin.
    const isAlike = ({ kind }: ts.Node): boolean => kind === part.kind;
    const rank = parts.slice(0, index).filter(isAlike).length;
    return partsOf(printedOwner, this.#printed).filter(isAlike)[rank];
  }
}
