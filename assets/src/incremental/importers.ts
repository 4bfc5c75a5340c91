import * as ts from "typescript";
import { isLib } from "../project/libs.ts";

/** Which files refer to which, as the compiler's builder finds it. */
export class Importers {
  readonly #program: ts.Program;
  readonly #references: ts.BuilderState["referencedMap"];

  constructor(program: ts.Program) {
    // The builder insists on versions, which only its own comparison would read.
    for (const file of program.getSourceFiles()) file.version = "unused";
    this.#program = program;
    this.#references = ts.BuilderState.create(program).referencedMap;
  }

  of(path: string): string[] {
    const { resolvedPath } = this.#program.getSourceFile(path) as ts.SourceFile;
    const importers = [...(this.#references.getKeys(resolvedPath) ?? [])];
    const names = importers.flatMap((importer) => this.#program.getSourceFileByPath(importer)?.fileName ?? []);
    // The builder has every file refer to an ambient module that is declared twice. A lib file never uses one.
    return names.filter((name) => !isLib(name));
  }

  /** Some files, and all that reach them. */
  closure(paths: Set<string>): Set<string> {
    const reached = new Set(paths);
    // The loop also comes to the files that it adds.
    for (const path of reached) {
      for (const importer of this.of(path)) reached.add(importer);
    }
    return reached;
  }
}
