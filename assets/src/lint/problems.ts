// Checks what a rule reports, and describes it for Go. A rule may be plain JavaScript, so no type is trusted.
import type * as ts from "typescript";
import type { Edit, Problem } from "../scripts/tsast.ts";
import type { Subject } from "./subject.ts";

interface Range {
  start: number;
  end: number;
}

/** A problem as Go reads it. */
export interface SentProblem extends Range {
  message: string;
  edits: object[];
}

/** From this depth on, looking a node up costs less than walking up from it. */
const stepsBeforeLookup = 100;

/** Describes the problems of one file. */
export class ProblemDescriber {
  readonly #file: ts.SourceFile;
  readonly #subject: Subject;
  #indexes: Map<ts.Node, number> | undefined;

  constructor(subject: Subject) {
    this.#file = subject.file;
    this.#subject = subject;
  }

  describe({ node, message, fix = [] }: Problem): SentProblem {
    if (typeof message !== "string") throw new Error("a problem has no message");
    // A fix is one edit or a list of them.
    const edits = [fix].flat().map((edit) => this.#describeEdit(edit));
    return { ...this.#rangeOf(node), message, edits };
  }

  #describeEdit(edit: Edit): object {
    const { text } = edit;
    if (typeof text !== "string") throw new Error("an edit has no text");
    if ("node" in edit) return { ...this.#rangeOf(edit.node), text, node: this.#indexOf(edit.node) };
    return { ...this.#rangeOf(edit), text };
  }

  #rangeOf(place: ts.Node | Range | undefined): Range {
    if (!place) throw new Error("a problem or an edit has no node");
    const { start, end } = "kind" in place ? this.#rangeOfNode(place) : place;

    const areOffsets = Number.isInteger(start) && Number.isInteger(end);
    const isInFile = areOffsets && start >= 0 && start <= end && end <= this.#file.text.length;
    if (!isInFile) throw new Error(`${start} to ${end} is not a range in the file`);
    return { start, end };
  }

  #rangeOfNode(node: ts.Node): Range {
    if (!this.#isInFile(node)) throw new Error("a problem or an edit is at a node of another file");
    return { start: node.getStart(this.#file), end: node.end };
  }

  /** Walks up some parents, and then tries the index. Otherwise a long chain would take quadratic time. */
  #isInFile(node: ts.Node): boolean {
    let outer = node;
    for (let depth = 0; outer.parent; depth++) {
      if (depth === stepsBeforeLookup && this.#indexOf(outer) !== undefined) return true;
      outer = outer.parent;
    }
    return outer === this.#file;
  }

  #indexOf(node: ts.Node): number | undefined {
    this.#indexes ??= new Map(this.#subject.nodes().map((each, index) => [each, index]));
    return this.#indexes.get(node);
  }
}
