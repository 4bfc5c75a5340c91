// Finds the mentions of a name in all the projects of a solution.
import * as ts from "typescript";
import { declares, isLocal, searchAcross, type Mention, type Place, type Searcher } from "../project/across.ts";
import type { Opened, Programs } from "../project/programs.ts";
import { isDefaultExport, nameOrSelf, symbolAt, throughAliases } from "./symbols.ts";

interface Reference extends Mention {
  end: number;
  write: boolean;
}

export function referencesTo(node: ts.Node, home: Opened, programs: Programs): object[] {
  const symbol = symbolAt(home.checker, node);

  // From a renamed import the compiler finds only the new name, so the search also starts at the definition.
  const starts = [node];
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    const definition = throughAliases(home.checker, symbol).declarations?.[0];
    if (definition && !ts.isSourceFile(definition)) starts.push(definition);
  }

  const relatives = isLocal(symbol) ? [] : programs.loader.relativesOf(home.project);
  const others = relatives.map((project) => programs.open(project));
  const searchers = [home, ...others].map(searcherOf);
  const found = searchAcross(searchers, starts.map(placeOf));
  return found.map(({ fileName, position, end, write }) => ({ file: fileName, start: position, end, write }));
}

/** Where the compiler looks for a declaration's references: at its name, or else at the word "default". */
function placeOf(node: ts.Node): Place {
  let name = nameOrSelf(node as ts.Declaration);
  if (name === node && isDefaultExport(node)) name = defaultKeywordOf(node) ?? node;
  return { fileName: name.getSourceFile().fileName, position: name.getStart() };
}

function defaultKeywordOf(node: ts.Node): ts.Node | undefined {
  const words = ts.isExportAssignment(node) ? node.getChildren() : ts.getModifiers(node as ts.HasModifiers);
  return words?.find(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
}

const neverCancelled: ts.CancellationToken = {
  isCancellationRequested: () => false,
  throwIfCancellationRequested: () => undefined,
};

function searcherOf(opened: Opened): Searcher<Reference> {
  return {
    has: (fileName) => opened.has(fileName),
    search: (from) => search(opened, from),
  };
}

function search(opened: Opened, { fileName, position }: Place): Reference[] {
  const { program } = opened;
  const files = program.getSourceFiles();
  const file = opened.bound(fileName);
  const found = ts.FindAllReferences.findReferencedSymbols(program, neverCancelled, files, file, position) ?? [];
  const entries = found.flatMap(({ references }) => references);
  return entries.map((entry) => describe(opened, entry));
}

function describe(opened: Opened, { fileName, textSpan, isWriteAccess }: ts.ReferencedSymbolEntry): Reference {
  const name = ts.getTouchingPropertyName(opened.file(fileName), textSpan.start);
  return {
    fileName,
    position: textSpan.start,
    end: ts.textSpanEnd(textSpan),
    write: isWriteAccess,
    declares: declares(name),
  };
}
