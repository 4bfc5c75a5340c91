// What a types.Program in Go can ask of its session.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { Pass } from "../incremental/pass.ts";
import { sendTree } from "../bridge/send.ts";
import type { Opened } from "../project/programs.ts";
import { Refusal, workOn } from "../project/system.ts";
import { pristine } from "../project/trees.ts";
import { diagnose } from "./diagnose.ts";
import { testFor, type Condition } from "./conditions.ts";
import { describeSymbol } from "./describe.ts";
import type { Handles } from "./handles.ts";
import type { Answer, Pair } from "./matcher.ts";
import { referencesTo } from "./references.ts";
import type { Nodes, Session } from "./session.ts";
import { describeStructure } from "./structure.ts";
import { symbolAt, typeAt } from "./symbols.ts";

export function tree(session: Session, { path, tokens }: { path: string; tokens: boolean }): object {
  const file = session.of(path).file(path);
  workOn(path);
  const facts = sendTree(pristine(file), tokens);
  return { path: file.fileName, facts };
}

/** The diagnostics of some files, or else of the session's whole programs. */
export function diagnostics(session: Session, paths: string[] | null): object[] {
  const found = paths
    ? diagnoseFiles(session, paths)
    : session.roots.flatMap(({ project, program }) => diagnose(new Pass(project, program)));
  return ts.sortAndDeduplicateDiagnostics(found).map(describeDiagnostic);
}

function diagnoseFiles(session: Session, paths: string[]): ts.Diagnostic[] {
  const byProgram = new Map<Opened, string[]>();
  for (const path of paths) {
    const opened = session.of(path);
    const files = byProgram.get(opened) ?? [];
    files.push(opened.file(path).fileName);
    byProgram.set(opened, files);
  }
  return [...byProgram].flatMap(([{ project, program }, files]) => diagnose(new Pass(project, program), files));
}

/** Asks about each node in its own project. Another project that has the file may later be asked the same. */
function askAboutEach<T>(
  session: Session,
  batches: Nodes[],
  question: (node: ts.Node, handles: Handles) => T,
): (T | undefined)[] {
  return batches.flatMap((batch) => {
    const { file, indexes } = batch;
    const home = session.handles(session.of(file));

    const askElsewhere = (handles: Handles, index: number): T | undefined => {
      if (!handles.opened.has(file)) return undefined;
      const [twin] = session.nodes({ file, indexes: [index] }, handles.opened);
      return twin && question(twin, handles);
    };

    return session.nodes(batch).map((node, i) => {
      return home.ask((handles) => {
        if (handles === home) return question(node, handles);
        return askElsewhere(handles, indexes[i] as number);
      });
    });
  });
}

/** The number of each node's type. */
export function types(session: Session, batches: Nodes[]): unknown[] {
  return askAboutEach(session, batches, (node, handles) => handles.number(typeAt(handles.checker, node)));
}

const noSymbol = -1;

/** Describes each of the nodes' symbols once, and gives for each node the index of its symbol. */
export function symbols(session: Session, batches: Nodes[]): object {
  const described: object[] = [];
  // Programs share the symbols of the files that they share, and each gives those its own types.
  const indexesByProgram = new Map<Handles, Map<ts.Symbol, number>>();

  const indexOf = (symbol: ts.Symbol, handles: Handles): number => {
    const known = indexesByProgram.get(handles) ?? new Map<ts.Symbol, number>();
    indexesByProgram.set(handles, known);

    let index = known.get(symbol);
    if (index === undefined) {
      index = described.length;
      described.push(describeSymbol(handles, symbol));
      known.set(symbol, index);
    }
    return index;
  };

  let isAnswered = false;
  const indexes = askAboutEach(session, batches, (node, handles) => {
    const symbol = symbolAt(handles.checker, node);
    if (!symbol?.declarations) return noSymbol;
    // A project that adopts one of the types asks again, and needs the symbol's types each time.
    if (isAnswered) return describeSymbol(handles, symbol);
    return indexOf(symbol, handles);
  });
  isAnswered = true;
  return { indexes, symbols: described };
}

export function moduleExports(session: Session, path: string): object[] {
  const opened = session.of(path);
  const { fileName } = opened.file(path);
  return session.handles(opened).ask((handles) => exportsOf(fileName, handles));
}

function exportsOf(path: string, handles: Handles): object[] {
  const { checker, opened } = handles;
  if (!opened.has(path)) return [];
  const file = opened.bound(path);
  const module = checker.getSymbolAtLocation(file) ?? file.symbol;
  if (!module) return [];

  // Of "export =", the compiler lists only the members, and among those of a class its prototype.
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const isMember = (symbol: ts.Symbol): boolean => symbol !== assigned && !(symbol.flags & ts.SymbolFlags.Prototype);
  const members = checker.getExportsOfModule(module).filter(isMember);
  const exported = assigned ? [assigned, ...members] : members;
  return exported.map((symbol) => ({ ...describeSymbol(handles, symbol), name: symbol.name }));
}

export function structure(session: Session, number: number): object | undefined {
  const numbered = session.table.get(number);
  return numbered.handles.ask((handles) => {
    const type = handles.adopt(numbered);
    return type && describeStructure(handles, type);
  });
}

/** Types of two projects are compared in the one that has the files of both. */
export function assignable(session: Session, [sourceNumber, targetNumber]: [number, number]): boolean {
  const source = session.table.get(sourceNumber);
  const target = session.table.get(targetNumber);
  for (const handles of [target.handles, source.handles]) {
    const sourceType = handles.adopt(source);
    if (!sourceType) continue;
    const targetType = handles.adopt(target);
    if (!targetType) continue;
    return handles.checker.isTypeAssignableTo(sourceType, targetType);
  }
  throw new Refusal(
    "the types are from two projects, and neither can see that of the other; get both from files of one",
  );
}

export function references(session: Session, [batch]: [Nodes]): object[] {
  const [node] = session.nodes(batch) as [ts.Node];
  return referencesTo(node, session.of(batch.file), session.programs);
}

/** Matches types as if they stood in a file. Without a file they see only the globals of the last program. */
export function matchIn(session: Session, { file, pairs }: { file: string; pairs: Pair[] }): Answer[] {
  const opened = file ? session.of(file) : (session.roots.at(-1) as Opened);
  const scope = file ? opened.file(file) : undefined;
  return pairs.map((pair) => session.matcher(opened).match(pair, scope));
}

/** Whether each node meets a query's condition. */
export function meets(session: Session, { nodes, condition }: { nodes: Nodes; condition: Condition }): boolean[] {
  const opened = session.of(nodes.file);
  const candidates = session.nodes(nodes);
  const test = testFor(opened, opened.file(nodes.file), condition);
  return candidates.map(test);
}
