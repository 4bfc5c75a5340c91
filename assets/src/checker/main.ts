// The entry point of compiler.js. Each function takes JSON, and returns that of { result } or { refusal }.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { sendTree } from "../bridge/send.ts";
import type { Syntax } from "../bridge/source-file.ts";
import { prepareTransform, type Transform } from "../codemod/transform.ts";
import { rename as renameAll } from "../codemod/rename.ts";
import { emit as emitAll } from "../emit/emit.ts";
import { Linter, describeRules } from "../lint/linter.ts";
import { printJob, type Job } from "../printer/print.ts";
import { check as checkProjects, diagnose } from "./check.ts";
import { testFor, type Condition } from "./conditions.ts";
import { overrides } from "./config.ts";
import { nameOrSelf, symbolAt, throughAliases, typeAt } from "./handles.ts";
import { Trees, createHost } from "./host.ts";
import { Matcher } from "./matcher.ts";
import { scopes as scopesOf } from "./scopes.ts";
import { Session, type Nodes } from "./session.ts";
import { structure as structureOf } from "./structure.ts";
import { Refusal, libFolder, type Request } from "./system.ts";

export { parse } from "../bridge/parse.ts";

let session: Session;

function entry<T>(run: (request: T) => unknown, withTypes = false): (json: string) => string {
  return (json) => {
    try {
      const result = run(JSON.parse(json) as T);
      return JSON.stringify({ result, types: withTypes ? session.handles.news() : undefined });
    } catch (error) {
      if (error instanceof Refusal) return JSON.stringify({ refusal: error.message });
      throw error;
    }
  };
}

type Pairs = { source: string; target: string }[];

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
    const options = { types: [], noErrorTruncation: true, stableTypeOrdering: true, ...overrides(request), noLib: request.noLib };
    const host = createHost(request, options, new Trees(), ts.JSDocParsingMode.ParseNone);
    // A program without a file of its own loads no lib files.
    matcher = new Matcher(ts.createProgram(request.noLib ? [] : [`${libFolder}/lib.decorators.legacy.d.ts`], options, host), request.noLib ?? false);
  }
  matchers.delete(key);
  if (matchers.set(key, matcher).size > 3) matchers.delete(matchers.keys().next().value as string);
  return matcher;
}

export const match = entry(({ request, pairs }: { request: Request; pairs: Pairs }) => {
  const matcher = matcherFor(request);
  return pairs.map((pair) => matcher.match(pair));
});

// These run users' scripts, so their isolate is never shared.

export const emit = entry(emitAll);

let transformFile: Transform;

export const startTransform = entry((job: Parameters<typeof prepareTransform>[0]) => void (transformFile = prepareTransform(job)));

export const transform = entry((path: string) => transformFile(path) ?? null);

export const rules = entry(describeRules);

let linter: Linter;

export const startLint = entry((job: ConstructorParameters<typeof Linter>[0]) => void (linter = new Linter(job)));

export const lint = entry((job: Parameters<Linter["lint"]>[0]) => linter.lint(job));

export const lintMeets = entry((job: Parameters<Linter["meets"]>[0]) => linter.meets(job));

// These are about the session's program.

const fileNames = (): string[] => session.program.getSourceFiles().map(({ fileName }) => fileName).filter((name) => !name.startsWith(libFolder));

export const load = entry((request: Request) => {
  session = new Session(request);
  return fileNames();
});

export const update = entry((changed: string[]) => {
  session.update(changed);
  return fileNames();
});

export const sharesProject = entry((path: string) => session.sharesProject(path));

export const include = entry((path: string) => {
  session.include(path);
  return fileNames();
});

export const tree = entry((path: string) => ({ path: session.file(path).fileName, facts: sendTree(session.pristine(path), false) }));

export const diagnostics = entry((paths: string[] | null) => {
  paths?.forEach((path) => session.file(path));
  return ts.sortAndDeduplicateDiagnostics(diagnose(session.program, paths ?? undefined)).map(describeDiagnostic);
});

const eachNode = (batches: Nodes[], ask: (node: ts.Node) => unknown): unknown[] => batches.flatMap((batch) => session.nodes(batch).map(ask));

export const types = entry((batches: Nodes[]) => {
  const { checker, handles } = session;
  return eachNode(batches, (node) => handles.number(typeAt(checker, node)));
}, true);

export const symbols = entry((batches: Nodes[]) => {
  const found = new Map<ts.Symbol, number>();
  const indexes = eachNode(batches, (node) => {
    const symbol = symbolAt(session.checker, node);
    return symbol?.declarations ? (found.get(symbol) ?? found.set(symbol, found.size).size - 1) : -1;
  });
  return { indexes, symbols: [...found.keys()].map((symbol) => session.handles.symbol(symbol)) };
}, true);

export const moduleExports = entry((path: string) => {
  const module = session.checker.getSymbolAtLocation(session.file(path));
  return (module ? session.checker.getExportsOfModule(module) : []).map((symbol) => ({ ...session.handles.symbol(symbol), name: symbol.name }));
}, true);

export const structure = entry((number: number) => structureOf(session.checker, session.handles, session.handles.type(number)), true);

export const assignable = entry(([source, target]: [number, number]) =>
  session.checker.isTypeAssignableTo(session.handles.type(source), session.handles.type(target)));

export const references = entry(([batch]: [Nodes]) => {
  const [node] = session.nodes(batch) as [ts.Node];
  const { program, checker } = session;
  const never: ts.CancellationToken = { isCancellationRequested: () => false, throwIfCancellationRequested: () => undefined };
  // From a renamed import the compiler finds only the new name, so the search also starts at the definition.
  const symbol = symbolAt(checker, node);
  const definition = symbol && symbol.flags & ts.SymbolFlags.Alias ? throughAliases(checker, symbol).declarations?.[0] : undefined;
  return [node, ...(definition && !ts.isSourceFile(definition) ? [definition] : [])]
    .map((start) => nameOrSelf(start as ts.Declaration))
    .flatMap((name) => ts.FindAllReferences.findReferencedSymbols(program, never, program.getSourceFiles(), name.getSourceFile(), name.getStart()) ?? [])
    .flatMap((found) => found.references)
    .map(({ fileName, textSpan, isWriteAccess }) => ({ file: fileName, start: textSpan.start, end: ts.textSpanEnd(textSpan), write: isWriteAccess }));
});

export const matchIn = entry(({ file, pairs }: { file: string; pairs: Pairs }) => {
  const scope = file ? session.file(file) : undefined;
  return pairs.map((pair) => session.matcher.match(pair, scope));
});

export const meets = entry(({ nodes, condition }: { nodes: Nodes; condition: Condition }) =>
  session.nodes(nodes).map(testFor(session, session.file(nodes.file), condition)));
