// One way to call the compiler's resolver: with some options, in some view of the files.
import * as ts from "typescript";
import { Declarations } from "../project/declarations.ts";
import type { Loader } from "../project/loader.ts";
import { canonicalName, type System } from "../project/system.ts";
import { fileTypedBy } from "./names.ts";

/** Where an import leads. */
export interface Resolution {
  path: string | undefined;
  /** Whether it was found in a node_modules folder, be that through a link. */
  isExternal: boolean;
  /** The package.json files that have decided it. */
  manifests: readonly string[];
}

/** What the compiler's resolutions of modules and of types have in common. */
interface Found {
  resolvedFileName: string | undefined;
  isExternalLibraryImport?: boolean;
}

export interface View {
  options: ts.CompilerOptions;
  system: System;
  /** The projects that count as built. Their output stands for its sources. */
  built: string[];
  /** Whether each file seems to have types, which makes the compiler find one that is no code. */
  findsAssets?: boolean;
}

export class Lookup {
  readonly system: System;
  readonly manifests: ts.PackageJsonInfoCache;
  readonly #options: ts.CompilerOptions;
  readonly #declarations: Declarations;
  readonly #cache: ts.ModuleResolutionCache;

  constructor({ request, configs }: Loader, { options, system, built, findsAssets }: View) {
    this.#options = options;
    this.#declarations = new Declarations(configs, system);
    const view = this.#declarations.viewAfter(built);
    this.system = findsAssets ? withTypesForAllFiles(view) : view;
    this.#cache = ts.createModuleResolutionCache(request.cwd, (name) => canonicalName(request, name), options);
    this.manifests = this.#cache.getPackageJsonInfoCache();
  }

  module(name: string, from: string, mode: ts.ResolutionMode): Resolution {
    const found = ts.resolveModuleName(name, from, this.#options, this.system, this.#cache, undefined, mode);
    return this.#resolutionOf(found.resolvedModule, found.affectingLocations);
  }

  /** Resolves the name in a reference to types, or in the option "types". */
  types(name: string, from: string, mode?: ts.ResolutionMode): Resolution {
    const found = ts.resolveTypeReferenceDirective(name, from, this.#options, this.system, undefined, undefined, mode);
    return this.#resolutionOf(found.resolvedTypeReferenceDirective, found.affectingLocations);
  }

  /** Finds the first of some files that exists. */
  firstOf(candidates: string[]): Resolution {
    return this.#resolutionOf({ resolvedFileName: candidates.find((path) => this.system.fileExists(path)) });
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

/** A file system in which each a.css has an a.d.css.ts. The real path of that is the real path of a.css. */
function withTypesForAllFiles(system: System): System {
  return {
    ...system,
    fileExists: (path) => system.fileExists(fileTypedBy(path) ?? path),
    realpath: (path) => system.realpath(fileTypedBy(path) ?? path),
  };
}
