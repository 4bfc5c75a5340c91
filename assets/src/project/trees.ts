// Keeps the trees that programs have parsed, so that the next program parses only what is new to it.
import * as ts from "typescript";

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

/** The trees of one request, by their path and by their variant, which stands for all else that they depend on. */
export class Trees {
  readonly #byPath = new Map<string, Map<string, ts.SourceFile>>();

  get(path: string, variant: string, parse: () => ts.SourceFile | undefined): ts.SourceFile | undefined {
    const variants = this.#byPath.get(path) ?? new Map<string, ts.SourceFile>();
    const file = variants.get(variant) ?? parse();
    if (!file) return undefined;

    variants.set(variant, file);
    this.#byPath.set(path, variants);
    return file;
  }

  forget(path: string): void {
    this.#byPath.delete(path);
  }
}
