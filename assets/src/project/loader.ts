// Answers, for every command, which project owns a file, and under which options.
//
// As in the editor, the search goes up through the configs above the file. At each, the file belongs to the
// project that lists it, among that config and its references; or else to the one that imports it. A file
// that none lists or imports is a stray. It borrows the options and the files of the nearest project, in
// a program of its own, so that it changes nothing for that project.
//
// Flags change the projects that the request names: by a config, or by files of theirs.
import * as ts from "typescript";
import { Configs, flagsOf, isAboutNoFiles, reportIfBroken, withOptions } from "./configs.ts";
import { createHost, createProgram, type BuiltView, type HostParts } from "./host.ts";
import { Refusal, type Request } from "./system.ts";
import { Trees } from "./trees.ts";

export interface Project {
  /** That of its config, or for strays of the borrowed one. It is undefined if there is none at all. */
  readonly path: string | undefined;
  readonly config: ts.ParsedCommandLine;
  /** Whether the request names it, so that the flags apply. */
  readonly named: boolean;
  readonly strays: readonly string[];
}

/** What the programs are for. */
export interface Purpose {
  jsDoc: ts.JSDocParsingMode;
  /** Options for every program, which change no type. */
  forced: ts.CompilerOptions;
  /** A jsconfig.json turns output off unless it says otherwise. It is then for editors, and a named file is emitted without it. */
  emits?: boolean;
}

/** Where a file belongs. */
interface Home {
  path: string | undefined;
  isStray: boolean;
}

function commonLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1);
}

export class Loader {
  readonly request: Request;
  readonly configs: Configs;
  readonly flags: ts.CompilerOptions;
  readonly #forced: ts.CompilerOptions;
  readonly #emits: boolean;
  readonly #parts: HostParts;
  readonly #homes = new Map<string, Home>();
  readonly #imported = new Map<string, Set<string>>();
  readonly #named = new Map<string, Project>();
  readonly #unnamed = new Map<string, Project>();
  readonly #ofStrays = new Map<string | undefined, Project>();

  constructor(request: Request, { jsDoc, forced, emits = false }: Purpose, trees = new Trees()) {
    this.request = request;
    this.configs = new Configs(request);
    this.flags = flagsOf(request);
    this.#forced = forced;
    this.#emits = emits;
    this.#parts = { jsDoc, trees, configs: this.configs };
  }

  /** The config that the request names, or else that of the working folder. */
  main(): string {
    const path = this.request.project ?? this.configs.above(this.request.cwd)[0];
    if (!path)
      throw new Refusal("there is no tsconfig.json in the working folder or above it; name a project, or some files");
    return path;
  }

  /** The projects that a config stands for: itself, or for a solution without files of its own, its members. */
  members(path = this.main()): string[] {
    const reached = new Set([path]);
    const isSolution = (config: string): boolean =>
      this.configs.read(config).fileNames.length === 0 && this.configs.references(config).length > 0;
    for (const next of reached) {
      if (isSolution(next)) for (const member of this.configs.references(next)) reached.add(member);
    }
    const members = [...reached].filter((config) => !isSolution(config));
    return members.length > 0 ? members : [path];
  }

  /** A project under the flags. */
  named(path: string): Project {
    let project = this.#named.get(path);
    if (!project) {
      // Flags such as allowJs and outDir decide which files a config lists.
      const config =
        Object.keys(this.flags).length > 0 ? this.configs.readWith(path, this.flags) : this.configs.read(path);
      project = { path, config: withOptions(config, { ...this.#forced, ...this.flags }), named: true, strays: [] };
      this.#named.set(path, project);
    }
    return project;
  }

  /** A project that the request only reaches. */
  unnamed(path: string): Project {
    let project = this.#unnamed.get(path);
    if (!project) {
      project = { path, config: withOptions(this.configs.read(path), this.#forced), named: false, strays: [] };
      this.#unnamed.set(path, project);
    }
    return project;
  }

  /** The project of one of the request's files. */
  projectOf(file: string): Project {
    const { path, isStray } = this.#homeOf(file);
    return path === undefined || isStray ? this.#straysOf(path) : this.named(path);
  }

  /** Divides the request's files among their projects. */
  group(): Map<Project, string[]> {
    const groups = new Map<Project, string[]>();
    for (const file of this.request.files ?? []) {
      const project = this.projectOf(file);
      const files = groups.get(project) ?? [];
      files.push(file);
      groups.set(project, files);
    }
    return groups;
  }

  /** The project that lists a file, among a config and its references. A reference wins over what refers to it. */
  listerOf(file: string, root: string): string | undefined {
    const listers = this.configs.closure(root).filter((path) => this.configs.lists(path, file));
    const defersTo = (path: string, other: string): boolean =>
      other !== path && this.configs.closure(path).includes(other);
    return listers.find((path) => !listers.some((other) => defersTo(path, other))) ?? listers[0];
  }

  /** The other projects of each solution that has this one: the named one, and those above it or above the working folder. */
  relativesOf({ path }: Project): Project[] {
    if (path === undefined) return [];
    const { project, cwd } = this.request;
    const roots = [path, project ?? path, ...this.configs.above(ts.getDirectoryPath(path)), ...this.configs.above(cwd)];
    const solutions = roots.map((root) => this.configs.closure(root)).filter((closure) => closure.includes(path));
    const others = [...new Set(solutions.flat())].filter((other) => other !== path).map((other) => this.unnamed(other));
    for (const { config } of others) reportIfBroken(config);
    return others.filter(({ config }) => config.fileNames.length > 0);
  }

  createHost({ options }: ts.ParsedCommandLine, built?: BuiltView): ts.CompilerHost {
    return createHost(this.request, options, { ...this.#parts, built });
  }

  #homeOf(file: string): Home {
    const home = this.#homes.get(file) ?? this.#search(file);
    this.#homes.set(file, home);
    return home;
  }

  #search(file: string): Home {
    const { project } = this.request;
    const roots = project
      ? [project]
      : this.configs.above(ts.getDirectoryPath(file)).filter((path) => this.#serves(path));
    for (const root of roots) {
      reportIfBroken(this.configs.read(root));
      const owner = this.listerOf(file, root) ?? this.configs.closure(root).find((path) => this.#imports(path, file));
      if (owner) return { path: owner, isStray: false };
    }
    return { path: roots[0] && this.#nearestTo(file, roots[0]), isStray: true };
  }

  #serves(path: string): boolean {
    return !this.#emits || !path.endsWith("/jsconfig.json") || !this.configs.read(path).options.noEmit;
  }

  /** A composite project has to list all its files, so it is not even loaded. */
  #imports(path: string, file: string): boolean {
    const config = this.configs.read(path);
    if (config.options.composite || config.fileNames.length === 0) return false;
    let imported = this.#imported.get(path);
    if (!imported) {
      const withoutLib = withOptions(config, { noLib: true, lib: undefined });
      const program = createProgram(withoutLib, this.createHost(withoutLib));
      const own = program
        .getSourceFiles()
        .filter(({ fileName }) => !program.isSourceOfProjectReferenceRedirect(fileName));
      imported = new Set(own.map(({ fileName }) => fileName));
      this.#imported.set(path, imported);
    }
    return imported.has(file);
  }

  /** The project, among a config and its references, that has a file closest to the given one. */
  #nearestTo(file: string, root: string): string {
    let nearest = root;
    let longest = -1;
    for (const path of this.configs.closure(root)) {
      for (const listed of this.configs.read(path).fileNames) {
        const length = commonLength(file, listed);
        if (length <= longest) continue;
        longest = length;
        nearest = path;
      }
    }
    return nearest;
  }

  /** All the request's strays that borrow from a project share a program. */
  #straysOf(path: string | undefined): Project {
    const known = this.#ofStrays.get(path);
    if (known) return known;

    const strays = (this.request.files ?? []).filter(
      (file) => this.#homeOf(file).isStray && this.#homeOf(file).path === path,
    );
    const defaults = { options: { ...this.#forced, ...this.flags }, fileNames: [], errors: [] };
    const borrowed = path === undefined ? defaults : this.named(path).config;
    const config = withOptions(borrowed, this.#optionsFor(strays, borrowed.options));
    config.fileNames = [...new Set([...borrowed.fileNames, ...strays])];
    config.errors = borrowed.errors.filter((error) => !isAboutNoFiles(error));

    const project = { path, config, named: true, strays };
    this.#ofStrays.set(path, project);
    return project;
  }

  /** What a program needs to take these files at all. */
  #optionsFor(strays: string[], borrowed: ts.CompilerOptions): ts.CompilerOptions {
    const kind = this.request.syntax?.scriptKind;
    const some = (extension: RegExp): boolean =>
      strays.some((file) => extension.test(file) || extension.test(`.${kind ?? ""}`));
    const options: ts.CompilerOptions = {};
    if (kind) options.allowNonTsExtensions = true;
    if (some(/\.[cm]?jsx?$/i)) options.allowJs = true;
    if (some(/\.[jt]sx$/i) && !borrowed.configFilePath) options.jsx = borrowed.jsx ?? ts.JsxEmit.Preserve;
    return options;
  }
}
