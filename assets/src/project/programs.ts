// The programs of a request as the editor has them, in which a referenced project is read from its sources.
import * as ts from "typescript";
import { createSourceFile } from "../bridge/source-file.ts";
import { reportIfBroken } from "./configs.ts";
import { bindAll, createProgram } from "./host.ts";
import type { Loader, Project, Purpose } from "./loader.ts";
import { Refusal, createSystem, workOn, type Request } from "./system.ts";

/** The purpose of programs that are asked about types, and emit nothing. */
export function forQuestions(jsDoc: ts.JSDocParsingMode, more?: ts.CompilerOptions): Purpose {
  const forced = { noEmit: true, disableSourceOfProjectReferenceRedirect: false, ...more };
  return { jsDoc, forced };
}

/** A project with its program, whose checker is made when it is first needed. */
export class Opened {
  readonly project: Project;
  readonly host: ts.CompilerHost;
  readonly program: ts.Program;
  #checker: ts.TypeChecker | undefined;

  constructor(loader: Loader, project: Project, old?: ts.Program) {
    reportIfBroken(project.config);
    this.project = project;
    this.host = loader.createHost(project.config);
    this.program = createProgram(project.config, this.host, old);
  }

  get checker(): ts.TypeChecker {
    return this.#ensureChecker();
  }

  /** Making the checker also gives the nodes their parents. */
  #ensureChecker(): ts.TypeChecker {
    if (!this.#checker) {
      bindAll(this.program);
      this.#checker = this.program.getTypeChecker();
    }
    return this.#checker;
  }

  has(path: string): boolean {
    return this.program.getSourceFile(path) !== undefined;
  }

  file(path: string): ts.SourceFile {
    const file = this.program.getSourceFile(path);
    if (!file) throw notInProgram();
    return file;
  }

  /** Readies a file for questions. */
  bound(path: string): ts.SourceFile {
    this.#ensureChecker();
    workOn(path);
    return this.file(path);
  }
}

export function notInProgram(): Refusal {
  return new Refusal("the file is not part of the program; check its path and its extension");
}

/** How many programs stay open on a walk through files. Projects lie inside each other, so it takes a few. */
export const programsOnAWalk = 4;

/** Opens programs when they are first needed, and keeps the most recently used. */
export class Programs {
  readonly loader: Loader;
  readonly #limit: number;
  /** The most recently used is the last. */
  readonly #open = new Map<Project, Opened>();

  constructor(loader: Loader, limit = Infinity) {
    this.loader = loader;
    this.#limit = limit;
  }

  /** An old program of the project lends what has not changed. */
  open(project: Project, old?: ts.Program): Opened {
    const opened = this.#open.get(project) ?? new Opened(this.loader, project, old);
    this.#open.delete(project);
    this.#open.set(project, opened);

    if (this.#open.size > this.#limit) {
      const [oldest] = this.#open.keys();
      this.#open.delete(oldest as Project);
    }
    return opened;
  }

  /** The program of one of the request's files. */
  of(path: string): Opened {
    return this.open(this.loader.projectOf(path));
  }

  all(): Opened[] {
    return [...this.#open.values()];
  }
}

/** Parses a file without any project. */
export function readAlone(
  request: Request,
  path: string,
  { withDocs, withParents }: { withDocs: boolean; withParents: boolean },
): ts.SourceFile {
  const text = createSystem(request).readFile(path) ?? "";
  const syntax = { ...request.syntax, skipJSDoc: !withDocs };
  // The compiler knows extensions such as .d.ts only in lower case.
  const file = createSourceFile(path.toLowerCase(), text, syntax, withParents);
  file.fileName = path;
  return file;
}
