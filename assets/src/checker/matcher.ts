// Answers whether one type, written as a string, is assignable to another.
//
// A new checker takes a hundred times longer than a question. So each question is a small file that
// the checker sees although it is no part of the program, and the checker is replaced only now and then.
import * as ts from "typescript";
import { withoutAbsolutePaths } from "./handles.ts";
import { Refusal } from "../project/system.ts";
import { findUnresolved } from "./unresolved.ts";
import { needingLib } from "./without-lib.ts";

/** A checker keeps all that it has seen. */
const questionsPerChecker = 2000;

export interface Pair {
  source: string;
  target: string;
}

export interface Answer {
  assignable?: boolean;
  reason?: string;
  error?: string;
}

type LookUp = (name: ts.__String) => ts.Symbol | undefined;

/** Returns the text without what surrounds the type, so that nothing else can get into a question. */
function oneType(text: string): string {
  const file = ts.createSourceFile("type.ts", `type T = ${text}\n`, ts.ScriptTarget.Latest);
  const [error] = file.parseDiagnostics;
  const alias = file.statements[0] as ts.TypeAliasDeclaration;
  if (error || file.statements.length > 1 || alias.type.end !== alias.end) {
    throw new Refusal(
      `${JSON.stringify(text)} is not exactly one type${error ? `: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}` : ""}`,
    );
  }
  return alias.type.getText(file);
}

/** The names that a file's own code sees at its top level. Those of a script are globals. */
export function namesOf(file: ts.SourceFile): LookUp {
  return (name) => {
    const local =
      ts.isExternalModule(file) || file.flags & ts.NodeFlags.JavaScriptFile ? file.locals?.get(name) : undefined;
    return local?.exportSymbol ?? local;
  };
}

let questions = 0;

/** A question: types as the parameters of a function, whose body may relate them. */
export class Question {
  readonly types: ts.TypeNode[];
  readonly #file: ts.SourceFile;
  readonly #checker: ts.TypeChecker;
  readonly #folder: string;

  constructor(
    program: ts.Program,
    checker: ts.TypeChecker,
    texts: string[],
    scope?: ts.SourceFile,
    lookUp = scope && namesOf(scope),
  ) {
    const parameters = texts.map((text, i) => `_tsast${i}: ${oneType(text)}\n`).join(",");
    const text = `export {}; (${parameters}) => { ${texts.length > 1 ? "_tsast1 = _tsast0" : ""} };`;
    const file = ts.createSourceFile(`/question-${++questions}.ts`, text, ts.ScriptTarget.Latest);
    // With the path of the scope, import("...") finds the modules that the scope imports.
    file.path = file.resolvedPath = scope?.path ?? (file.fileName as ts.Path);
    file.originalFileName = file.fileName;
    file.impliedNodeFormat = scope?.impliedNodeFormat;
    ts.bindSourceFile(file, program.getCompilerOptions());
    if (lookUp) Object.assign(file.locals as object, { get: lookUp });
    const arrow = (file.statements[1] as ts.ExpressionStatement).expression as ts.ArrowFunction;
    this.types = arrow.parameters.map((parameter) => parameter.type as ts.TypeNode);
    this.#file = file;
    this.#checker = checker;
    this.#folder = program.getCurrentDirectory();
  }

  /** Refuses types that are wrong, and returns why the first is not assignable to the second, or "". */
  check(sound: Set<ts.Node>): string {
    let reason = "";
    for (const { start = 0, messageText, code } of this.#checker.getDiagnostics(this.#file)) {
      const message = withoutAbsolutePaths(ts.flattenDiagnosticMessageText(messageText, "\n"), this.#folder);
      const type = this.types.find(({ end }) => start < end);
      if (!type) reason ||= message;
      else if (!isStyle(code)) throw new Refusal(`in ${JSON.stringify(type.getText())}: ${message}`);
    }
    for (const type of this.types) {
      const node = findUnresolved(this.#checker, type, sound);
      if (!node) continue;
      const file = node.getSourceFile();
      const where =
        file === this.#file
          ? ""
          : ` on line ${file.getLineAndCharacterOfPosition(node.getStart()).line + 1} of ${ts.getRelativePathFromDirectory(this.#folder, file.fileName, false)}`;
      throw new Refusal(
        `${JSON.stringify(type.getText())} depends on ${node.getText()}${where}, which does not resolve; the compiler would take it for any, so mend that name or its import`,
      );
    }
    return reason;
  }
}

/** Whether a diagnostic only says that something is unused. */
function isStyle(code: number): boolean {
  return code === 6133 || code === 6196 || code === 6205;
}

export class Matcher {
  readonly #program: ts.Program;
  readonly #withoutLib: boolean;
  #checker: ts.TypeChecker | undefined;
  #sound = new Set<ts.Node>();
  #left = 0;

  constructor(program: ts.Program, withoutLib: boolean) {
    this.#program = program;
    this.#withoutLib = withoutLib;
  }

  match({ source, target }: Pair, scope?: ts.SourceFile): Answer {
    if (!this.#checker || this.#left-- === 0) {
      this.#checker = ts.createTypeChecker(this.#program);
      this.#sound = new Set();
      this.#left = questionsPerChecker;
    }
    try {
      const question = new Question(this.#program, this.#checker, [source, target], scope);
      const needy = this.#withoutLib && needingLib(question.types);
      if (needy)
        throw new Refusal(
          `without the lib files, the answer for ${JSON.stringify(needy.getText())} could be wrong; leave them in`,
        );
      const reason = question.check(this.#sound);
      return { assignable: reason === "", reason };
    } catch (error) {
      if (error instanceof Refusal) return { error: error.message };
      throw error;
    }
  }
}
