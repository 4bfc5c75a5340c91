// Finds the files behind an import of a workspace's package, which is linked into node_modules. The import is resolved
// again as if the package were built, once for its types and once for each platform, and each output leads to its
// source.
import * as ts from "typescript";
import type { Loader } from "../project/loader.ts";
import type { System } from "../project/system.ts";
import { PackageBuild } from "./build.ts";
import { Lookup, type Resolution } from "./lookup.ts";
import { fileTypedBy, packageFolderOf, packageOfModule, withoutQuery } from "./names.ts";
import type { Written } from "./scan.ts";

/** The conditions in "exports" by which Node or a bundler may pick other code than the project's options do. */
const platforms = ["node", "browser"];

/** What an import of a linked package leads to. */
export interface Linked {
  /** The source of the code that runs under the project's options. */
  code: string | undefined;
  /** The source of the types. */
  types: string | undefined;
  /** The code for other platforms, and code that may be no output after all. */
  others: string[];
}

/** The ways to resolve an import of one package. */
interface Lookups {
  build: PackageBuild;
  types: Lookup;
  assets: Lookup;
  /** The first is for the project's own conditions. */
  code: Lookup[];
}

export class LinkedPackages {
  readonly #loader: Loader;
  readonly #system: System;
  readonly #options: ts.CompilerOptions;
  /** By the path of a link. */
  readonly #lookups = new Map<string, Lookups>();

  /** The options are those of the importing project. */
  constructor(loader: Loader, system: System, options: ts.CompilerOptions) {
    this.#loader = loader;
    this.#system = system;
    this.#options = options;
  }

  /** The resolution is where the import leads as things are. The result is undefined for any other import. */
  behind(written: Written, resolution: Resolution, from: string): Linked | undefined {
    const link = this.#linkOf(written.module, resolution, from);
    if (link === undefined) return undefined;
    const { build, types, assets, code } = this.#lookupsOf(link);

    const find = (lookup: Lookup): string | undefined =>
      lookup.module(withoutQuery(written.module), from, written.mode).path;
    const sourceOf = (output: string | undefined): string | undefined => this.#real(output && build.sourceOf(output));

    const typed = find(types);
    const outputs = code.map(find);
    const isCode = typed !== undefined || outputs[0] !== undefined;
    const main = isCode ? outputs[0] : fileTypedBy(find(assets) ?? "");

    // A bundle may be named after its package. Then only its types lead to the source.
    const isBundle = main === undefined || build.mayWrite(main);
    const typesSource = sourceOf(typed);
    const source = sourceOf(main) ?? (isBundle ? typesSource : undefined);

    const handWritten = outputs.filter((output) => output !== undefined && !build.writes(output));
    const others = [...outputs.map(sourceOf), ...handWritten.map((output) => this.#real(output))];
    return { code: source, types: typesSource, others: others.filter((path) => path !== undefined) };
  }

  /** Returns the path without links of a file that is on the disk. */
  #real(path: string | undefined): string | undefined {
    return path !== undefined && this.#system.fileExists(path) ? this.#system.realpath(path) : undefined;
  }

  #linkOf(module: string, { manifests }: Resolution, from: string): string | undefined {
    // The "imports" of a package.json may lead to another package.
    const link = module.startsWith("#")
      ? manifests.map(packageFolderOf).findLast(Boolean)
      : this.#installed(packageOfModule(module), from);

    const isLinked = link !== undefined && packageFolderOf(this.#system.realpath(link)) === undefined;
    return isLinked ? link : undefined;
  }

  #installed(name: string | undefined, from: string): string | undefined {
    if (name === undefined) return undefined;
    return ts.forEachAncestorDirectory(ts.getDirectoryPath(from), (folder) => {
      const candidate = ts.combinePaths(folder, `node_modules/${name}`);
      return this.#system.directoryExists(candidate) ? candidate : undefined;
    });
  }

  #lookupsOf(link: string): Lookups {
    const known = this.#lookups.get(link);
    if (known) return known;

    const build = new PackageBuild(this.#loader.configs, this.#system, link);
    const view = { options: { ...this.#options, preserveSymlinks: true }, system: build.view(), built: [] };
    const forCode = (more: string[]): Lookup => {
      const customConditions = [...(this.#options.customConditions ?? []), ...more];
      const options = { ...view.options, customConditions, noDtsResolution: true };
      return new Lookup(this.#loader, { ...view, options });
    };

    const lookups = {
      build,
      types: new Lookup(this.#loader, view),
      assets: new Lookup(this.#loader, { ...view, findsAssets: true }),
      code: [forCode([]), ...platforms.map((platform) => forCode([platform]))],
    };
    this.#lookups.set(link, lookups);
    return lookups;
  }
}
