// The changes of a rename, and the texts that they lead to. All of it stays in memory.
import type * as ts from "typescript";

export interface Change {
  start: number;
  end: number;
  text: string;
}

/** By how much a change makes its file longer. */
function growthOf({ start, end, text }: Change): number {
  return text.length - (end - start);
}

export class Draft {
  /** The new texts, which the services see in place of the old. */
  readonly texts = new Map<string, string>();
  readonly #versions = new Map<string, number>();
  readonly #changes = new Map<string, Change[]>();

  add(fileName: string, change: Change): void {
    const changes = this.#changesOf(fileName);
    changes.push(change);
    this.#changes.set(fileName, changes);
  }

  #changesOf(fileName: string): Change[] {
    return this.#changes.get(fileName) ?? [];
  }

  changedFiles(): string[] {
    return [...this.#changes.keys()];
  }

  changesFile(fileName: string): boolean {
    return this.#changes.has(fileName);
  }

  /** Whether a change starts at a position. */
  changesAt(fileName: string, position: number): boolean {
    return this.#changesOf(fileName).some(({ start }) => start === position);
  }

  setText(fileName: string, text: string): void {
    const version = this.#versions.get(fileName) ?? 0;
    this.texts.set(fileName, text);
    this.#versions.set(fileName, version + 1);
  }

  /** A service reads a file again when this has changed. */
  versionOf(fileName: string): string {
    return String(this.#versions.get(fileName));
  }

  /** Makes the new texts, and leaves the changes of each file in the order of their positions. */
  apply(system: Pick<ts.ModuleResolutionHost, "readFile">): void {
    for (const [fileName, changes] of this.#changes) {
      changes.sort((a, b) => a.start - b.start);

      const old = this.texts.get(fileName) ?? system.readFile(fileName) ?? "";
      let text = "";
      let copiedTo = 0;
      for (const change of changes) {
        text += old.slice(copiedTo, change.start) + change.text;
        copiedTo = change.end;
      }
      this.setText(fileName, text + old.slice(copiedTo));
    }
  }

  /**
   * Where a name that ends at a position ends after the change. Of a shorthand that is split, the second half has its
   * meaning.
   */
  newEnd(fileName: string, oldEnd: number): number {
    let end = oldEnd;
    for (const change of this.#changesOf(fileName)) {
      if (change.end <= oldEnd) end += growthOf(change);
    }
    return end;
  }

  /** Where a position of the new text was. Anything within a change was at its start. */
  oldPosition(fileName: string, newPosition: number): number {
    let position = newPosition;
    for (const change of this.#changesOf(fileName)) {
      if (position < change.start + change.text.length) return Math.min(position, change.start);
      position -= growthOf(change);
    }
    return position;
  }
}
