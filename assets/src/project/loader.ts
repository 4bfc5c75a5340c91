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
import { treesForRun } from "./trees.ts";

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
  /** Whether the programs write output. */
  emits?: boolean;
  /** Those of files that a project includes beside its code, such as ".vue". */
  moreExtensions?: string[];
}

/** Where a file belongs. */
interface Home {
  path: string | undefined;
  isStray: boolean;
}

/** The length of the path of the deepest folder that holds both of two files. */
function commonFolderLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1);
}

const javaScriptExtension = /\.[cm]?jsx?$/i;
const jsxExtension = /\.[jt]sx$/i;

export class Loader {
  readonly request: Request;
  readonly configs: Configs;
  readonly flags: ts.CompilerOptions;
  readonly #forced: ts.CompilerOptions;
  readonly #emits: boolean;
  readonly #hostParts: HostParts;
  readonly #homesByFile = new Map<string, Home>();

  // These are by the paths of configs.
  readonly #programFiles = new Map<string, Set<string>>();
  readonly #named = new Map<string, Project>();
  readonly #unnamed = new Map<string, Project>();
  readonly #ofStrays = new Map<string | undefined, Project>();

  constructor(request: Request, purpose: Purpose, trees = treesForRun(request)) {
    const { jsDoc, forced, emits = false, moreExtensions } = purpose;
    this.request = request;
    this.configs = new Configs(request, moreExtensions);
    this.flags = flagsOf(request);
    this.#forced = forced;
    this.#emits = emits;
    this.#hostParts = { jsDoc, trees, configs: this.configs };
  }

  /** The config that the request names, or else that of the working folder. */
  main(): string {
    const path = this.request.project ?? this.configs.above(this.request.cwd)[0];
    if (!path) {
      throw new Refusal("there is no tsconfig.json in the working folder or above it; name a project, or some files");
    }
    return path;
  }

  /** The projects that a config stands for: itself, or for a solution without files of its own, its members. */
  members(path = this.main()): string[] {
    const reached = new Set([path]);
    const members: string[] = [];
    // The loop also comes to the configs that it adds.
    for (const next of reached) {
      if (this.#isSolution(next)) {
        for (const referenced of this.configs.references(next)) reached.add(referenced);
      } else {
        members.push(next);
      }
    }
    return members.length > 0 ? members : [path];
  }

  #isSolution(path: string): boolean {
    return this.configs.read(path).fileNames.length === 0 && this.configs.references(path).length > 0;
  }

  /** A project under the flags. */
  named(path: string): Project {
    const known = this.#named.get(path);
    if (known) return known;

    // Flags such as allowJs and outDir decide which files a config lists.
    const hasFlags = Object.keys(this.flags).length > 0;
    const parsed = hasFlags ? this.configs.readWith(path, this.flags) : this.configs.read(path);
    const config = withOptions(parsed, { ...this.#forced, ...this.flags });

    const project = { path, config, named: true, strays: [] };
    this.#named.set(path, project);
    return project;
  }

  /** A project that the request only reaches. */
  unnamed(path: string): Project {
    const known = this.#unnamed.get(path);
    if (known) return known;

    const config = withOptions(this.configs.read(path), this.#forced);
    const project = { path, config, named: false, strays: [] };
    this.#unnamed.set(path, project);
    return project;
  }

  /** The project of one of the request's files. */
  projectOf(file: string): Project {
    const { path, isStray } = this.#homeOf(file);
    if (path === undefined || isStray) return this.#projectOfStrays(path);
    return this.named(path);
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
    const refersToAnother = (lister: string): boolean =>
      listers.some((other) => other !== lister && this.configs.closure(lister).includes(other));
    return listers.find((lister) => !refersToAnother(lister)) ?? listers[0];
  }

  /** The config of one of the request's files, for work without a program. A stray has that of the nearest project. */
  configWithoutProgram(file: string): string | undefined {
    const roots = this.#rootsFor(file);
    const [nearestRoot] = roots;
    return this.#listerAmong(roots, file) ?? (nearestRoot && this.#nearestTo(file, nearestRoot));
  }

  /**
   * Likewise for a file that one of a project's files imports. It belongs to that project or its references, unless it
   * lies in the folder of another project that lists it.
   */
  configOfImported(file: string, importer: string | undefined): string | undefined {
    if (importer === undefined) return this.configWithoutProgram(file);

    const aboveImporter = this.configs.above(ts.getDirectoryPath(importer));
    const others = this.configs.above(ts.getDirectoryPath(file)).filter((config) => !aboveImporter.includes(config));
    return this.#listerAmong([importer, ...others], file) ?? importer;
  }

  #listerAmong(roots: string[], file: string): string | undefined {
    for (const root of roots) {
      reportIfBroken(this.configs.read(root));
      const lister = this.listerOf(file, root);
      if (lister) return lister;
    }
    return undefined;
  }

  /**
   * The other projects of each solution that has this one. Solutions are looked for in the config that the
   * request names, above the project, and above the working folder.
   */
  relativesOf({ path }: Project): Project[] {
    if (path === undefined) return [];
    const aboveProject = this.configs.above(ts.getDirectoryPath(path));
    const aboveWorkingFolder = this.configs.above(this.request.cwd);
    const roots = [path, this.request.project ?? path, ...aboveProject, ...aboveWorkingFolder];

    const closures = roots.map((root) => this.configs.closure(root));
    const solutions = closures.filter((closure) => closure.includes(path));
    const otherPaths = new Set(solutions.flat());
    otherPaths.delete(path);

    const others = [...otherPaths].map((other) => this.unnamed(other));
    for (const { config } of others) reportIfBroken(config);
    return others.filter(({ config }) => config.fileNames.length > 0);
  }

  createHost({ options }: ts.ParsedCommandLine, built?: BuiltView): ts.CompilerHost {
    return createHost(this.request, options, { ...this.#hostParts, built });
  }

  #homeOf(file: string): Home {
    const home = this.#homesByFile.get(file) ?? this.#findHome(file);
    this.#homesByFile.set(file, home);
    return home;
  }

  #findHome(file: string): Home {
    const roots = this.#rootsFor(file);
    for (const root of roots) {
      reportIfBroken(this.configs.read(root));
      const owner = this.listerOf(file, root) ?? this.#importerOf(file, root);
      if (owner) return { path: owner, isStray: false };
    }

    const [nearestRoot] = roots;
    return { path: nearestRoot && this.#nearestTo(file, nearestRoot), isStray: true };
  }

  /** The configs from which the search for a file's project starts, in order. */
  #rootsFor(file: string): string[] {
    if (this.request.project) return [this.request.project];
    const above = this.configs.above(ts.getDirectoryPath(file));
    // A named file is emitted without a config that is only for editors.
    return this.#emits ? above.filter((path) => !this.#isOnlyForEditors(path)) : above;
  }

  /** A jsconfig.json turns output off unless it says otherwise. */
  #isOnlyForEditors(path: string): boolean {
    return path.endsWith("/jsconfig.json") && Boolean(this.configs.read(path).options.noEmit);
  }

  /** The project that imports a file, among a config and its references. */
  #importerOf(file: string, root: string): string | undefined {
    return this.configs.closure(root).find((path) => {
      // A composite project has to list all its files, so it is not even loaded.
      const { options, fileNames } = this.configs.read(path);
      if (options.composite || fileNames.length === 0) return false;
      return this.#filesOfProgram(path).has(file);
    });
  }

  /** All the files that a project lists or imports, but for those of its references. */
  #filesOfProgram(path: string): Set<string> {
    const known = this.#programFiles.get(path);
    if (known) return known;

    const config = withOptions(this.configs.read(path), { noLib: true, lib: undefined });
    const program = createProgram(config, this.createHost(config));
    const names = program.getSourceFiles().map(({ fileName }) => fileName);
    const own = new Set(names.filter((name) => !program.isSourceOfProjectReferenceRedirect(name)));
    this.#programFiles.set(path, own);
    return own;
  }

  /** The project, among a config and its references, that has a file closest to the given one. */
  #nearestTo(file: string, root: string): string {
    if (this.configs.closure(root).length === 1) return root;

    let nearest = root;
    let longest = -1;
    for (const path of this.configs.closure(root)) {
      for (const listed of this.configs.read(path).fileNames) {
        const length = commonFolderLength(file, listed);
        if (length <= longest) continue;
        longest = length;
        nearest = path;
      }
    }
    return nearest;
  }

  /** All the request's strays that borrow from a project share a program. */
  #projectOfStrays(path: string | undefined): Project {
    const known = this.#ofStrays.get(path);
    if (known) return known;

    const files = this.request.files ?? [];
    const strays = files.filter((file) => {
      const home = this.#homeOf(file);
      return home.isStray && home.path === path;
    });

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
    const someStrayHas = (extension: RegExp): boolean =>
      strays.some((file) => extension.test(file) || extension.test(`.${kind ?? ""}`));

    const options: ts.CompilerOptions = {};
    if (kind) options.allowNonTsExtensions = true;
    if (someStrayHas(javaScriptExtension)) options.allowJs = true;
    if (someStrayHas(jsxExtension) && !borrowed.configFilePath) options.jsx = borrowed.jsx ?? ts.JsxEmit.Preserve;
    return options;
  }
}
