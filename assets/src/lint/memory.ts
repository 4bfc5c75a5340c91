// What rules with types have found in earlier runs, for the files that no change has affected since.
import type * as ts from "typescript";
import type { Sight } from "../incremental/affected.ts";
import { History } from "../incremental/history.ts";
import type { Project } from "../project/loader.ts";
import type { Opened } from "../project/programs.ts";

/** An answer about a file, and the question that it answers. */
interface Kept<T> {
  question: string;
  answer: T;
}

/** One place for an answer about a file. Without a history, it stays empty. */
export class Slot<T> {
  readonly #history: History | undefined;
  readonly #file: ts.SourceFile;
  readonly #name: string;
  readonly #question: string;

  constructor(history: History | undefined, file: ts.SourceFile, name: string, question: string) {
    this.#history = history;
    this.#file = file;
    this.#name = name;
    this.#question = question;
  }

  recall(): T | undefined {
    const kept = this.#history?.recall(this.#file, this.#name)?.value as Kept<T> | undefined;
    return kept?.question === this.#question ? kept.answer : undefined;
  }

  /** A wide answer may depend on files that this one does not import. */
  keep(answer: T, { isWide }: { isWide: boolean }): void {
    const value: Kept<T> = { question: this.#question, answer };
    // Lint sorts unions by their content, so the order of the work does not count.
    this.#history?.keep(this.#file, this.#name, { value, isWide, prefix: 0 });
  }
}

export class Memory {
  readonly #sight: Sight;
  readonly #histories = new Map<Project, History | undefined>();

  constructor(sight: Sight) {
    this.#sight = sight;
  }

  /** It is undefined for a file that is read without its project. */
  historyOf(opened: Opened | undefined): History | undefined {
    if (!opened) return undefined;
    const { project, program } = opened;
    if (!this.#histories.has(project)) this.#histories.set(project, History.of("lint", project, program, this.#sight));
    return this.#histories.get(project);
  }

  save(): void {
    for (const history of this.#histories.values()) history?.save();
  }
}
