// What a source file says beside its nodes, under the JSON names of ast.SourceFile.
import * as ts from "typescript";
import { describeDiagnostic } from "./diagnostics.ts";

export const scriptKinds: Record<string, ts.ScriptKind> = {
  js: ts.ScriptKind.JS,
  jsx: ts.ScriptKind.JSX,
  ts: ts.ScriptKind.TS,
  tsx: ts.ScriptKind.TSX,
  json: ts.ScriptKind.JSON,
};

/** Go tells an absent list from an empty one, and most files have none of these. */
function unlessEmpty<T>(items: readonly T[] | undefined): readonly T[] | undefined {
  return items?.length ? items : undefined;
}

function references(list: readonly ts.FileReference[]): readonly object[] | undefined {
  return unlessEmpty(
    list.map(({ fileName, pos, end, resolutionMode, preserve }) => ({
      fileName,
      start: pos,
      end,
      resolutionMode: resolutionMode && (resolutionMode === ts.ModuleKind.ESNext ? "import" : "require"),
      preserve,
    })),
  );
}

function pragmas(file: ts.SourceFile): readonly object[] | undefined {
  const all = [...file.pragmas].flatMap(([name, entries]) =>
    [entries]
      .flat()
      .map(({ range, arguments: { factory } }) => ({ name, start: range.pos, end: range.end, argument: factory })),
  );
  return unlessEmpty(all.sort((a, b) => a.start - b.start));
}

function commentDirectives(file: ts.SourceFile): readonly object[] | undefined {
  // The scanner notes a directive again each time that the parser looks ahead over it.
  const unique = new Map(
    file.commentDirectives?.map(({ range, type }) => [
      range.pos,
      { name: type ? "ts-ignore" : "ts-expect-error", start: range.pos, end: range.end },
    ]),
  );
  return unlessEmpty([...unique.values()]);
}

export function facts(file: ts.SourceFile): object {
  return {
    scriptKind: Object.keys(scriptKinds).find((name) => scriptKinds[name] === file.scriptKind),
    languageVersion: ts.ScriptTarget[file.languageVersion].toLowerCase().replace("latest", "esnext"),
    isDeclarationFile: file.isDeclarationFile || undefined,
    isExternalModule: ts.isExternalModule(file) || undefined,
    referencedFiles: references(file.referencedFiles),
    typeReferenceDirectives: references(file.typeReferenceDirectives),
    libReferenceDirectives: references(file.libReferenceDirectives),
    amdDependencies: unlessEmpty(file.amdDependencies),
    moduleName: file.moduleName,
    pragmas: pragmas(file),
    commentDirectives: commentDirectives(file),
    diagnostics: unlessEmpty(file.parseDiagnostics.map(describeDiagnostic)),
    jsDocDiagnostics: unlessEmpty(file.jsDocDiagnostics?.map(describeDiagnostic)),
  };
}
