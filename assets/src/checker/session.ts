// The program of an isolate that keeps one, for a types.Program in Go.
import * as ts from "typescript";
import { Configs } from "./config.ts";
import { Handles } from "./handles.ts";
import { Trees, createHost, createProgram, treesFor } from "./host.ts";
import { Matcher } from "./matcher.ts";
import { Refusal, type Request } from "./system.ts";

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
    for (let last = stack.length - 1; first < last; first++, last--) [stack[first], stack[last]] = [stack[last] as ts.Node, stack[first] as ts.Node];
  }
  return nodes;
}

export class Session {
  program!: ts.Program;
  host!: ts.CompilerHost;
  #configs!: Configs;
  #handles: Handles | undefined;
  #matcher: Matcher | undefined;
  readonly #request: Request;
  readonly #trees = new Trees();
  readonly #nodes = new WeakMap<ts.SourceFile, ts.Node[]>();

  constructor(request: Request) {
    this.#request = request;
    this.update([]);
  }

  /** Makes a new program, in which only the given files are read again. */
  update(changed: string[]): void {
    for (const path of changed) this.#trees.forget(path);
    // Without a stable order, the text of a union depends on what was asked before.
    this.#configs = new Configs(this.#request, { noEmit: true, stableTypeOrdering: true });
    const config = this.#configuration(this.#configs);
    this.host = createHost(this.#request, config.options, this.#trees, ts.JSDocParsingMode.ParseAll, new Configs(this.#request, {}));
    // An old program lends its module resolutions, which hold only while files neither come nor go.
    const old = this.program as ts.Program | undefined;
    const reusable = changed.every((path) => old?.getSourceFile(path) && this.host.fileExists(path));
    this.program = createProgram(config, this.host, reusable ? old : undefined);
    this.#handles = this.#matcher = undefined;
  }

  #configuration(configs: Configs): ts.ParsedCommandLine {
    const { files } = this.#request;
    if (files?.[0]) return configs.including(configs.ownerOf(files[0]), files);
    // A solution has no files itself. Its program is that of its last project, with the files of all.
    const projects = configs.withReferences(configs.main()).filter(({ fileNames }) => fileNames.length > 0);
    const last = projects.at(-1) ?? configs.main();
    return last === configs.main() ? last : configs.including(last, projects.flatMap(({ fileNames }) => fileNames));
  }

  sharesProject(path: string): boolean {
    return this.#configs.ownerOf(path)?.options.configFilePath === this.program.getCompilerOptions().configFilePath;
  }

  include(path: string): void {
    this.#request.files?.push(path);
    this.update([]);
  }

  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  get handles(): Handles {
    const { configFilePath } = this.program.getCompilerOptions();
    return (this.#handles ??= new Handles(this.checker, typeof configFilePath === "string" ? ts.getDirectoryPath(configFilePath) : this.#request.cwd));
  }

  get matcher(): Matcher {
    return (this.#matcher ??= new Matcher(this.program, false));
  }

  file(path: string): ts.SourceFile {
    const file = this.program.getSourceFile(path);
    if (!file) throw new Refusal("the file is not part of the program; check its path and its extension");
    return file;
  }

  pristine(path: string): ts.SourceFile {
    return treesFor(path, this.#trees).pristine(this.file(path));
  }

  nodes({ file: path, indexes }: Nodes): ts.Node[] {
    const file = this.file(path);
    this.program.getTypeChecker(); // binds the files, which gives the nodes their parents
    const all = this.#nodes.get(file) ?? preOrder(file);
    this.#nodes.set(file, all);
    return indexes.map((index) => all[index] as ts.Node);
  }
}
