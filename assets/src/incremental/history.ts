// The results of earlier runs over a project, as far as they still hold. internal/project/history.go keeps them.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { bindAll } from "../project/host.ts";
import type { Project } from "../project/loader.ts";
import { isLib } from "../project/libs.ts";
import { forgetWarmTrees } from "../project/trees.ts";
import { findChanges, type Sight } from "./affected.ts";
import { mayUsePrivatesInACycle } from "./privates.ts";
import { stateOf, type FileState, type Result, type State } from "./state.ts";

/** The state holds the project's texts, and has to fit into one string with room to spare. */
const mostCharacters = 2 ** 25;

export class History {
  readonly #key: string;
  readonly #state: State;
  readonly #files: Map<string, FileState>;

  /** Returns undefined if nothing can be kept. The purpose keeps apart the histories of different work. */
  static of(purpose: string, project: Project, program: ts.Program, sight: Sight): History | undefined {
    if (!canHaveHistory(program)) return undefined;
    const key = JSON.stringify([purpose, sight, project.path, project.strays]);
    const stored = ask("recall", key);
    if (stored === undefined) return undefined;

    const before = stored === "" ? undefined : (JSON.parse(stored) as State);
    return new History(key, program, before, sight);
  }

  private constructor(key: string, program: ts.Program, before: State | undefined, sight: Sight) {
    bindAll(program);
    this.#key = key;
    this.#state = stateOf(program);
    this.#files = new Map(this.#state.files.map((file) => [file.path, file]));
    if (before && !before.wantsCold) this.#carryOver(before, program, sight);
  }

  #carryOver(before: State, program: ts.Program, sight: Sight): void {
    this.#state.unknownNames = before.unknownNames;
    const { affected, isReshaped, untouched } = findChanges(before, this.#state, program, sight);
    const isAffected = (path: string): boolean => affected.has(path) || !this.#files.has(path);
    const holds = ({ prefix, isWide, pointsInto = [] }: Result): boolean =>
      prefix <= untouched && !(isWide && isReshaped) && !pointsInto.some(isAffected);

    for (const old of before.files) {
      if (isAffected(old.path)) continue;
      const file = this.#files.get(old.path) as FileState;
      file.results = Object.fromEntries(Object.entries(old.results).filter(([, result]) => holds(result)));
    }
  }

  /** Returns what was kept for a file, if that still holds. */
  recall(file: ts.SourceFile, name: string): Result | undefined {
    return this.#stateOf(file).results[name];
  }

  keep(file: ts.SourceFile, name: string, result: Result): void {
    this.#stateOf(file).results[name] = result;
  }

  /** At most how many names a cold pass would fail to resolve in the files whose results are kept. */
  get unknownNames(): number {
    return this.#state.unknownNames;
  }

  set unknownNames(count: number) {
    this.#state.unknownNames = count;
  }

  /** Asks that the next run skip nothing. */
  wantCold(): void {
    this.#state.wantsCold = true;
  }

  save(): void {
    ask("remember", this.#key, JSON.stringify(this.#state));
  }

  #stateOf({ fileName }: ts.SourceFile): FileState {
    return this.#files.get(fileName) as FileState;
  }
}

function canHaveHistory(program: ts.Program): boolean {
  // With these the builder knows no references, because all files make one whole.
  const { outFile, module } = program.getCompilerOptions();
  if (outFile || module === ts.ModuleKind.None) return false;

  const own = program.getSourceFiles().filter(({ fileName }) => !isLib(fileName));
  const sources = own.filter((file) => !program.isSourceFileFromExternalLibrary(file));
  if (mayUsePrivatesInACycle(program, sources)) {
    forgetWarmTrees();
    return false;
  }
  return sizeOf(sources) <= mostCharacters;
}

export function sizeOf(files: readonly ts.SourceFile[]): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}
