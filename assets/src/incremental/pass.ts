// One pass of a check or an emit over one program, which skips what the project's history still answers.
//
// A pass is cold if it skips nothing. It then does what tsc does, in the same order, and only notes the results. Any
// other pass has to show that its texts do not depend on the order of the work, or else throws OrderMatters.
import * as ts from "typescript";
import type { Project } from "../project/loader.ts";
import { History, sizeOf } from "./history.ts";
import { Contests, OrderMatters, Witnesses } from "./order.ts";
import type { Result } from "./state.ts";

export interface Manner {
  /** Keeps apart the histories of different work. Without one, the pass has no history. */
  purpose?: string;
  /** Skip nothing. */
  cold?: boolean;
  /** Whether the declarations of referenced projects may have their unions in another order than tsc's. */
  hasLooseInputs?: boolean;
}

/** A result that a pass has just worked out. */
export interface Fresh extends Omit<Result, "prefix"> {
  /** The number of the newest contested type in it, or 0. */
  newestContested: number;
  /** Works out the value with another program. */
  redo: (program: ts.Program) => unknown;
  /** About how much text that has the checker read. */
  cost: number;
  /** It depends on something that the history does not know of, and so is not kept. */
  isFleeting?: boolean;
}

/** The name of a note that says which of a file's results has last needed a cold pass. */
const troubleNote = "trouble";

/** A checker suggests a spelling only for this many of the names that it cannot resolve, whichever come first. */
const mostSuggestions = 10;

export class Pass {
  readonly project: Project;
  readonly program: ts.Program;
  readonly #manner: Manner;
  readonly #witnesses: Witnesses;
  #history: History | undefined;
  #contests: Contests | undefined;
  #skips = false;
  /** Whether the pass is over all the program's files. Only then is its order that of other passes. */
  #isWhole = false;
  /** How many types the checker had after each file. */
  readonly #typeCounts: number[] = [];
  /** How many names the files that it skips may fail to resolve. */
  #unknownNamesBefore = 0;
  /** What the witnesses may still cost, before a cold pass is quicker. */
  #budget = Infinity;

  constructor(project: Project, program: ts.Program, manner: Manner = {}) {
    this.project = project;
    this.program = program;
    this.#manner = manner;
    this.#witnesses = new Witnesses(program);
  }

  get isCold(): boolean {
    return !this.#skips && !this.#manner.hasLooseInputs;
  }

  /** It is undefined if the pass has no use for it: if it is cold and keeps nothing, or if types sort by content. */
  get contests(): Contests | undefined {
    return this.#contests;
  }

  get hasHistory(): boolean {
    return this.#history !== undefined;
  }

  /** Looks at the history, before the checker's work on some files. Without this, nothing is skipped or kept. */
  begin(files: readonly ts.SourceFile[]): void {
    const { program } = this;
    const { purpose, cold, hasLooseInputs } = this.#manner;
    const options = program.getCompilerOptions();

    const history = purpose === undefined ? undefined : History.of(purpose, this.project, program, "shapes");
    this.#history = history;
    this.#isWhole = files === program.getSourceFiles();
    if ((history ?? hasLooseInputs) && !options.stableTypeOrdering) {
      this.#contests = new Contests(program.getTypeChecker());
    }
    this.#unknownNamesBefore = history?.unknownNames ?? 0;
    if (!history || cold || this.#unknownNamesBefore > mostSuggestions) return;
    if (files.some((file) => this.#isInTrouble(file))) return;

    const known = files.filter(
      (file) => this.#usable(file, "semantic") && !ts.skipTypeChecking(file, options, program),
    );
    this.#skips = known.length > 0;
    // There are two witnesses.
    if (this.#skips) this.#budget = sizeOf(known) / 2;
  }

  /** Whether a result that has needed a cold pass is due again, although no change has affected its file. */
  #isInTrouble(file: ts.SourceFile): boolean {
    const name = this.#history?.recall(file, troubleNote)?.value as string | undefined;
    return name !== undefined && !this.#usable(file, name);
  }

  #usable(file: ts.SourceFile, name: string): Result | undefined {
    const result = this.#history?.recall(file, name);
    const hasTheUsualOrder = this.#isWhole && !this.#manner.hasLooseInputs;
    return result?.prefix === 0 || hasTheUsualOrder ? result : undefined;
  }

  /** Notes that the checker is done with the next file. */
  noteChecked(): void {
    this.#typeCounts.push(this.program.getTypeChecker().getTypeCount());
    if (this.#skips && this.#unknownNames() > mostSuggestions) this.requireCold();
  }

  /** A name that the history has counted may be counted again, until a whole pass skips nothing. */
  #unknownNames(): number {
    const own = this.program.getTypeChecker().getUnknownNameCount();
    return this.#isWhole && !this.#skips ? own : own + this.#unknownNamesBefore;
  }

  /** Keeps the results so far. */
  end(): void {
    if (!this.#history) return;
    this.#history.unknownNames = this.#unknownNames();
    this.#history.save();
  }

  /** Returns the value that an earlier pass has kept for a file, if that may be used. */
  recall(file: ts.SourceFile, name: string): unknown {
    return this.#skips ? this.#usable(file, name)?.value : undefined;
  }

  /** Keeps a result, or ends the pass if it is not sure to be that of a cold one. */
  settle(file: ts.SourceFile, name: string, fresh: Fresh): void {
    if (this.trySettle(file, name, fresh)) return;
    this.#history?.keep(file, troubleNote, { value: name, prefix: 0 });
    this.requireCold();
  }

  /** Keeps a result if it is sure to be that of a cold pass, and returns whether it is. */
  trySettle(file: ts.SourceFile, name: string, fresh: Fresh): boolean {
    const prefix = this.#prefixFor(file, name, fresh);
    if (prefix === undefined) return false;

    const { value, isWide, pointsInto, isFleeting } = fresh;
    if (!isFleeting) this.#history?.keep(file, name, { value, isWide, pointsInto, prefix });
    return true;
  }

  #prefixFor(file: ts.SourceFile, name: string, { value, newestContested, redo, cost }: Fresh): number | undefined {
    if (newestContested === 0) return 0;

    if (this.isCold) {
      const isKnownToBeFree = this.#history?.recall(file, name)?.prefix === 0;
      if (isKnownToBeFree) return 0;
      const maker = this.#isWhole ? this.#typeCounts.findIndex((count) => count >= newestContested) : -1;
      return maker < 0 ? Number.MAX_SAFE_INTEGER : maker + 1;
    }

    this.#budget -= cost;
    return this.#budget >= 0 && this.#witnesses.agreeOn(value, redo) ? 0 : undefined;
  }

  /** Asks that the next pass skip nothing. */
  wantCold(): void {
    this.#history?.wantCold();
  }

  /** Ends the pass, unless it is cold. */
  requireCold(): void {
    if (this.isCold) return;
    this.end();
    throw new OrderMatters();
  }
}
