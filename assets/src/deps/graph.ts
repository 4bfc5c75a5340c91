// Makes the graph of imports, from some files to all that they reach outside other packages. The other side is pkg/deps.
import * as ts from "typescript";
import { reportIfBroken } from "../project/configs.ts";
import { Loader } from "../project/loader.ts";
import { createSystem, type Request, type System } from "../project/system.ts";
import { AmbientModules } from "./ambient.ts";
import { componentExtensions } from "./components.ts";
import {
  implementationsOf,
  isBuiltIn,
  isCode,
  matchesPattern,
  packageFolderOf,
  packageOfFile,
  packageOfModule,
} from "./names.ts";
import { Resolver, type Resolution } from "./resolver.ts";
import { scanOf, type Written } from "./scan.ts";

interface Import extends Pick<Written, "module" | "kind" | "typeOnly" | "start" | "end" | "erased"> {
  resolved?: string;
  package?: string;
  builtin?: boolean;
  implementation?: string;
  declared?: string;
}

interface File {
  file: string;
  imports: Import[];
  /** The tsconfigs and the package.json files that have decided its imports. */
  configs: string[];
}

export interface Graph {
  roots: string[];
  files: File[];
  /** The files that a tsconfig lists, and that are not there. */
  missing: string[];
}

/** The path of a tsconfig, or undefined for no project. */
type Config = string | undefined;

const unresolved: Resolution = { path: undefined, isExternal: false, manifests: [] };

export interface GraphJob {
  request: Request;
  /** Whether the imports have to say if they are erased. */
  withErasure: boolean;
}

export function graphOf(job: GraphJob): Graph {
  return new Builder(job).build();
}

/** The compiler tries the same paths for many imports. */
function rememberingFiles(system: System): System {
  const isFile = new Map<string, boolean>();
  function fileExists(path: string): boolean {
    const answer = isFile.get(path) ?? system.fileExists(path);
    isFile.set(path, answer);
    return answer;
  }
  return { ...system, fileExists };
}

class Builder {
  readonly #loader: Loader;
  readonly #system: System;
  readonly #withErasure: boolean;
  readonly #resolvers = new Map<Config, Resolver>();
  readonly #ambients = new Map<string, AmbientModules>();
  /** The project of each file that is in the graph. */
  readonly #reached = new Map<string, Config>();

  constructor({ request, withErasure }: GraphJob) {
    this.#withErasure = withErasure;
    const purpose = { jsDoc: ts.JSDocParsingMode.ParseForTypeInfo, forced: {}, moreExtensions: componentExtensions };
    this.#loader = new Loader(request, purpose);
    this.#system = rememberingFiles(createSystem(request));
  }

  build(): Graph {
    this.#reachRoots();
    const graph: Graph = { roots: [...this.#reached.keys()], files: [], missing: [] };

    // The loop also comes to the files that it adds.
    for (const [path, config] of this.#reached) {
      const file = this.#describe(path, config);
      if (file) graph.files.push(file);
      else graph.missing.push(path);
    }
    return graph;
  }

  #reachRoots(): void {
    const loader = this.#loader;
    if (loader.request.files) {
      for (const path of loader.request.files) this.#reached.set(path, loader.configWithoutProgram(path));
      return;
    }

    const main = loader.main();
    for (const config of loader.configs.closure(main)) {
      const parsed = loader.named(config).config;
      reportIfBroken(parsed);
      for (const path of parsed.fileNames) this.#reached.set(path, loader.listerOf(path, main) ?? config);
    }
  }

  #resolverOf(config: Config): Resolver {
    let resolver = this.#resolvers.get(config);
    if (!resolver) {
      if (config !== undefined) reportIfBroken(this.#loader.configs.read(config));
      resolver = new Resolver(this.#loader, this.#system, config);
      this.#resolvers.set(config, resolver);
    }
    return resolver;
  }

  #describe(path: string, config: Config): File | undefined {
    if (!isCode(path)) return this.#system.fileExists(path) ? { file: path, imports: [], configs: [] } : undefined;

    const resolver = this.#resolverOf(config);
    const setting = resolver.settingOf(path);
    const scan = scanOf(path, { ...setting, withErasure: this.#withErasure });
    if (!scan) return undefined;

    const configs = new Set(this.#textsOf(config));
    const scope = setting.format.packageJsonScope;
    if (scope) configs.add(ts.combinePaths(scope.packageDirectory, "package.json"));

    const imports = scan.imports.map((written) => {
      // The compiler does not look for a module that the same declaration file declares.
      const isOwn = ts.isDeclarationFileName(path) && !written.refersTo && scan.declares.includes(written.module);
      const resolution = isOwn ? unresolved : resolver.resolve(written, path);
      for (const manifest of resolution.manifests) configs.add(manifest);
      return this.#follow(written, resolution, path, config);
    });
    return { file: path, imports, configs: [...configs] };
  }

  /** A tsconfig, and all that it extends. */
  #textsOf(config: Config): string[] {
    if (config === undefined) return [];
    const { configFile } = this.#loader.configs.read(config).options;
    return [config, ...((configFile as ts.TsConfigSourceFile).extendedSourceFiles ?? [])];
  }

  /** Describes an import, and adds the files that it leads to. */
  #follow(written: Written, resolution: Resolution, from: string, config: Config): Import {
    const { module, kind, typeOnly, start, end, erased } = written;
    const described: Import = { module, kind, typeOnly, start, end, erased };
    const { path, isExternal } = resolution;

    // The name of one of Node's modules means that, unless the project itself maps it to a file.
    if (!written.refersTo && isBuiltIn(module) && (path === undefined || isExternal)) described.builtin = true;
    if (path === undefined) {
      if (!described.builtin) this.#explainAbsence(described, written, from, config);
      return described;
    }

    described.resolved = path;
    const isOwn = this.#reach(path, from, config);
    if (!isOwn || (isExternal && !ts.isExternalModuleNameRelative(module))) {
      described.package = (isExternal ? packageOfModule(module) : undefined) ?? packageOfFile(path);
    }
    if (isOwn && !typeOnly) {
      described.implementation = implementationsOf(path).find((file) => this.#system.fileExists(file));
      if (described.implementation) this.#reach(described.implementation, from, config);
    }
    return described;
  }

  /** Says of an import without a file where it is declared, or which package it seems to be from. */
  #explainAbsence(described: Import, { module, refersTo }: Written, from: string, config: Config): void {
    if (refersTo === "path" || ts.isExternalModuleNameRelative(module)) return;

    const { paths = {} } = this.#resolverOf(config).options;
    const isAlias = Object.keys(paths).some((alias) => alias !== "*" && matchesPattern(alias, module));
    if (!isAlias) described.package = packageOfModule(module);

    if (config === undefined || refersTo) return;
    described.declared = this.#ambientsOf(config).fileDeclaring(module);
    if (described.declared) this.#reach(described.declared, from, config);
  }

  #ambientsOf(config: string): AmbientModules {
    let ambients = this.#ambients.get(config);
    if (!ambients) {
      ambients = new AmbientModules(this.#resolverOf(config), this.#system, this.#loader.named(config).config);
      this.#ambients.set(config, ambients);
    }
    return ambients;
  }

  /** Adds a file to the graph, unless it is in an installed package other than its importer's. Says which it is. */
  #reach(path: string, from: string, importer: Config): boolean {
    if (this.#reached.has(path)) return true;

    const folder = packageFolderOf(path);
    if (folder !== undefined && folder !== packageFolderOf(from)) return false;
    this.#reached.set(path, isCode(path) ? this.#loader.configOfImported(path, importer) : undefined);
    return true;
  }
}
