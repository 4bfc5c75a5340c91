// Finds the mentions of a name in all the projects of a solution.
import * as ts from "typescript";
import { declares, isLocal, searchAcross, type Mention, type Place, type Searcher } from "../project/across.ts";
import type { Opened, Programs } from "../project/programs.ts";
import { isDefaultExport, nameOrSelf, symbolAt, throughAliases } from "./handles.ts";

interface Reference extends Mention {
  end: number;
  write: boolean;
}

const never: ts.CancellationToken = {
  isCancellationRequested: () => false,
  throwIfCancellationRequested: () => undefined,
};

/** Where the compiler looks for a declaration's references: at its name, or else at the word "default". */
function placeOf(node: ts.Node): Place {
  let name = nameOrSelf(node as ts.Declaration);
  if (name === node && isDefaultExport(node)) {
    const words = ts.isExportAssignment(node) ? node.getChildren() : (ts.getModifiers(node as ts.HasModifiers) ?? []);
    name = words.find(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword) ?? node;
  }
  return { fileName: name.getSourceFile().fileName, position: name.getStart() };
}

function searcherOf(opened: Opened): Searcher<Reference> {
  const { program } = opened;
  const describe = ({ fileName, textSpan, isWriteAccess }: ts.ReferencedSymbolEntry): Reference => ({
    fileName,
    position: textSpan.start,
    end: ts.textSpanEnd(textSpan),
    write: isWriteAccess,
    declares: declares(ts.getTouchingPropertyName(opened.file(fileName), textSpan.start)),
  });
  return {
    has: (fileName) => opened.has(fileName),
    search: ({ fileName, position }) => {
      const found = ts.FindAllReferences.findReferencedSymbols(
        program,
        never,
        program.getSourceFiles(),
        opened.bound(fileName),
        position,
      );
      return (found ?? []).flatMap(({ references }) => references).map(describe);
    },
  };
}

export function referencesTo(node: ts.Node, home: Opened, programs: Programs): object[] {
  // From a renamed import the compiler finds only the new name, so the search also starts at the definition.
  const symbol = symbolAt(home.checker, node);
  const definition =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? throughAliases(home.checker, symbol).declarations?.[0] : undefined;
  const starts = definition && !ts.isSourceFile(definition) ? [node, definition] : [node];

  const relatives = isLocal(symbol) ? [] : programs.loader.relativesOf(home.project);
  const searchers = [home, ...relatives.map((project) => programs.open(project))].map(searcherOf);
  const found = searchAcross(searchers, starts.map(placeOf));
  return found.map(({ fileName, position, end, write }) => ({ file: fileName, start: position, end, write }));
}
