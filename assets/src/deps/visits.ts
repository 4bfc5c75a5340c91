// The files of a graph that are still to be read, each under a project. A file that is part of several projects, as one
// that code for the browser and for Node both use, is read under each that reaches it.
//
// Where a project imports the source of another without a reference, the compiler reads that under the importer's
// options. So such a file is also read as a guest of the importer, if those could lead to other files than its own.
import * as ts from "typescript";
import { isBroken } from "../project/configs.ts";
import type { Loader } from "../project/loader.ts";
import { isCode, packageFolderOf } from "./names.ts";

/** The path of a tsconfig, or undefined for no project. */
export type Config = string | undefined;

export interface Visit {
  path: string;
  config: Config;
  /** For a guest, its own project. */
  home?: string;
}

/** What is known of a file. */
interface Known {
  /** The projects under which it is read. */
  owners: Set<Config>;
  /** The projects from which it has been reached. */
  importers: Set<Config>;
  /** The redirections of the projects whose guest it is. */
  hosts: Set<string>;
}

export class Visits {
  /** It grows while it is worked through. */
  readonly all: Visit[] = [];
  readonly #loader: Loader;
  readonly #known = new Map<string, Known>();
  readonly #redirections = new Map<string, string>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  #knownOf(path: string): Known {
    const known = this.#known.get(path) ?? { owners: new Set(), importers: new Set(), hosts: new Set() };
    this.#known.set(path, known);
    return known;
  }

  add(path: string, config: Config): void {
    const known = this.#knownOf(path);
    if (known.owners.has(config)) return;
    known.owners.add(config);
    this.all.push({ path, config });
  }

  /**
   * Adds a file that the working folder's project lists. That may be only the base of the projects in its folders,
   * so one of those comes first if it lists the file too.
   */
  addListed(path: string, lister: string): void {
    const { configs, request } = this.#loader;
    const [nearest = lister] = configs.above(ts.getDirectoryPath(path));
    const isInside = !configs.above(ts.getDirectoryPath(lister)).includes(nearest);
    if (isInside && !request.project && !isBroken(configs.read(nearest))) {
      this.add(path, this.#loader.listerOf(path, nearest) ?? lister);
    }
    this.add(path, lister);
  }

  /** Whether a file belongs in the graph. One in an installed package does so only for an importer in the same. */
  takes(path: string, importer: Visit): boolean {
    const folder = packageFolderOf(path);
    return folder === undefined || folder === packageFolderOf(importer.path) || this.#known.has(path);
  }

  /** Adds an imported file, if there is one and it belongs in the graph. */
  reach(path: string | undefined, importer: Visit): void {
    if (path === undefined || !this.takes(path, importer)) return;
    const { importers } = this.#knownOf(path);
    if (importers.has(importer.config)) return;
    importers.add(importer.config);

    const home = isCode(path) ? this.#loader.configOfImported(path, importer.config) : undefined;
    this.add(path, home);
    if (home !== undefined && importer.config !== undefined) this.#addGuest(path, home, importer.config);
  }

  #addGuest(path: string, home: string, host: string): void {
    const { owners, hosts } = this.#knownOf(path);
    if (owners.has(host) || this.#loader.configs.closure(host).includes(home)) return;

    const redirections = this.#redirectionsOf(host);
    if (redirections === "" || redirections === this.#redirectionsOf(home) || hosts.has(redirections)) return;
    hosts.add(redirections);
    this.all.push({ path, config: host, home });
  }

  /** The options by which a project leads imports to files of its choice, as a text that is empty for none. */
  #redirectionsOf(config: string): string {
    const known = this.#redirections.get(config);
    if (known !== undefined) return known;

    const { options } = this.#loader.named(config).config;
    const { customConditions, moduleSuffixes, rootDirs, baseUrl, paths, pathsBasePath } = options;
    const all = [customConditions, moduleSuffixes, rootDirs, baseUrl, paths, pathsBasePath];
    const redirections = all.some(Boolean) ? JSON.stringify(all) : "";
    this.#redirections.set(config, redirections);
    return redirections;
  }
}
