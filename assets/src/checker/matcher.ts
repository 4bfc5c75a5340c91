// Answers whether one type, written as a string, is assignable to another.
import * as ts from "typescript";
import { flagsOf } from "../project/configs.ts";
import { createHost } from "../project/host.ts";
import { Refusal, libFolder, type Request } from "../project/system.ts";
import { TypeQuestion } from "./type-question.ts";
import { needingLib } from "./without-lib.ts";

export interface Pair {
  source: string;
  target: string;
}

export interface Answer {
  assignable?: boolean;
  reason?: string;
  error?: string;
}

/** A checker keeps all that it has seen, so it is replaced now and then. */
const questionsPerChecker = 2000;

export class Matcher {
  readonly #program: ts.Program;
  readonly #withoutLib: boolean;
  #checker: ts.TypeChecker | undefined;
  /** The declarations in which the checker has resolved all names. */
  #sound = new Set<ts.Node>();
  #questionsLeft = 0;

  constructor(program: ts.Program, withoutLib: boolean) {
    this.#program = program;
    this.#withoutLib = withoutLib;
  }

  /** The types are read as if they stood in the file that is the scope. */
  match({ source, target }: Pair, scope?: ts.SourceFile): Answer {
    const checker = this.#checkerForOneQuestion();
    try {
      const question = new TypeQuestion(this.#program, checker, [source, target], scope);
      if (this.#withoutLib) refuseIfNeedingLib(question.types);
      const reason = question.check(this.#sound);
      return { assignable: reason === "", reason };
    } catch (error) {
      if (error instanceof Refusal) return { error: error.message };
      throw error;
    }
  }

  #checkerForOneQuestion(): ts.TypeChecker {
    if (this.#checker && this.#questionsLeft > 0) {
      this.#questionsLeft--;
      return this.#checker;
    }

    this.#checker = ts.createTypeChecker(this.#program);
    this.#sound = new Set();
    this.#questionsLeft = questionsPerChecker;
    return this.#checker;
  }
}

function refuseIfNeedingLib(types: ts.TypeNode[]): void {
  const node = needingLib(types);
  if (!node) return;
  const text = JSON.stringify(node.getText());
  throw new Refusal(`without the lib files, the answer for ${text} could be wrong; leave them in`);
}

/** The matchers that have no project, by their requests. The most recently used is the last. */
const matchers = new Map<string, Matcher>();
const mostMatchers = 3;

/** A matcher for types that need no project. */
export function matcherFor(request: Request): Matcher {
  const key = JSON.stringify(request);
  const matcher = matchers.get(key) ?? new Matcher(emptyProgram(request), request.noLib ?? false);

  matchers.delete(key);
  matchers.set(key, matcher);
  if (matchers.size > mostMatchers) {
    const [oldest] = matchers.keys();
    matchers.delete(oldest as string);
  }
  return matcher;
}

/** A program with nothing but the lib files, if the request wants them. */
function emptyProgram(request: Request): ts.Program {
  const options = {
    types: [],
    noErrorTruncation: true,
    stableTypeOrdering: true,
    ...flagsOf(request),
    noLib: request.noLib,
  };
  const host = createHost(request, options, { jsDoc: ts.JSDocParsingMode.ParseNone });
  // A program without a file of its own loads no lib files.
  const rootNames = request.noLib ? [] : [`${libFolder}/lib.decorators.legacy.d.ts`];
  return ts.createProgram(rootNames, options, host);
}
