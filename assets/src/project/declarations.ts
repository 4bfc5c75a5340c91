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

/** Origins, by the paths of their declaration files. */
type Origins = Map<string, Origin>;

function findOrigins(project: string, config: ts.ParsedCommandLine, ignoreCase: boolean): Origins {
  // Finding this takes time in the number of files, so it must not be done for each.
  const root = ts.getCommonSourceDirectoryOfConfig(config, ignoreCase);
  const { outFile } = config.options;

  const origins: Origins = new Map();
  for (const source of config.fileNames) {
    if (ts.isDeclarationFileName(source) || source.endsWith(".json")) continue;
    const output = outFile
      ? ts.changeExtension(outFile, ".d.ts")
      : ts.getOutputDeclarationFileName(source, config, ignoreCase, () => root);
    origins.set(output, { project, source });
  }
  return origins;
}

/** The folders that hold some files, and all the folders above those. */
export function foldersAbove(files: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const file of files) {
    // The root is its own parent, so the walk ends there at the latest.
    let folder = ts.getDirectoryPath(file);
    while (!folders.has(folder)) {
      folders.add(folder);
      folder = ts.getDirectoryPath(folder);
    }
  }
  return folders;
}

/** Writes the declarations of a program, or of one file, whatever its errors and without checking it. */
export function emitDeclarations(program: ts.Program, file?: ts.SourceFile): Map<string, string> {
  const written = new Map<string, string>();
  const write = (path: string, text: string): void => {
    written.set(path, text);
  };
  const onlyDeclarations = true;
  const despiteErrors = true;
  program.emit(file, write, undefined, onlyDeclarations, undefined, despiteErrors);
  return written;
}

export class Declarations {
  readonly #configs: Configs;
  readonly #system: System;
  readonly #programOf: ((project: string) => ts.Program) | undefined;
  readonly #originsByProject = new Map<string, Origins>();
  /** The texts of the declaration files, by their paths. */
  readonly #texts = new Map<string, string>();
  /** The projects whose declarations are written, or are being written. */
  readonly #built = new Set<string>();

  /** Without programs, the declaration files exist and have no text. */
  constructor(configs: Configs, system: System, programOf?: (project: string) => ts.Program) {
    this.#configs = configs;
    this.#system = system;
    this.#programOf = programOf;
  }

  /** The file system after some projects are built. What lies on the disk there may be stale. */
  viewAfter(projects: string[]): BuiltView {
    const system = this.#system;
    const files = new Map(projects.flatMap((project) => [...this.#originsIn(project)]));
    if (files.size === 0) return { ...system, isInMemory: () => false };

    const folders = foldersAbove(files.keys());
    // A workspace's package is reached through a link in node_modules.
    const real = (path: string): string => (path.includes("/node_modules/") ? system.realpath(path) : path);
    const isBuilt = (path: string): boolean => ts.isDeclarationFileName(path) && files.has(real(path));
    const isBuiltFolder = (path: string): boolean => folders.has(ts.removeTrailingDirectorySeparator(real(path)));
    return {
      ...system,
      isInMemory: isBuilt,
      fileExists: (path) => isBuilt(path) || system.fileExists(path),
      directoryExists: (path) => system.directoryExists(path) || isBuiltFolder(path),
      readFile: (path) => (isBuilt(path) ? this.#read(real(path), files) : system.readFile(path)),
    };
  }

  /** Takes a project's declarations from among some files that have been written for it. */
  keep(project: string, written: Map<string, string>): void {
    this.#built.add(project);
    for (const path of this.#originsIn(project).keys()) {
      const text = written.get(path);
      if (text !== undefined) this.#texts.set(path, text);
    }
  }

  /** Whether some files include all the declarations of a project. */
  areAllAmong(project: string, written: Map<string, string>): boolean {
    return [...this.#originsIn(project).keys()].every((path) => written.has(path));
  }

  /** The origin of a declaration file that is only in memory. */
  originOf(path: string): Origin | undefined {
    return this.#texts.has(path) ? this.#findOrigin(path) : undefined;
  }

  /** The source of a declaration file in one of the views so far, whether that is written or not. */
  sourceOf(path: string): string | undefined {
    return ts.isDeclarationFileName(path) ? this.#findOrigin(path)?.source : undefined;
  }

  #findOrigin(path: string): Origin | undefined {
    for (const origins of this.#originsByProject.values()) {
      if (origins.has(path)) return origins.get(path);
    }
    return undefined;
  }

  #originsIn(project: string): Origins {
    let origins = this.#originsByProject.get(project);
    if (!origins) {
      const ignoreCase = !this.#system.useCaseSensitiveFileNames;
      origins = findOrigins(project, this.#configs.read(project), ignoreCase);
      this.#originsByProject.set(project, origins);
    }
    return origins;
  }

  /** Builds a project when the first of its declaration files is read. */
  #read(path: string, files: Origins): string | undefined {
    const { project } = files.get(path) as Origin;
    if (this.#programOf && !this.#built.has(project)) {
      // It is marked first, because references may be circular.
      this.#built.add(project);
      this.keep(project, emitDeclarations(this.#programOf(project)));
    }
    return this.#texts.get(path);
  }
}
