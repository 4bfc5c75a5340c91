// Resolves the imports of one project's files, with the compiler's own resolver and without a program. Where that finds
// nothing, or only declarations, it is asked again in ways that find what a bundler or Node would load.
import * as ts from "typescript";
import type { Loader } from "../project/loader.ts";
import type { System } from "../project/system.ts";
import { isComponent } from "./components.ts";
import { LinkedPackages } from "./linked.ts";
import { Lookup, type Resolution } from "./lookup.ts";
import { fileTypedBy, withoutQuery } from "./names.ts";
import type { Setting, Written } from "./scan.ts";

/** Matches the extension of code, with any .d before it. */
const codeEnding = /(\.d)?\.[cm]?[jt]sx?$/;

/** These are as in pkg/deps. */
export interface Behind {
  implementation?: string;
  others?: string[];
}

export class Resolver {
  readonly options: ts.CompilerOptions;
  /** The compiler's own way. */
  readonly lookup: Lookup;
  readonly #system: System;
  readonly #folder: string;
  readonly #assets: Lookup;
  readonly #implementations: Lookup;
  readonly #linked: LinkedPackages;

  /** The config is undefined for files without a project. */
  constructor(loader: Loader, system: System, config: string | undefined) {
    const options = config === undefined ? loader.flags : loader.named(config).config.options;
    this.options = options;
    this.#linked = new LinkedPackages(loader, system, options);
    this.#system = system;
    this.#folder = config === undefined ? loader.request.cwd : ts.getDirectoryPath(config);

    const built = config === undefined ? [] : loader.configs.closure(config).slice(1);
    this.lookup = new Lookup(loader, { options, system, built });
    this.#assets = new Lookup(loader, { options, system, built: [], findsAssets: true });
    this.#implementations = new Lookup(loader, { options: { ...options, noDtsResolution: true }, system, built: [] });
  }

  /** Says how the compiler reads a file, and which package.json has decided that, if any. */
  settingOf(path: string): Setting {
    const name = isComponent(path) ? `${path}.ts` : path;
    const format = ts.getImpliedNodeFormatForFileWorker(name, this.lookup.manifests, this.#system, this.options);
    return { options: this.options, format: typeof format === "object" ? format : { impliedNodeFormat: format } };
  }

  resolve(written: Written, from: string): Resolution {
    const { module, mode, refersTo } = written;
    if (refersTo === "types") return this.lookup.types(module, from, mode);
    if (refersTo === "path") {
      const path = ts.resolveTripleslashReference(module, from);
      const extensions = ts.hasExtension(path) ? [""] : [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
      return this.lookup.firstOf(extensions.map((extension) => path + extension));
    }

    const asWritten = this.lookup.module(module, from, mode);
    if (asWritten.path !== undefined) return asWritten;
    for (const resolution of this.#otherWays(written, from)) {
      if (resolution.path !== undefined) return resolution;
    }
    return asWritten;
  }

  *#otherWays({ module, mode, kind }: Written, from: string): Generator<Resolution> {
    const bare = withoutQuery(module);
    if (bare !== module) yield this.lookup.module(bare, from, mode);
    yield this.#asset(bare, from, mode);

    // Node's require also tries JSON.
    if (kind === "require") {
      yield this.#asset(`${bare}.json`, from, mode);
      yield this.#asset(`${bare}/index.json`, from, mode);
    }

    // A file without an extension cannot seem to have types. Bundlers serve /a.svg from the project, or from its public
    // folder.
    if (bare.startsWith("/"))
      yield this.lookup.firstOf([this.#folder + bare, `${this.#folder}/public${bare}`].map(ts.normalizePath));
    else if (bare.startsWith(".")) yield this.lookup.firstOf([ts.resolveTripleslashReference(bare, from)]);
  }

  #asset(module: string, from: string, mode: ts.ResolutionMode): Resolution {
    const resolution = this.#assets.module(module, from, mode);
    return { ...resolution, path: resolution.path && (fileTypedBy(resolution.path) ?? resolution.path) };
  }

  /** Returns the files that are behind an import, apart from the one to which it resolves. */
  behind(written: Written, resolution: Resolution, from: string): Behind {
    if (written.refersTo) return {};
    const resolved = resolution.path;
    const linked = this.#linked.behind(written, resolution, from);

    const candidates = written.typeOnly
      ? [linked?.types ?? linked?.code]
      : [linked?.code ?? this.#codeBehind(written, resolved, from), linked?.types, ...(linked?.others ?? [])];

    // The first is the code that runs.
    const [first, ...rest] = new Set(candidates.filter((path) => path !== undefined));
    const others = rest.filter((path) => path !== resolved);
    return { implementation: first === resolved ? undefined : first, others: others.length > 0 ? others : undefined };
  }

  #codeBehind(written: Written, resolved: string | undefined, from: string): string | undefined {
    if (resolved === undefined) return undefined;
    const named = this.#fileAsNamed(written.module, resolved);
    if (named !== undefined || !ts.isDeclarationFileName(resolved)) return named ?? resolved;
    return this.#implementations.module(written.module, from, written.mode).path;
  }

  /** Finds the a.css of a.d.css.ts or a.css.d.ts, and the A.svelte that the compiler passes over for A.svelte.ts. */
  #fileAsNamed(module: string, resolved: string): string | undefined {
    const path = fileTypedBy(resolved) ?? resolved.replace(codeEnding, "");
    const name = ts.getBaseFileName(path);
    const isNamed = ts.hasExtension(name) && name === ts.getBaseFileName(withoutQuery(module));
    return isNamed && this.#system.fileExists(path) ? path : undefined;
  }
}
