// Finds the source behind an import of a workspace's package, which is linked into node_modules, where no reference of
// the tsconfig says how that package is built.
import * as ts from "typescript";
import type { Loader } from "../project/loader.ts";
import type { System } from "../project/system.ts";
import { Lookup } from "./lookup.ts";
import { packageFolderOf, packageOfModule } from "./names.ts";
import type { Written } from "./scan.ts";

/** The folders into which bundlers usually write, and those that they make in there for each format. */
const outputFolder = /^(?:dist|build|lib|out)(?:\/|$)/;
const formatFolder = /^(?:esm|es|cjs|types|dts|src)\//;

const outputEnding = /\.(?:d\.[cm]?ts|[cm]?js)$/;
const sourceExtensions = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** The ways in which a package can count as built. */
interface Lookups {
  byConfig: Lookup;
  /** These find its types, and the code that runs. */
  byBundler: Lookup[];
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

  /** Resolved is the file to which the import leads as things are, if any. */
  sourceOf({ module, mode }: Written, resolved: string | undefined, from: string): string | undefined {
    const link = this.#linkOf(module, from);
    if (link === undefined) return undefined;
    const { byConfig, byBundler } = this.#lookupsOf(link);

    const { path } = byConfig.module(module, from, mode);
    if (path !== undefined && path !== resolved && !ts.isDeclarationFileName(path)) return path;

    for (const lookup of byBundler) {
      const output = lookup.module(module, from, mode).path;
      const source = output && usualSourceOf(output, link, this.#system);
      if (source) return this.#system.realpath(source);
    }
    return undefined;
  }

  #linkOf(module: string, from: string): string | undefined {
    const name = packageOfModule(module);
    if (name === undefined) return undefined;

    const link = ts.forEachAncestorDirectory(ts.getDirectoryPath(from), (folder) => {
      const candidate = ts.combinePaths(folder, `node_modules/${name}`);
      return this.#system.directoryExists(candidate) ? candidate : undefined;
    });
    const isLinked = link !== undefined && packageFolderOf(this.#system.realpath(link)) === undefined;
    return isLinked ? link : undefined;
  }

  #lookupsOf(link: string): Lookups {
    const known = this.#lookups.get(link);
    if (known) return known;

    const system = this.#system;
    const config = `${system.realpath(link)}/tsconfig.json`;
    const built = system.fileExists(config) ? this.#loader.configs.closure(config) : [];
    const byConfig = new Lookup(this.#loader, { options: this.#options, system, built });

    const byBundler = [false, true].map((noDtsResolution) => {
      const options = { ...this.#options, preserveSymlinks: true, noDtsResolution };
      return new Lookup(this.#loader, { options, system: afterBundling(system, link), built: [] });
    });
    this.#lookups.set(link, { byConfig, byBundler });
    return { byConfig, byBundler };
  }
}

/** Returns the a.js of a package's dist/a.js, or undefined for a path outside such a folder. */
function outputName(path: string, link: string): string | undefined {
  const inPackage = path.startsWith(`${link}/`) ? path.slice(link.length + 1) : "";
  return outputFolder.test(inPackage) ? inPackage.replace(outputFolder, "") : undefined;
}

/** Returns the src/a.ts of a package's dist/a.js or dist/a.d.ts, if it has one. */
function usualSourceOf(output: string, link: string, system: System): string | undefined {
  const name = outputName(output, link);
  if (name === undefined || !outputEnding.test(name)) return undefined;

  const stem = name.replace(outputEnding, "");
  const stems = [stem, stem.replace(formatFolder, "")];
  const candidates = stems.flatMap((one) => sourceExtensions.map((extension) => `${link}/src/${one}${extension}`));
  return candidates.find((candidate) => system.fileExists(candidate));
}

/** A file system in which each of a package's sources has such output. */
function afterBundling(system: System, link: string): System {
  return {
    ...system,
    fileExists: (path) => usualSourceOf(path, link, system) !== undefined || system.fileExists(path),
    directoryExists: (path) => outputName(path, link) !== undefined || system.directoryExists(path),
  };
}
