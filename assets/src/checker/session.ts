// The programs of an isolate that keeps them, for a types.Program in Go. Each file is asked about in its own project.
import * as ts from "typescript";
import { Loader, type Project } from "../project/loader.ts";
import { Programs, forQuestions, notInProgram, programsOnAWalk, type Opened } from "../project/programs.ts";
import { libFolder, type Request } from "../project/system.ts";
import { Trees } from "../project/trees.ts";
import { Handles, SymbolTable, TypeTable } from "./handles.ts";
import { Matcher } from "./matcher.ts";
import { preOrder } from "./walk.ts";

/** Nodes of one file, each by its index in a pre-order walk that enters doc comments. */
export interface Nodes {
  file: string;
  indexes: number[];
}

// Without a stable order, the text of a union depends on what was asked before.
const purpose = forQuestions(ts.JSDocParsingMode.ParseAll, { stableTypeOrdering: true });

export class Session {
  programs!: Programs;
  table!: TypeTable;
  symbols!: SymbolTable;
  /** The programs that the request names. A walk has none: it opens each for its files, and keeps a few. */
  #roots: Opened[] = [];
  /** The files that the request names. */
  #named!: Set<string>;
  /** The project of each file that has been asked about. */
  #owners!: Map<string, Project>;
  readonly #request: Request;
  readonly #isWalk: boolean;
  readonly #trees = new Trees();
  readonly #nodes = new WeakMap<ts.SourceFile, ts.Node[]>();
  /** The programs whose files Go has heard of. */
  readonly #announced = new WeakSet<Opened>();
  readonly #handles = new WeakMap<Opened, Handles>();
  readonly #matchers = new WeakMap<Opened, Matcher>();

  constructor(request: Request, isWalk: boolean) {
    this.#request = request;
    this.#isWalk = isWalk;
    this.update([]);
  }

  /** Makes new programs, in which only the given files are read again. */
  update(changed: string[]): void {
    for (const path of changed) this.#trees.forget(path);
    const loader = new Loader(this.#request, purpose, this.#trees);
    this.programs = new Programs(loader, this.#isWalk ? programsOnAWalk : Infinity);
    this.table = new TypeTable();
    this.symbols = new SymbolTable();
    this.#named = new Set(this.#request.files);
    this.#owners = new Map();
    if (this.#isWalk) return;

    const before = this.#roots;
    this.#roots = this.#rootProjects(loader).map((project) => {
      const old = before.find((root) => root.project.path === project.path);
      return this.programs.open(project, old && reusableProgram(old, changed));
    });
  }

  #rootProjects(loader: Loader): Project[] {
    if (!this.#request.files) return loader.members().map((path) => loader.named(path));

    // The program of some strays also serves for the project that they borrow from,
    // so that all their types can be compared.
    const projects = [...loader.group().keys()];
    const borrowedPaths = projects.filter(hasStrays).map(({ path }) => path);
    return projects.filter((project) => hasStrays(project) || !borrowedPaths.includes(project.path));
  }

  /** Names one more file, or gives one a new text. */
  include(path: string): void {
    if (!this.#named.has(path)) this.#request.files?.push(path);
    this.update([path]);
  }

  get roots(): Opened[] {
    return this.#isWalk ? this.programs.all() : this.#roots;
  }

  /** What Go has not heard yet: new types and symbols, and the names of the files if the programs have changed. */
  news(): object {
    const { roots } = this;
    const types = this.table.news();
    const symbols = this.symbols.news();
    if (roots.every((root) => this.#announced.has(root))) return { types, symbols };

    for (const root of roots) this.#announced.add(root);
    const files = roots.flatMap(({ program }) => program.getSourceFiles());
    const names = new Set(files.map(({ fileName }) => fileName));
    return { types, symbols, files: [...names].filter((name) => !name.startsWith(libFolder)) };
  }

  /** The program in which a file is at home. */
  of(path: string): Opened {
    const owner = this.#owners.get(path) ?? this.#ownerOf(path);
    this.#owners.set(path, owner);
    const opened = this.programs.open(owner);
    if (this.#isWalk) {
      // Opening one program may have closed another.
      const stillOpen = this.programs.all().map((open) => this.#handles.get(open));
      this.table.keepOnly(stillOpen);
      this.symbols.keepOnly(stillOpen);
    }
    return opened;
  }

  #ownerOf(path: string): Project {
    const { loader } = this.programs;
    if (this.#named.has(path)) {
      const project = loader.projectOf(path);
      return this.#rootAt(project.path) ?? project;
    }

    // Any other file has come with some programs. It belongs to the project that lists it, or else to the first.
    const programs = [...this.#roots, ...this.programs.all()];
    const holders = programs.filter((opened) => opened.has(path)).map(({ project }) => project);
    const [firstHolder] = holders;
    if (!firstHolder) throw notInProgram();

    for (const holder of holders) {
      const lister = holder.path && loader.listerOf(path, holder.path);
      if (!lister) continue;
      const root = this.#rootAt(lister);
      if (root) return root;
      return lister === holder.path ? holder : loader.unnamed(lister);
    }
    return firstHolder;
  }

  #rootAt(configPath: string | undefined): Project | undefined {
    return this.#roots.find(({ project }) => project.path === configPath)?.project;
  }

  handles(opened: Opened): Handles {
    let handles = this.#handles.get(opened);
    if (!handles) {
      const { path } = opened.project;
      const folder = path ? ts.getDirectoryPath(path) : this.#request.cwd;
      handles = new Handles(this.table, this.symbols, opened, folder);
      this.#handles.set(opened, handles);
    }
    return handles;
  }

  matcher(opened: Opened): Matcher {
    const matcher = this.#matchers.get(opened) ?? new Matcher(opened.program, false);
    this.#matchers.set(opened, matcher);
    return matcher;
  }

  /** Finds nodes by their indexes, in the file's own program unless another is given. */
  nodes({ file: path, indexes }: Nodes, opened = this.of(path)): ts.Node[] {
    const all = this.allNodes(path, opened);
    return indexes.map((index) => all[index] as ts.Node);
  }

  /** The nodes of a file, in the order of their indexes. */
  allNodes(path: string, opened: Opened): ts.Node[] {
    const file = opened.bound(path);
    const all = this.#nodes.get(file) ?? preOrder(file);
    this.#nodes.set(file, all);
    return all;
  }
}

function hasStrays(project: Project): boolean {
  return project.strays.length > 0;
}

/** An old program lends its module resolutions, which hold only while files neither come nor go. */
function reusableProgram(old: Opened, changed: string[]): ts.Program | undefined {
  const hasTheSameFiles = changed.every((path) => old.has(path) && old.host.fileExists(path));
  return hasTheSameFiles ? old.program : undefined;
}
