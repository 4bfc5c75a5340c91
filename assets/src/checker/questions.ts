// What a types.Program in Go can ask of its session.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { sendTree } from "../bridge/send.ts";
import type { Opened } from "../project/programs.ts";
import { Refusal, workOn } from "../project/system.ts";
import { pristine } from "../project/trees.ts";
import { diagnose } from "./check.ts";
import { testFor, type Condition } from "./conditions.ts";
import { symbolAt, typeAt, type Handles } from "./handles.ts";
import type { Answer, Pair } from "./matcher.ts";
import { referencesTo } from "./references.ts";
import type { Nodes, Session } from "./session.ts";
import { structure as structureOf } from "./structure.ts";

export function tree(session: Session, { path, tokens }: { path: string; tokens: boolean }): object {
  const file = session.of(path).file(path);
  workOn(path);
  return { path: file.fileName, facts: sendTree(pristine(file), tokens) };
}

export function diagnostics(session: Session, paths: string[] | null): object[] {
  const byProgram = new Map<Opened, string[] | undefined>(paths ? [] : session.roots.map((root) => [root, undefined]));
  for (const path of paths ?? []) {
    const opened = session.of(path);
    byProgram.set(opened, [...(byProgram.get(opened) ?? []), opened.file(path).fileName]);
  }
  const found = [...byProgram].flatMap(([{ project, program }, files]) => diagnose(project, program, files));
  return ts.sortAndDeduplicateDiagnostics(found).map(describeDiagnostic);
}

/** Asks about each node in its own project. Another project that has the file may later be asked the same. */
function eachNode<T>(
  session: Session,
  batches: Nodes[],
  question: (node: ts.Node, handles: Handles) => T,
): (T | undefined)[] {
  return batches.flatMap((batch) => {
    const { file, indexes } = batch;
    const home = session.handles(session.of(file));
    return session.nodes(batch).map((node, i) =>
      home.ask((handles) => {
        if (handles === home) return question(node, handles);
        if (!handles.opened.has(file)) return undefined;
        const [twin] = session.nodes({ file, indexes: indexes.slice(i, i + 1) }, handles.opened);
        return twin && question(twin, handles);
      }),
    );
  });
}

export function types(session: Session, batches: Nodes[]): unknown[] {
  return eachNode(session, batches, (node, handles) => handles.number(typeAt(handles.checker, node)));
}

export function symbols(session: Session, batches: Nodes[]): object {
  const described: object[] = [];
  // Programs share the symbols of the files that they share, and each gives those its own types.
  const known = new Map<Handles, Map<ts.Symbol, number>>();
  let isAnswered = false;
  const indexes = eachNode(session, batches, (node, handles) => {
    const symbol = symbolAt(handles.checker, node);
    if (!symbol?.declarations) return -1;
    if (isAnswered) return handles.symbol(symbol);
    const places = known.get(handles) ?? new Map<ts.Symbol, number>();
    known.set(handles, places);
    if (!places.has(symbol)) places.set(symbol, described.push(handles.symbol(symbol)) - 1);
    return places.get(symbol);
  });
  isAnswered = true;
  return { indexes, symbols: described };
}

function exportsOf(path: string, handles: Handles): object[] {
  const { checker, opened } = handles;
  const module = opened.has(path) && (checker.getSymbolAtLocation(opened.bound(path)) ?? opened.file(path).symbol);
  if (!module) return [];

  // Of "export =", the compiler lists only the members, and among those of a class its prototype.
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const members = checker
    .getExportsOfModule(module)
    .filter((symbol) => symbol !== assigned && !(symbol.flags & ts.SymbolFlags.Prototype));
  const exported = assigned ? [assigned, ...members] : members;
  return exported.map((symbol) => ({ ...handles.symbol(symbol), name: symbol.name }));
}

export function moduleExports(session: Session, path: string): object[] {
  const opened = session.of(path);
  const { fileName } = opened.file(path);
  return session.handles(opened).ask((handles) => exportsOf(fileName, handles));
}

export function structure(session: Session, number: number): object | undefined {
  const numbered = session.table.get(number);
  return numbered.handles.ask((handles) => {
    const type = handles.adopt(numbered);
    return type && structureOf(handles, type);
  });
}

/** Types of two projects are compared in the one that has the files of both. */
export function assignable(session: Session, numbers: [number, number]): boolean {
  const source = session.table.get(numbers[0]);
  const target = session.table.get(numbers[1]);
  for (const handles of [target.handles, source.handles]) {
    const sourceType = handles.adopt(source);
    const targetType = sourceType && handles.adopt(target);
    if (sourceType && targetType) return handles.checker.isTypeAssignableTo(sourceType, targetType);
  }
  throw new Refusal(
    "the types are from two projects, and neither can see that of the other; get both from files of one",
  );
}

export function references(session: Session, [batch]: [Nodes]): object[] {
  const [node] = session.nodes(batch) as [ts.Node];
  return referencesTo(node, session.of(batch.file), session.programs);
}

export function matchIn(session: Session, { file, pairs }: { file: string; pairs: Pair[] }): Answer[] {
  const opened = file ? session.of(file) : (session.roots.at(-1) as Opened);
  const scope = file ? opened.file(file) : undefined;
  return pairs.map((pair) => session.matcher(opened).match(pair, scope));
}

export function meets(session: Session, { nodes, condition }: { nodes: Nodes; condition: Condition }): boolean[] {
  const opened = session.of(nodes.file);
  return session.nodes(nodes).map(testFor(opened, opened.file(nodes.file), condition));
}
