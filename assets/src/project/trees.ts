// Keeps the trees that programs have parsed, so that the next program parses only what is new to it.
import * as ts from "typescript";
import type { Request, System } from "./system.ts";

/** How each tree was parsed. */
const parseOptions = new WeakMap<ts.SourceFile, ts.CreateSourceFileOptions>();

export function parseFile(
  path: string,
  text: string,
  options: ts.CreateSourceFileOptions,
  kind?: ts.ScriptKind,
): ts.SourceFile {
  const file = ts.createSourceFile(path, text, options, false, kind);
  parseOptions.set(file, options);
  return file;
}

/** A new tree of a program's file, without what the binder has written into the program's. */
export function pristine(file: ts.SourceFile): ts.SourceFile {
  const options = parseOptions.get(file) ?? file.languageVersion;
  return ts.createSourceFile(file.fileName, file.text, options, false, file.scriptKind);
}

/** The tree that a program's file would have with another text. Its nodes have their parents. */
export function parseLike(file: ts.SourceFile, text: string): ts.SourceFile {
  const options = parseOptions.get(file) ?? file.languageVersion;
  return ts.createSourceFile(file.fileName, text, options, true, file.scriptKind);
}

/** By their path, and then by their variant, which stands for all else that they depend on. */
type TreesByPath = Map<string, Map<string, ts.SourceFile>>;

/** The trees of one request. Those of the request before it may serve again. */
export class Trees {
  readonly #byPath: TreesByPath = new Map();
  #earlier: TreesByPath = new Map();

  get(
    path: string,
    variant: string,
    system: System,
    parse: (text: string) => ts.SourceFile,
  ): ts.SourceFile | undefined {
    const variants = this.#byPath.get(path) ?? new Map<string, ts.SourceFile>();
    const known = variants.get(variant);
    if (known) return known;

    const text = system.readFile(path);
    if (text === undefined) return undefined;
    const earlier = this.#earlier.get(path)?.get(variant);
    const file = earlier?.text === text ? earlier : parse(text);

    variants.set(variant, file);
    this.#byPath.set(path, variants);
    return file;
  }

  forget(path: string): void {
    this.#byPath.delete(path);
  }

  /** The trees for the next request, which reads each file again, and parses only those that have changed. */
  next(): Trees {
    const next = new Trees();
    // A request that has failed early has made no use of the trees before it, and has none of its own.
    next.#earlier = this.#byPath.size > 0 ? this.#byPath : this.#earlier;
    return next;
  }
}

/** Those of the last run in an isolate that is kept warm. */
let lastTrees = new Trees();

/** Keeps the next run from using any tree of this one. */
export function forgetWarmTrees(): void {
  lastTrees = new Trees();
}

/** The trees for a run of a check, an emit or a lint. */
export function treesForRun({ isWarm }: Request): Trees {
  if (!isWarm) return new Trees();
  lastTrees = lastTrees.next();
  return lastTrees;
}
