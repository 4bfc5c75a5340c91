// Resolves the imports of one project's files, with the compiler's own resolver and without a program.
import * as ts from "typescript";
import { Declarations } from "../project/declarations.ts";
import type { Loader } from "../project/loader.ts";
import { canonicalName, type System } from "../project/system.ts";
import { isComponent } from "./components.ts";
import { fileTypedBy, withoutQuery } from "./names.ts";
import type { Setting, Written } from "./scan.ts";

/** Where an import leads. */
export interface Resolution {
  path: string | undefined;
  /** Whether it was found in a node_modules folder, be that through a link. */
  isExternal: boolean;
  /** The package.json files that have decided it. */
  manifests: readonly string[];
}

export class Resolver {
  readonly options: ts.CompilerOptions;
  readonly #declarations: Declarations;
  /** The files as they would be if the referenced projects were built. */
  readonly #system: System;
  readonly #cache: ts.ModuleResolutionCache;
  readonly #systemForAssets: System;
  readonly #cacheForAssets: ts.ModuleResolutionCache;

  /** The config is undefined for files without a project. */
  constructor(loader: Loader, system: System, config: string | undefined) {
    const { request, configs } = loader;
    this.options = config === undefined ? loader.flags : loader.named(config).config.options;

    const referenced = config === undefined ? [] : configs.closure(config).slice(1);
    this.#declarations = new Declarations(configs, system);
    this.#system = this.#declarations.viewAfter(referenced);
    this.#systemForAssets = withTypesForAllFiles(this.#system);

    const canonical = (name: string): string => canonicalName(request, name);
    this.#cache = ts.createModuleResolutionCache(request.cwd, canonical, this.options);
    const manifests = this.#cache.getPackageJsonInfoCache();
    this.#cacheForAssets = ts.createModuleResolutionCache(request.cwd, canonical, this.options, manifests);
  }

  /** Says how the compiler reads a file, and which package.json has decided that, if any. */
  settingOf(path: string): Setting {
    const name = isComponent(path) ? `${path}.ts` : path;
    const manifests = this.#cache.getPackageJsonInfoCache();
    const format = ts.getImpliedNodeFormatForFileWorker(name, manifests, this.#system, this.options);
    return { options: this.options, format: typeof format === "object" ? format : { impliedNodeFormat: format } };
  }

  resolve({ module, mode, refersTo }: Written, from: string): Resolution {
    if (refersTo === "path") return this.#resolvePath(module, from);
    if (refersTo === "types") return this.resolveTypes(module, from, mode);

    const asWritten = this.#resolveModule(module, from, mode);
    if (asWritten.path !== undefined) return asWritten;

    const bare = withoutQuery(module);
    const asCode = bare === module ? asWritten : this.#resolveModule(bare, from, mode);
    return asCode.path === undefined ? this.#resolveAsset(bare, from, mode) : asCode;
  }

  /** Resolves the name in a reference to types, or in the option "types". */
  resolveTypes(name: string, from: string, mode?: ts.ResolutionMode): Resolution {
    const found = ts.resolveTypeReferenceDirective(name, from, this.options, this.#system, undefined, undefined, mode);
    return this.#resolutionOf(found.resolvedTypeReferenceDirective, found.affectingLocations);
  }

  #resolveModule(module: string, from: string, mode: ts.ResolutionMode): Resolution {
    const found = ts.resolveModuleName(module, from, this.options, this.#system, this.#cache, undefined, mode);
    return this.#resolutionOf(found.resolvedModule, found.affectingLocations);
  }

  /** The compiler finds a file that is no code if that seems to have types. So paths and exports hold for it too. */
  #resolveAsset(module: string, from: string, mode: ts.ResolutionMode): Resolution {
    const system = this.#systemForAssets;
    const found = ts.resolveModuleName(module, from, this.options, system, this.#cacheForAssets, undefined, mode);
    const resolution = this.#resolutionOf(found.resolvedModule, found.affectingLocations);
    return { ...resolution, path: resolution.path && (fileTypedBy(resolution.path) ?? resolution.path) };
  }

  #resolvePath(name: string, from: string): Resolution {
    const path = ts.resolveTripleslashReference(name, from);
    const extensions = ts.hasExtension(path) ? [""] : [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
    const candidates = extensions.map((extension) => path + extension);
    return this.#resolutionOf({ resolvedFileName: candidates.find((file) => this.#system.fileExists(file)) });
  }

  #resolutionOf(found: Found | undefined, manifests: readonly string[] = []): Resolution {
    const path = found?.resolvedFileName;
    return {
      path: path && (this.#declarations.sourceOf(path) ?? path),
      isExternal: found?.isExternalLibraryImport ?? false,
      manifests,
    };
  }
}

/** What the compiler's resolutions of modules and of types have in common. */
interface Found {
  resolvedFileName: string | undefined;
  isExternalLibraryImport?: boolean;
}

/** A file system in which each a.css has an a.d.css.ts. The real path of that is the real path of a.css. */
function withTypesForAllFiles(system: System): System {
  return {
    ...system,
    fileExists: (path) => system.fileExists(fileTypedBy(path) ?? path),
    realpath: (path) => system.realpath(fileTypedBy(path) ?? path),
  };
}
