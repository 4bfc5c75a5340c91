// Puts types that are written as strings before a checker.
//
// A new checker takes a hundred times longer than a question. So each question is a small file that the checker
// sees although it is no part of the program. The types are the parameters of a function, and if there are two,
// its body assigns the first to the second:
//
//   export {}; (_tsast0: string, _tsast1: number) => { _tsast1 = _tsast0 };
//
// A diagnostic among the parameters means that a type is wrong, and one in the body says why they do not fit.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import { Code } from "./codes.ts";
import { withoutAbsolutePaths } from "./describe.ts";
import { findUnresolved } from "./unresolved.ts";

type LookUp = (name: ts.__String) => ts.Symbol | undefined;

/** The names that a file's own code sees at its top level. Those of a script are globals. */
export function namesOf(file: ts.SourceFile): LookUp {
  return (name) => {
    const mayBeAModule = ts.isExternalModule(file) || file.flags & ts.NodeFlags.JavaScriptFile;
    if (!mayBeAModule) return undefined;
    const local = file.locals?.get(name);
    return local?.exportSymbol ?? local;
  };
}

/** That something is unused does not make a type wrong. */
const unusedCodes = [Code.UnusedValue, Code.UnusedType, Code.UnusedTypeParameters];

export class TypeQuestion {
  readonly types: ts.TypeNode[];
  readonly #file: ts.SourceFile;
  readonly #checker: ts.TypeChecker;
  readonly #folder: string;

  /** The types are read as if they stood in the file that is the scope. Their names are found by lookUp. */
  constructor(
    program: ts.Program,
    checker: ts.TypeChecker,
    texts: string[],
    scope?: ts.SourceFile,
    lookUp = scope && namesOf(scope),
  ) {
    const file = createQuestionFile(texts, scope);
    ts.bindSourceFile(file, program.getCompilerOptions());
    if (lookUp) Object.assign(file.locals as object, { get: lookUp });

    const statement = file.statements[1] as ts.ExpressionStatement;
    const { parameters } = statement.expression as ts.ArrowFunction;
    this.types = parameters.map((parameter) => parameter.type as ts.TypeNode);
    this.#file = file;
    this.#checker = checker;
    this.#folder = program.getCurrentDirectory();
  }

  /**
   * Refuses types that are wrong, and returns why the first is not assignable to the second, or "".
   * Sound holds the declarations in which all names are known to resolve, and grows.
   */
  check(sound: Set<ts.Node>): string {
    let reason = "";
    for (const { start = 0, messageText, code } of this.#checker.getDiagnostics(this.#file)) {
      const message = withoutAbsolutePaths(ts.flattenDiagnosticMessageText(messageText, "\n"), this.#folder);
      const type = this.types.find(({ end }) => start < end);
      if (!type) {
        reason ||= message;
      } else if (!unusedCodes.includes(code)) {
        throw new Refusal(`in ${JSON.stringify(type.getText())}: ${message}`);
      }
    }

    for (const type of this.types) this.#refuseUnresolved(type, sound);
    return reason;
  }

  #refuseUnresolved(type: ts.TypeNode, sound: Set<ts.Node>): void {
    const node = findUnresolved(this.#checker, type, sound);
    if (!node) return;
    throw new Refusal(
      `${JSON.stringify(type.getText())} depends on ${this.#cite(node)}, which does not resolve; ` +
        "the compiler would take it for any, so mend that name or its import",
    );
  }

  /** A node's text, with its place unless it is in the question itself. */
  #cite(node: ts.Node): string {
    const file = node.getSourceFile();
    if (file === this.#file) return node.getText();

    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    const path = ts.getRelativePathFromDirectory(this.#folder, file.fileName, false);
    return `${node.getText()} on line ${line + 1} of ${path}`;
  }
}

/** Gives each question's file a name of its own. */
let questionCount = 0;

function createQuestionFile(texts: string[], scope: ts.SourceFile | undefined): ts.SourceFile {
  const parameters = texts.map((text, i) => `_tsast${i}: ${exactlyOneType(text)}\n`).join(",");
  const body = texts.length > 1 ? "_tsast1 = _tsast0" : "";
  const code = `export {}; (${parameters}) => { ${body} };`;

  questionCount++;
  const file = ts.createSourceFile(`/question-${questionCount}.ts`, code, ts.ScriptTarget.Latest);
  // With the path of the scope, import("...") finds the modules that the scope imports.
  const path = scope?.path ?? (file.fileName as ts.Path);
  file.resolvedPath = path;
  file.path = path;
  file.originalFileName = file.fileName;
  file.impliedNodeFormat = scope?.impliedNodeFormat;
  return file;
}

/** Returns the text without what surrounds the type, so that nothing else can get into a question. */
function exactlyOneType(text: string): string {
  const file = ts.createSourceFile("type.ts", `type T = ${text}\n`, ts.ScriptTarget.Latest);
  const complaint = `${JSON.stringify(text)} is not exactly one type`;

  const [error] = file.parseDiagnostics;
  if (error) throw new Refusal(`${complaint}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`);

  const alias = file.statements[0] as ts.TypeAliasDeclaration;
  const hasMore = file.statements.length > 1 || alias.type.end !== alias.end;
  if (hasMore) throw new Refusal(complaint);
  return alias.type.getText(file);
}
