// The files of a graph that are still to be read, each under a project. A file that is part of several projects, as one
// that code for the browser and for Node both use, is read under each that reaches it.
import type { Loader } from "../project/loader.ts";
import { isCode, packageFolderOf } from "./names.ts";

/** The path of a tsconfig, or undefined for no project. */
export type Config = string | undefined;

export interface Visit {
  path: string;
  config: Config;
}

export class Visits {
  /** It grows while it is worked through. */
  readonly all: Visit[] = [];
  readonly #loader: Loader;
  /** For each file, the projects under which it is read, and those from which it has been reached. */
  readonly #known = new Map<string, { owners: Set<Config>; importers: Set<Config> }>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  add(path: string, config: Config): void {
    const known = this.#known.get(path) ?? { owners: new Set(), importers: new Set() };
    this.#known.set(path, known);
    if (known.owners.has(config)) return;
    known.owners.add(config);
    this.all.push({ path, config });
  }

  /** Whether a file belongs in the graph. One in an installed package does so only for an importer in the same. */
  takes(path: string, importer: Visit): boolean {
    const folder = packageFolderOf(path);
    return folder === undefined || folder === packageFolderOf(importer.path) || this.#known.has(path);
  }

  /** Adds an imported file, if there is one and it belongs in the graph. */
  reach(path: string | undefined, importer: Visit): void {
    if (path === undefined || !this.takes(path, importer)) return;
    if (this.#known.get(path)?.importers.has(importer.config)) return;

    this.add(path, isCode(path) ? this.#loader.configOfImported(path, importer.config) : undefined);
    this.#known.get(path)?.importers.add(importer.config);
  }
}
