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
import type { Handles } from "./handles.ts";
import type { Answer, Pair } from "./matcher.ts";
import { referencesTo } from "./references.ts";
import type { Nodes, Session } from "./session.ts";
import { describeStructure, symbolOfType } from "./structure.ts";
import { declaredSymbolAt, typeAt } from "./symbols.ts";
import { TypeQuestion, namesOf } from "./type-question.ts";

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

/** The number of each node's symbol. */
export function symbols(session: Session, batches: Nodes[]): unknown[] {
  return askAboutEach(session, batches, (node, handles) =>
    handles.numberOfSymbol(declaredSymbolAt(handles.checker, node)),
  );
}

/** Where the declarations of a symbol are. */
export function declarations(session: Session, number: number): object[] {
  const { handles, symbol } = session.symbols.get(number);
  return (symbol.declarations ?? []).map((declaration) => {
    const path = declaration.getSourceFile().fileName;
    // One that the checker has made up, or that stands in a question, is in no tree.
    const nodes = handles.opened.has(path) ? session.allNodes(path, handles.opened) : [];
    return { path, index: nodes.indexOf(declaration) };
  });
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
  return exported.map((symbol) => ({ symbol: handles.numberOfSymbol(symbol), name: symbol.name }));
}

/** Asks about a type in its own project. Another project may later be asked the same. */
function askAboutType<T>(
  session: Session,
  number: number,
  question: (handles: Handles, type: ts.Type) => T,
): T | undefined {
  const numbered = session.table.get(number);
  return numbered.handles.ask((handles) => {
    const type = handles.adopt(numbered);
    return type && question(handles, type);
  });
}

export function structure(session: Session, number: number): object | undefined {
  return askAboutType(session, number, describeStructure);
}

export function typeSymbol(session: Session, number: number): number | undefined {
  return askAboutType(session, number, (handles, type) => handles.numberOfSymbol(symbolOfType(handles.checker, type)));
}

/** For each program, the declarations in which all names are known to resolve. */
const soundDeclarations = new WeakMap<Opened, Set<ts.Node>>();

/** The number of a type that is written as if it stood in a file. */
export function evaluate(session: Session, { path, text }: { path: string; text: string }): number | undefined {
  const home = session.of(path);
  const { fileName } = home.file(path);
  return session.handles(home).ask(({ opened, checker, number }) => {
    if (!opened.has(fileName)) return undefined;
    const file = opened.bound(fileName);
    const inFile = namesOf(file);
    const exported = (name: ts.__String): ts.Symbol | undefined =>
      file.symbol && checker.tryGetMemberInModuleExports(ts.unescapeLeadingUnderscores(name), file.symbol);
    const question = new TypeQuestion(opened.program, checker, [text], file, (name) => inFile(name) ?? exported(name));

    const sound = soundDeclarations.get(opened) ?? new Set();
    soundDeclarations.set(opened, sound);
    question.check(sound);
    return number(checker.getTypeFromTypeNode(question.types[0] as ts.TypeNode));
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
