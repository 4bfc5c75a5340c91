// Finds the declare module "virtual:a" that stands for an import without a file. Such a declaration may be in any of a
// project's declaration files, or of those that it takes by "types", so they are read only once an import needs that.
import * as ts from "typescript";
import type { System } from "../project/system.ts";
import { matchesPattern } from "./names.ts";
import type { Resolver } from "./resolver.ts";
import { scanOf } from "./scan.ts";

export class AmbientModules {
  /** The file that declares each name. */
  readonly #files = new Map<string, string>();

  constructor(resolver: Resolver, system: System, config: ts.ParsedCommandLine) {
    const folder = ts.getDirectoryPath(config.options.configFilePath as string);
    const from = ts.combinePaths(folder, "index.ts");
    const types = ts.getAutomaticTypeDirectiveNames(config.options, system);

    const reached = new Set([
      ...config.fileNames.filter((path) => ts.isDeclarationFileName(path)),
      ...types.flatMap((name) => resolver.resolveTypes(name, from).path ?? []),
    ]);
    // The loop also comes to the files that it adds.
    for (const path of reached) {
      const scan = scanOf(path, resolver.settingOf(path));
      for (const name of scan?.declares ?? []) {
        if (!this.#files.has(name)) this.#files.set(name, path);
      }
      for (const written of scan?.imports ?? []) {
        const next = written.refersTo ? resolver.resolve(written, path).path : undefined;
        if (next !== undefined) reached.add(next);
      }
    }
  }

  /** A name that starts with *, such as *.svg, gives a type to files, and says nothing about whether they exist. */
  fileDeclaring(module: string): string | undefined {
    const exact = this.#files.get(module);
    if (exact !== undefined) return exact;

    for (const [name, path] of this.#files) {
      if (!name.startsWith("*") && matchesPattern(name, module)) return path;
    }
    return undefined;
  }
}
