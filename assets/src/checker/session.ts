// The programs of an isolate that keeps them, for a types.Program in Go. Each file is asked about in its own project.
import * as ts from "typescript";
import { Loader, type Project } from "../project/loader.ts";
import { Programs, forQuestions, notInProgram, programsOnAWalk, type Opened } from "../project/programs.ts";
import { libFolder, type Request } from "../project/system.ts";
import { Trees } from "../project/trees.ts";
import { Handles, TypeTable } from "./handles.ts";
import { Matcher } from "./matcher.ts";

/** Nodes of one file, each by its index in a pre-order walk that enters doc comments. */
export interface Nodes {
  file: string;
  indexes: number[];
}

export function preOrder(file: ts.SourceFile): ts.Node[] {
  const nodes: ts.Node[] = [];
  const stack: ts.Node[] = [file];
  const push = (child: ts.Node): void => void stack.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    let first = stack.length;
    node.jsDoc?.forEach(push);
    ts.forEachChild(node, push);
    for (let last = stack.length - 1; first < last; first++, last--)
      [stack[first], stack[last]] = [stack[last] as ts.Node, stack[first] as ts.Node];
  }
  return nodes;
}

// Without a stable order, the text of a union depends on what was asked before.
const purpose = forQuestions(ts.JSDocParsingMode.ParseAll, { stableTypeOrdering: true });

export class Session {
  programs!: Programs;
  table!: TypeTable;
  /** The programs that the request names. A walk has none: it opens each for its files, and keeps a few. */
  #roots: Opened[] = [];
  #named!: Set<string>;
  #owners!: Map<string, Project>;
  readonly #request: Request;
  readonly #isWalk: boolean;
  readonly #trees = new Trees();
  readonly #nodes = new WeakMap<ts.SourceFile, ts.Node[]>();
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
    this.#named = new Set(this.#request.files);
    this.#owners = new Map();
    if (this.#isWalk) return;

    const before = this.#roots;
    this.#roots = this.#rootProjects(loader).map((project) => {
      // An old program lends its module resolutions, which hold only while files neither come nor go.
      const old = before.find((root) => root.project.path === project.path);
      const reusable = old && changed.every((path) => old.has(path) && old.host.fileExists(path));
      return this.programs.open(project, reusable ? old.program : undefined);
    });
  }

  /** The program of some strays also serves for the project that they borrow from, so that all their types can be compared. */
  #rootProjects(loader: Loader): Project[] {
    if (!this.#request.files) return loader.members().map((path) => loader.named(path));
    const projects = [...loader.group().keys()];
    const isLent = ({ path }: Project): boolean =>
      projects.some((other) => other.path === path && other.strays.length > 0);
    return projects.filter((project) => project.strays.length > 0 || !isLent(project));
  }

  /** Names one more file, or gives one a new text. */
  include(path: string): void {
    if (!this.#named.has(path)) this.#request.files?.push(path);
    this.update([path]);
  }

  get roots(): Opened[] {
    return this.#isWalk ? this.programs.all() : this.#roots;
  }

  /** What Go has not heard yet: new types, and the names of the files if the programs have changed. */
  news(): object {
    const { roots } = this;
    const types = this.table.news();
    if (roots.every((root) => this.#announced.has(root))) return { types };

    for (const root of roots) this.#announced.add(root);
    const names = roots.flatMap(({ program }) => program.getSourceFiles().map(({ fileName }) => fileName));
    return { types, files: [...new Set(names)].filter((name) => !name.startsWith(libFolder)) };
  }

  /** The program in which a file is at home. */
  of(path: string): Opened {
    const owner = this.#owners.get(path) ?? this.#ownerOf(path);
    this.#owners.set(path, owner);
    const opened = this.programs.open(owner);
    if (this.#isWalk) this.table.keepOnly(this.programs.all().map((open) => this.#handles.get(open)));
    return opened;
  }

  #ownerOf(path: string): Project {
    const { loader } = this.programs;
    const rootAt = (config: string | undefined): Project | undefined =>
      this.#roots.find(({ project }) => project.path === config)?.project;
    if (this.#named.has(path)) {
      const project = loader.projectOf(path);
      return rootAt(project.path) ?? project;
    }

    const holders = [...this.#roots, ...this.programs.all()]
      .filter((opened) => opened.has(path))
      .map(({ project }) => project);
    for (const holder of holders) {
      const lister = holder.path && loader.listerOf(path, holder.path);
      if (lister) return rootAt(lister) ?? (lister === holder.path ? holder : loader.unnamed(lister));
    }
    if (!holders[0]) throw notInProgram();
    return holders[0];
  }

  handles(opened: Opened): Handles {
    const { path } = opened.project;
    const handles =
      this.#handles.get(opened) ??
      new Handles(this.table, opened, path ? ts.getDirectoryPath(path) : this.#request.cwd);
    this.#handles.set(opened, handles);
    return handles;
  }

  matcher(opened: Opened): Matcher {
    const matcher = this.#matchers.get(opened) ?? new Matcher(opened.program, false);
    this.#matchers.set(opened, matcher);
    return matcher;
  }

  nodes({ file: path, indexes }: Nodes, opened = this.of(path)): ts.Node[] {
    const file = opened.bound(path);
    const all = this.#nodes.get(file) ?? preOrder(file);
    this.#nodes.set(file, all);
    return indexes.map((index) => all[index] as ts.Node);
  }
}
