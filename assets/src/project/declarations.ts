// The declaration files that tsc -b would write for referenced projects, in memory. Through them a project
// sees the types that its references infer under their own options.
import * as ts from "typescript";
import type { Configs } from "./configs.ts";
import type { BuiltView } from "./host.ts";
import type { System } from "./system.ts";

/** Where a declaration file comes from. */
export interface Origin {
  project: string;
  source: string;
}

function originsIn(configs: Configs, project: string, ignoreCase: boolean): Map<string, Origin> {
  const config = configs.read(project);
  const { outFile } = config.options;
  const sources = config.fileNames.filter((name) => !ts.isDeclarationFileName(name) && !name.endsWith(".json"));
  // Finding this takes time in the number of files, so it must not be done for each.
  const root = ts.getCommonSourceDirectoryOfConfig(config, ignoreCase);
  const outputOf = (source: string): string =>
    outFile
      ? ts.changeExtension(outFile, ".d.ts")
      : ts.getOutputDeclarationFileName(source, config, ignoreCase, () => root);
  return new Map(sources.map((source) => [outputOf(source), { project, source }]));
}

/** Writes the declarations of a program, or of one file, whatever its errors and without checking it. */
export function emitDeclarations(program: ts.Program, file?: ts.SourceFile): Map<string, string> {
  const written = new Map<string, string>();
  program.emit(file, (path, text) => void written.set(path, text), undefined, true, undefined, true);
  return written;
}

export class Declarations {
  readonly #configs: Configs;
  readonly #system: System;
  readonly #programOf: (project: string) => ts.Program;
  readonly #origins = new Map<string, Map<string, Origin>>();
  readonly #texts = new Map<string, string>();
  readonly #built = new Set<string>();

  constructor(configs: Configs, system: System, programOf: (project: string) => ts.Program) {
    this.#configs = configs;
    this.#system = system;
    this.#programOf = programOf;
  }

  /** The file system after some projects are built. What lies on the disk there may be stale. */
  viewAfter(projects: string[]): BuiltView {
    const system = this.#system;
    const files = new Map(projects.flatMap((project) => [...this.#originsIn(project)]));
    if (files.size === 0) return { ...system, isInMemory: () => false };

    const folders = new Set<string>();
    for (const file of files.keys()) {
      for (let folder = ts.getDirectoryPath(file); !folders.has(folder); folder = ts.getDirectoryPath(folder))
        folders.add(folder);
    }
    // A workspace's package is reached through a link in node_modules.
    const real = (path: string): string => (path.includes("/node_modules/") ? system.realpath(path) : path);
    const isBuilt = (path: string): boolean => ts.isDeclarationFileName(path) && files.has(real(path));
    return {
      ...system,
      isInMemory: isBuilt,
      fileExists: (path) => isBuilt(path) || system.fileExists(path),
      directoryExists: (path) =>
        system.directoryExists(path) || folders.has(ts.removeTrailingDirectorySeparator(real(path))),
      readFile: (path) => (isBuilt(path) ? this.#read(real(path), files) : system.readFile(path)),
    };
  }

  /** Takes the declarations from a project's program while that is at hand. What an emit has written goes first. */
  keep(project: string, program: ts.Program, emitted = new Map<string, string>()): void {
    this.#built.add(project);
    const paths = [...this.#originsIn(project).keys()];
    const missing = paths.every((path) => emitted.has(path)) ? undefined : emitDeclarations(program);
    for (const path of paths) {
      const text = emitted.get(path) ?? missing?.get(path);
      if (text !== undefined) this.#texts.set(path, text);
    }
  }

  /** The origin of a declaration file that is only in memory. */
  originOf(path: string): Origin | undefined {
    if (!this.#texts.has(path)) return undefined;
    return [...this.#origins.values()].find((origins) => origins.has(path))?.get(path);
  }

  #originsIn(project: string): Map<string, Origin> {
    const origins =
      this.#origins.get(project) ?? originsIn(this.#configs, project, !this.#system.useCaseSensitiveFileNames);
    this.#origins.set(project, origins);
    return origins;
  }

  #read(path: string, files: Map<string, Origin>): string | undefined {
    const { project } = files.get(path) as Origin;
    if (!this.#built.has(project)) {
      // It is marked first, because references may be circular.
      this.#built.add(project);
      this.keep(project, this.#programOf(project));
    }
    return this.#texts.get(path);
  }
}
