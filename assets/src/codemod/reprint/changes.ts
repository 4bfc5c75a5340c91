// What a transformer has done to a file: which nodes of the result it has touched, and what became of the old ones.
import * as ts from "typescript";
import { childrenOf } from "../../bridge/children.ts";
import { hasNewComments, isParsed, isStatementOrMember } from "../nodes.ts";

/** A node with the way down to it. The nodes of a result cannot tell their parents. */
interface Path {
  node: ts.Node;
  outer?: Path;
}

export class Changes {
  readonly #file: ts.SourceFile;
  readonly #touched = new Set<ts.Node>();
  readonly #generatedNames: Map<ts.Node, string>;
  #survivors: Set<ts.Node> | undefined;

  constructor(file: ts.SourceFile, result: ts.SourceFile) {
    this.#file = file;

    const generated: ts.Node[] = [];
    const stack: Path[] = [{ node: result }];
    while (stack.length > 0) {
      const path = stack.pop() as Path;
      const { node } = path;
      for (const child of childrenOf(node).reverse()) {
        stack.push({ node: child, outer: path });
      }

      if (ts.isGeneratedIdentifier(node)) generated.push(node);
      if (!this.isOld(node) || hasNewComments(node)) this.#touch(path);
    }

    this.#generatedNames = spellGenerated(generated, file);
  }

  #touch(path: Path): void {
    this.#touched.add(path.node);
    for (let outer = path.outer; outer && !this.#touched.has(outer.node); outer = outer.outer) {
      this.#touched.add(outer.node);
    }
  }

  isEmpty(): boolean {
    return this.#touched.size === 0;
  }

  /** Whether a node is one of the file as it was parsed. */
  isOld(node: ts.Node): boolean {
    return isParsed(node) && node.end <= this.#file.end;
  }

  /** Whether a node of the result, or any below it, is new or has new comments. */
  isTouched(node: ts.Node): boolean {
    return this.#touched.has(node);
  }

  /** The text of a name that the transformer has left to the compiler to choose. */
  generatedName(node: ts.Node): string | undefined {
    return this.#generatedNames.get(node);
  }

  /** Whether an old node is somewhere in the result, as the child of a node that changed. */
  livesOn(old: ts.Node): boolean {
    if (!this.#survivors) {
      const children = [...this.#touched].flatMap(childrenOf);
      this.#survivors = new Set(children.map((child) => ts.getOriginalNode(child)));
    }
    return this.#survivors.has(old);
  }

  /** Whether nothing of an old node is in the result. */
  isDeleted(old: ts.Node): boolean {
    const nodes = [old];
    for (const node of nodes) {
      if (this.livesOn(node)) return false;

      ts.forEachChild(node, (child) => {
        nodes.push(child);
      });
    }
    return true;
  }

  /** Whether an old node takes its comments along if it leaves its place: a statement or a member that lives on. */
  travels(old: ts.Node): boolean {
    if (!isStatementOrMember(old)) return false;

    const isInList = "statements" in old.parent || "members" in old.parent;
    return isInList && this.livesOn(old);
  }
}

/** The printer keeps generated names apart only within one call, so they are printed together, as a list. */
function spellGenerated(names: ts.Node[], file: ts.SourceFile): Map<ts.Node, string> {
  const list = ts.factory.createNodeArray(names);
  const texts = ts.createPrinter().printList(ts.ListFormat.CommaDelimited, list, file).split(",");
  return new Map(texts.map((text, i) => [names[i] as ts.Node, text.trim()]));
}
