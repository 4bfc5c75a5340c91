// The entry point of compiler.js. Go calls its exports by name.
import type { Syntax } from "../bridge/source-file.ts";
import { prepareTransform, type Transform } from "../codemod/transform.ts";
import { rename as renameAll } from "../codemod/rename.ts";
import { graphOf } from "../deps/graph.ts";
import { emit as emitAll } from "../emit/emit.ts";
import { Linter, type FileJob, type LintSettings, type MeetsJob } from "../lint/linter.ts";
import { describeRules } from "../lint/rules.ts";
import { printJob, type Job } from "../printer/print.ts";
import { Refusal, type Request } from "../project/system.ts";
import { computeLets as computeAll } from "../scripts/let.ts";
import { Check, type CheckJob, type StepJob } from "./check.ts";
import { info as infoOnFile } from "./info.ts";
import { matcherFor, type Pair } from "./matcher.ts";
import * as questions from "./questions.ts";
import { scopes as scopesOf } from "./scopes.ts";
import { Session } from "./session.ts";

export { parse } from "../bridge/parse.ts";
export { prepare } from "./prepare.ts";

/** Takes the JSON of a request, and returns that of { result } or { refusal }. */
type Entry = (json: string) => string;

/** Makes an entry of a function. Once the result is known, moreFields gives what else the reply has. */
function entry<T>(run: (request: T) => unknown, moreFields?: () => object): Entry {
  return (json) => {
    try {
      const result = run(JSON.parse(json) as T);
      return JSON.stringify({ result, ...moreFields?.() });
    } catch (error) {
      if (error instanceof Refusal) return JSON.stringify({ refusal: error.message });
      throw error;
    }
  };
}

// These need no session.

export const print = entry((jobs: Job[]) => jobs.map(printJob));

export const rename = entry(renameAll);

export const deps = entry(graphOf);

export function scopes(name: string, text: string, syntax: string): string {
  return JSON.stringify(scopesOf(name, text, JSON.parse(syntax) as Syntax));
}

export const match = entry(({ request, pairs }: { request: Request; pairs: Pair[] }) => {
  const matcher = matcherFor(request);
  return pairs.map((pair) => matcher.match(pair));
});

// These belong to a run, which has the isolate to itself. If it loads a user's script, nobody gets it afterwards.

let check: Check | undefined;
let transformFile: Transform | undefined;
let linter: Linter | undefined;

export const startCheck = entry((job: CheckJob) => {
  check = new Check(job, check);
  return check.plan;
});

export const checkStep = entry((job: StepJob) => check?.step(job));

export const emit = entry(emitAll);

export const startTransform = entry((job: Parameters<typeof prepareTransform>[0]) => {
  transformFile = prepareTransform(job);
});

export const transform = entry((job: Parameters<Transform>[0]) => transformFile?.(job) ?? null);

export const computeLets = entry(computeAll);

export const rules = entry(describeRules);

export const startLint = entry((settings: LintSettings) => {
  linter = new Linter(settings);
});

export const lint = entry((job: FileJob) => linter?.lint(job));

export const lintMeets = entry((job: MeetsJob) => linter?.meets(job));

export const finishLint = entry(() => linter?.finish());

export const endRun = entry(() => {
  check = undefined;
  transformFile = undefined;
  linter = undefined;
});

// These are about the session's programs.

let session: Session;

/** Makes an entry whose reply also has the session's news. */
function question<T>(answer: (session: Session, request: T) => unknown): Entry {
  return entry(
    (request: T) => answer(session, request),
    () => session.news(),
  );
}

export const load = question((_, { request, isWalk }: { request: Request; isWalk: boolean }) => {
  session = new Session(request, isWalk);
});
export const update = question((_, path: string) => session.update([path]));
export const include = question((_, path: string) => session.include(path));

export const tree = question(questions.tree);
export const diagnostics = question(questions.diagnostics);
export const types = question(questions.types);
export const symbols = question(questions.symbols);
export const info = question(infoOnFile);
export const declarations = question(questions.declarations);
export const typeSymbol = question(questions.typeSymbol);
export const evaluate = question(questions.evaluate);
export const moduleExports = question(questions.moduleExports);
export const structure = question(questions.structure);
export const assignable = question(questions.assignable);
export const references = question(questions.references);
export const matchIn = question(questions.matchIn);
export const meets = question(questions.meets);
