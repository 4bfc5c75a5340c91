// Makes the graph of imports, from some files to all that they reach outside other packages. The other side is
// pkg/deps.
import * as ts from "typescript";
import { reportIfBroken } from "../project/configs.ts";
import { Loader } from "../project/loader.ts";
import { createSystem, type Request, type System } from "../project/system.ts";
import { AmbientModules } from "./ambient.ts";
import { componentExtensions } from "./components.ts";
import type { Resolution } from "./lookup.ts";
import { isBuiltIn, isCode, matchesPattern, packageOfFile, packageOfModule } from "./names.ts";
import { Resolver, type Behind } from "./resolver.ts";
import { Scanner, type Written } from "./scan.ts";
import { Visits, type Config, type Visit } from "./visits.ts";

interface Import extends Pick<Written, "module" | "kind" | "typeOnly" | "start" | "end" | "erased">, Behind {
  resolved?: string;
  package?: string;
  builtin?: boolean;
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
  readonly #scanner: Scanner;
  readonly #visits: Visits;
  readonly #resolvers = new Map<Config, Resolver>();
  readonly #ambients = new Map<string, AmbientModules>();

  constructor({ request, withErasure }: GraphJob) {
    const purpose = { jsDoc: ts.JSDocParsingMode.ParseForTypeInfo, forced: {}, moreExtensions: componentExtensions };
    this.#loader = new Loader(request, purpose);
    this.#system = rememberingFiles(createSystem(request));
    this.#scanner = new Scanner(withErasure);
    this.#visits = new Visits(this.#loader);
  }

  build(): Graph {
    this.#addRoots();
    const roots = this.#visits.all.map(({ path }) => path);
    const files = new Map<string, File>();
    const missing = new Set<string>();

    // The loop also comes to the visits that it adds.
    for (const visit of this.#visits.all) {
      const file = this.#describe(visit);
      const earlier = files.get(visit.path);
      if (file) files.set(visit.path, earlier ? merged(earlier, file) : file);
      else missing.add(visit.path);
    }
    return { roots, files: [...files.values()], missing: [...missing] };
  }

  #addRoots(): void {
    const loader = this.#loader;
    if (loader.request.files) {
      for (const path of loader.request.files) this.#visits.add(path, loader.configWithoutProgram(path));
      return;
    }

    const main = loader.main();
    for (const config of loader.configs.closure(main)) {
      const parsed = loader.named(config).config;
      this.#reportFaultsOf(config);
      for (const path of parsed.fileNames) this.#visits.addListed(path, loader.listerOf(path, main) ?? config);
    }
  }

  /** A program would report a missing reference, and a graph has none. */
  #reportFaultsOf(config: string): void {
    const { configs } = this.#loader;
    reportIfBroken(configs.read(config));
    configs.reportMissingReference(config);
  }

  #resolverOf(config: Config): Resolver {
    let resolver = this.#resolvers.get(config);
    if (!resolver) {
      if (config !== undefined) this.#reportFaultsOf(config);
      resolver = new Resolver(this.#loader, this.#system, config);
      this.#resolvers.set(config, resolver);
    }
    return resolver;
  }

  #describe(visit: Visit): File | undefined {
    const { path, config } = visit;
    if (!isCode(path)) return this.#system.fileExists(path) ? { file: path, imports: [], configs: [] } : undefined;

    const resolver = this.#resolverOf(config);
    const setting = resolver.settingOf(path);
    const scan = this.#scanner.scan(path, setting);
    if (!scan) return undefined;

    // A change to the tsconfig of a guest's host affects the host's own files.
    const configs = new Set(this.#textsOf(visit.home ?? config));
    const scope = setting.format.packageJsonScope;
    if (scope) configs.add(ts.combinePaths(scope.packageDirectory, "package.json"));

    const imports = scan.imports.flatMap((written) => {
      // The compiler does not look for a module that the same declaration file declares.
      const isOwn = ts.isDeclarationFileName(path) && !written.refersTo && scan.declares.includes(written.module);
      const resolution = isOwn ? unresolved : resolver.resolve(written, path);
      if (visit.home !== undefined && !this.#countsForGuest(written, resolution, visit)) return [];

      for (const manifest of resolution.manifests) configs.add(manifest);
      return this.#follow(written, resolution, visit);
    });
    return { file: path, imports, configs: [...configs] };
  }

  /** A guest's own project has said what its aliases mean, and which packages it imports. */
  #countsForGuest({ module }: Written, { path }: Resolution, guest: Visit): boolean {
    return path !== undefined && this.#visits.takes(path, guest) && !this.#isAlias(module, guest.home);
  }

  #isAlias(module: string, config: Config): boolean {
    const { paths = {} } = this.#resolverOf(config).options;
    return Object.keys(paths).some((alias) => alias !== "*" && matchesPattern(alias, module));
  }

  /** A tsconfig, and all that it extends. */
  #textsOf(config: Config): string[] {
    if (config === undefined) return [];
    const { configFile } = this.#loader.configs.read(config).options;
    return [config, ...((configFile as ts.TsConfigSourceFile).extendedSourceFiles ?? [])];
  }

  /** Describes an import, and adds the files that it leads to. */
  #follow(written: Written, resolution: Resolution, from: Visit): Import {
    const { path, isExternal } = resolution;
    const { module, kind, typeOnly, start, end, erased } = written;
    const described: Import = { module, kind, typeOnly, start, end, erased, resolved: path };

    // The name of one of Node's modules means that, unless the project itself maps it to a file.
    if (!written.refersTo && isBuiltIn(module) && (path === undefined || isExternal)) described.builtin = true;
    if (described.builtin && path === undefined) return described;

    const isInstalled = path !== undefined && !this.#visits.takes(path, from);
    if (!isInstalled) Object.assign(described, this.#resolverOf(from.config).behind(written, resolution, from.path));
    if (path === undefined) {
      this.#explainAbsence(described, written, from);
    } else if (isInstalled || (isExternal && !ts.isExternalModuleNameRelative(module))) {
      described.package = (isExternal ? packageOfModule(module) : undefined) ?? packageOfFile(path);
    }

    const { implementation, others = [], declared } = described;
    for (const target of [path, implementation, ...others, declared]) this.#visits.reach(target, from);
    return described;
  }

  /** Says of an import without a file where it is declared, or which package it seems to be from. */
  #explainAbsence(described: Import, { module, refersTo }: Written, { config }: Visit): void {
    if (refersTo === "path" || ts.isExternalModuleNameRelative(module)) return;

    if (!this.#isAlias(module, config)) described.package = packageOfModule(module);

    const mayBeDeclared = config !== undefined && !refersTo && described.implementation === undefined;
    if (mayBeDeclared) described.declared = this.#ambientsOf(config).fileDeclaring(module);
  }

  #ambientsOf(config: string): AmbientModules {
    let ambients = this.#ambients.get(config);
    if (!ambients) {
      const parsed = this.#loader.named(config).config;
      ambients = new AmbientModules(parsed, this.#resolverOf(config), this.#scanner);
      this.#ambients.set(config, ambients);
    }
    return ambients;
  }
}

/** A file as one project sees it, with those imports that lead to other files under a second project. */
function merged(first: File, second: File): File {
  const keyOf = ({ start, resolved }: Import): string => `${start} ${resolved}`;
  const known = new Set(first.imports.map(keyOf));
  const others = second.imports.filter((found) => found.resolved !== undefined && !known.has(keyOf(found)));
  const resolvedStarts = new Set(others.map(({ start }) => start));
  const kept = first.imports.filter((found) => found.resolved !== undefined || !resolvedStarts.has(found.start));
  return {
    file: first.file,
    imports: [...kept, ...others].sort((a, b) => a.start - b.start),
    configs: [...new Set([...first.configs, ...second.configs])],
  };
}
