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

const declarationEnding = /\.d\.[cm]?ts$/;
const sourceExtensions = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

export class LinkedPackages {
  readonly #loader: Loader;
  readonly #system: System;
  readonly #options: ts.CompilerOptions;
  /** By the path of a link. */
  readonly #lookups = new Map<string, Lookup[]>();

  /** The options are those of the importing project. */
  constructor(loader: Loader, system: System, options: ts.CompilerOptions) {
    this.#loader = loader;
    this.#system = system;
    this.#options = options;
  }

  sourceOf({ module, mode }: Written, from: string): string | undefined {
    const link = this.#linkOf(module, from);
    if (link === undefined) return undefined;

    for (const lookup of this.#lookupsOf(link)) {
      const { path } = lookup.module(module, from, mode);
      if (path !== undefined && !ts.isDeclarationFileName(path)) return path;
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

  /** The package counts as built by its own tsconfig, and then as built by a bundler. */
  #lookupsOf(link: string): Lookup[] {
    const known = this.#lookups.get(link);
    if (known) return known;

    const system = this.#system;
    const config = `${system.realpath(link)}/tsconfig.json`;
    const built = system.fileExists(config) ? this.#loader.configs.closure(config) : [];
    const options = { ...this.#options, preserveSymlinks: false };
    const lookups = [
      new Lookup(this.#loader, { options, system: withoutScripts(system, link), built }),
      new Lookup(this.#loader, { options, system: afterBundling(withoutScripts(system, link), link), built: [] }),
    ];
    this.#lookups.set(link, lookups);
    return lookups;
  }
}

/** Hides the JavaScript that a bundler has written in a package, which would pass for its source. */
function withoutScripts(system: System, link: string): System {
  const isOutput = (path: string): boolean => ts.hasJSFileExtension(path) && outputName(path, link) !== undefined;
  return { ...system, fileExists: (path) => !isOutput(path) && system.fileExists(path) };
}

/** Returns the a.js of a package's dist/a.js, or undefined for a path outside such a folder. */
function outputName(path: string, link: string): string | undefined {
  const inPackage = path.startsWith(`${link}/`) ? path.slice(link.length + 1) : "";
  return outputFolder.test(inPackage) ? inPackage.replace(outputFolder, "") : undefined;
}

/** A file system in which a package's src/a.ts has a dist/a.d.ts. The real path of that is the source. */
function afterBundling(system: System, link: string): System {
  function sourceOf(path: string): string | undefined {
    const name = outputName(path, link);
    if (name === undefined || !declarationEnding.test(name)) return undefined;

    const stem = name.replace(declarationEnding, "");
    const stems = [stem, stem.replace(formatFolder, "")];
    const candidates = stems.flatMap((one) => sourceExtensions.map((extension) => `${link}/src/${one}${extension}`));
    return candidates.find((candidate) => system.fileExists(candidate));
  }

  return {
    ...system,
    fileExists: (path) => sourceOf(path) !== undefined || system.fileExists(path),
    directoryExists: (path) => outputName(path, link) !== undefined || system.directoryExists(path),
    realpath: (path) => system.realpath(sourceOf(path) ?? path),
  };
}
