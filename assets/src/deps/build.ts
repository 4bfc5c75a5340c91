// Says from which source a workspace's package makes each of its outputs, whether that is on the disk yet or not.
import * as ts from "typescript";
import type { Configs } from "../project/configs.ts";
import { foldersAbove } from "../project/declarations.ts";
import type { System } from "../project/system.ts";
import { isComponent } from "./components.ts";
import { isCode } from "./names.ts";

/** The folders into which bundlers usually write, and those that they make in there for each format. */
const outputFolder = /^(?:dist|build|lib|out)(?:\/|$)/;
const formatFolder = /^(?:esm|es|cjs|types|dts|src)\//;

const outputEnding = /\.(?:d\.[cm]?ts|[cm]?js)$/;
const sourceExtensions = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** Sources, by the paths of their outputs. */
type Sources = Map<string, string>;

export class PackageBuild {
  readonly #system: System;
  readonly #link: string;
  readonly #folder: string;
  readonly #compiled: Sources;

  /** The link is the package's path in node_modules. */
  constructor(configs: Configs, system: System, link: string) {
    this.#system = system;
    this.#link = link;
    this.#folder = system.realpath(link);

    const config = `${this.#folder}/tsconfig.json`;
    const projects = system.fileExists(config) ? configs.closure(config) : [];
    const ignoreCase = !system.useCaseSensitiveFileNames;
    this.#compiled = new Map(projects.flatMap((project) => [...compiledBy(configs.read(project), ignoreCase)]));
  }

  /** Returns the source of an output: that which the package's tsconfig names, or else the usual one. */
  sourceOf(output: string): string | undefined {
    const path = this.#withoutLink(output);
    return this.#compiled.get(path) ?? this.#usualSourceOf(path);
  }

  /** Whether a file lies where a build writes. */
  mayWrite(path: string): boolean {
    const real = this.#withoutLink(path);
    return this.#compiled.has(real) || this.#outputName(real) !== undefined;
  }

  /** Is like mayWrite, apart from a folder called lib, in which people write code too. */
  writes(path: string): boolean {
    const real = this.#withoutLink(path);
    return this.#compiled.has(real) || (this.mayWrite(real) && !real.startsWith(`${this.#folder}/lib/`));
  }

  /** A file system in which each source has its output. */
  view(): System {
    const system = this.#system;
    const folders = foldersAbove(this.#compiled.keys());
    const isOutputFolder = (path: string): boolean => folders.has(path) || this.#outputName(path) !== undefined;
    return {
      ...system,
      fileExists: (path) => system.fileExists(path) || this.sourceOf(path) !== undefined,
      directoryExists: (path) =>
        system.directoryExists(path) || isOutputFolder(ts.removeTrailingDirectorySeparator(this.#withoutLink(path))),
    };
  }

  #withoutLink(path: string): string {
    return path.startsWith(`${this.#link}/`) ? this.#folder + path.slice(this.#link.length) : path;
  }

  /** Returns the a.js of dist/a.js, or undefined for a path outside such a folder. */
  #outputName(path: string): string | undefined {
    const inPackage = path.startsWith(`${this.#folder}/`) ? path.slice(this.#folder.length + 1) : "";
    return outputFolder.test(inPackage) ? inPackage.replace(outputFolder, "") : undefined;
  }

  /** Returns the src/a.ts of dist/a.js or dist/a.d.ts, and the src/a.css of dist/a.css, if there is one. */
  #usualSourceOf(output: string): string | undefined {
    const name = this.#outputName(output);
    if (name === undefined) return undefined;

    const names = [name, name.replace(formatFolder, "")].flatMap(sourceNamesOf);
    const candidates = names.map((one) => `${this.#folder}/src/${one}`);
    return candidates.find((candidate) => this.#system.fileExists(candidate));
  }
}

/** Code is compiled, and any other file is copied. */
function sourceNamesOf(output: string): string[] {
  if (outputEnding.test(output)) return sourceExtensions.map((extension) => output.replace(outputEnding, extension));
  return isCode(output) ? [] : [output];
}

function compiledBy(config: ts.ParsedCommandLine, ignoreCase: boolean): Sources {
  const { options, fileNames } = config;
  const root = ts.getCommonSourceDirectoryOfConfig(config, ignoreCase);

  const sources: Sources = new Map();
  for (const source of fileNames) {
    if (ts.isDeclarationFileName(source) || isComponent(source)) continue;
    if (!source.endsWith(".json")) {
      const declarations = ts.getOutputDeclarationFileName(source, config, ignoreCase, () => root);
      sources.set(declarations, source);
    }
    if (options.outDir !== undefined) {
      const moved = ts.combinePaths(options.outDir, ts.getRelativePathFromDirectory(root, source, ignoreCase));
      sources.set(ts.changeExtension(ts.normalizePath(moved), ts.getOutputExtension(source, options)), source);
    }
  }
  return sources;
}
