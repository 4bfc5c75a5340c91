// The entry point of compiler.js. Each function takes JSON, and returns that of { result } or { refusal }.
import * as ts from "typescript";
import type { Syntax } from "../bridge/source-file.ts";
import { prepareTransform, type Transform } from "../codemod/transform.ts";
import { rename as renameAll } from "../codemod/rename.ts";
import { emit as emitAll } from "../emit/emit.ts";
import { Linter, describeRules } from "../lint/linter.ts";
import { printJob, type Job } from "../printer/print.ts";
import { flagsOf } from "../project/configs.ts";
import { createHost } from "../project/host.ts";
import { Refusal, libFolder, type Request } from "../project/system.ts";
import { check as checkProjects } from "./check.ts";
import { Matcher, type Pair } from "./matcher.ts";
import * as questions from "./questions.ts";
import { scopes as scopesOf } from "./scopes.ts";
import { Session } from "./session.ts";

export { parse } from "../bridge/parse.ts";

type Entry = (json: string) => string;

/** More gives what else the reply has, after the result is known. */
function entry<T>(run: (request: T) => unknown, more?: () => object): Entry {
  return (json) => {
    try {
      const result = run(JSON.parse(json) as T);
      return JSON.stringify({ result, ...more?.() });
    } catch (error) {
      if (error instanceof Refusal) return JSON.stringify({ refusal: error.message });
      throw error;
    }
  };
}

// These need no session.

export const check = entry(checkProjects);

export const print = entry((jobs: Job[]) => jobs.map(printJob));

export const rename = entry(renameAll);

export function scopes(name: string, text: string, syntax: string): string {
  return JSON.stringify(scopesOf(name, text, JSON.parse(syntax) as Syntax));
}

/** By their requests, the most recently used last. */
const matchers = new Map<string, Matcher>();

function matcherFor(request: Request): Matcher {
  const key = JSON.stringify(request);
  let matcher = matchers.get(key);
  if (!matcher) {
    const options = {
      types: [],
      noErrorTruncation: true,
      stableTypeOrdering: true,
      ...flagsOf(request),
      noLib: request.noLib,
    };
    const host = createHost(request, options, { jsDoc: ts.JSDocParsingMode.ParseNone });
    // A program without a file of its own loads no lib files.
    matcher = new Matcher(
      ts.createProgram(request.noLib ? [] : [`${libFolder}/lib.decorators.legacy.d.ts`], options, host),
      request.noLib ?? false,
    );
  }
  matchers.delete(key);
  if (matchers.set(key, matcher).size > 3) matchers.delete(matchers.keys().next().value as string);
  return matcher;
}

export const match = entry(({ request, pairs }: { request: Request; pairs: Pair[] }) => {
  const matcher = matcherFor(request);
  return pairs.map((pair) => matcher.match(pair));
});

// These belong to a run, which has the isolate to itself. If it loads a user's script, nobody gets it afterwards.

let transformFile: Transform | undefined;
let linter: Linter | undefined;

export const emit = entry(emitAll);

export const startTransform = entry(
  (job: Parameters<typeof prepareTransform>[0]) => void (transformFile = prepareTransform(job)),
);

export const transform = entry((job: Parameters<Transform>[0]) => transformFile?.(job) ?? null);

export const rules = entry(describeRules);

export const startLint = entry((job: ConstructorParameters<typeof Linter>[0]) => void (linter = new Linter(job)));

export const lint = entry((job: Parameters<Linter["lint"]>[0]) => linter?.lint(job));

export const lintMeets = entry((job: Parameters<Linter["meets"]>[0]) => linter?.meets(job));

export const endRun = entry(() => {
  transformFile = undefined;
  linter = undefined;
});

// These are about the session's programs.

let session: Session;

function question<T>(answer: (session: Session, request: T) => unknown): Entry {
  return entry(
    (request: T) => answer(session, request),
    () => session.news(),
  );
}

export const load = question(
  (_, { request, isWalk }: { request: Request; isWalk: boolean }) => void (session = new Session(request, isWalk)),
);
export const update = question((_, path: string) => session.update([path]));
export const include = question((_, path: string) => session.include(path));

export const tree = question(questions.tree);
export const diagnostics = question(questions.diagnostics);
export const types = question(questions.types);
export const symbols = question(questions.symbols);
export const moduleExports = question(questions.moduleExports);
export const structure = question(questions.structure);
export const assignable = question(questions.assignable);
export const references = question(questions.references);
export const matchIn = question(questions.matchIn);
export const meets = question(questions.meets);
