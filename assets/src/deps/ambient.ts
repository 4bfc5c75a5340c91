// Finds the declare module "virtual:a" that stands for an import without a file. Such a declaration may be in any of a
// project's files, or of those that it takes by "types", so they are read only once an import needs that.
import * as ts from "typescript";
import { isCode, matchesPattern, packageFolderOf } from "./names.ts";
import type { Resolver } from "./resolver.ts";
import type { Scanner } from "./scan.ts";

export class AmbientModules {
  /** The file that declares each name. */
  readonly #files = new Map<string, string>();

  constructor(config: ts.ParsedCommandLine, resolver: Resolver, scanner: Scanner) {
    const folder = ts.getDirectoryPath(config.options.configFilePath as string);
    const from = ts.combinePaths(folder, "index.ts");
    const types = ts.getAutomaticTypeDirectiveNames(config.options, resolver.lookup.system);

    const reached = new Set([
      ...config.fileNames.filter(isCode),
      ...types.flatMap((name) => resolver.lookup.types(name, from).path ?? []),
    ]);
    // The loop also comes to the files that it adds.
    for (const path of reached) {
      const scan = scanner.scan(path, resolver.settingOf(path));
      for (const name of scan?.declares ?? []) {
        if (!this.#files.has(name)) this.#files.set(name, path);
      }
      // A package's declarations come by a reference, or by an import in a file such as env.d.ts.
      const isOwn = packageFolderOf(path) === packageFolderOf(from);
      for (const written of scan?.imports ?? []) {
        const isFollowed = written.refersTo !== undefined || (isOwn && ts.isDeclarationFileName(path));
        const next = isFollowed ? resolver.resolve(written, path).path : undefined;
        if (next !== undefined && isCode(next)) reached.add(next);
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
