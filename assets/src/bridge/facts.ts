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

function references(list: readonly ts.FileReference[]): object[] {
  return list.map(({ fileName, pos, end, resolutionMode, preserve }) => ({
    fileName,
    start: pos,
    end,
    resolutionMode: modeName(resolutionMode),
    preserve,
  }));
}

function modeName(mode: ts.ResolutionMode): string | undefined {
  if (mode === undefined) return undefined;
  return mode === ts.ModuleKind.ESNext ? "import" : "require";
}

function pragmas(file: ts.SourceFile): object[] {
  const all = [];
  for (const [name, oneOrMany] of file.pragmas) {
    const entries = Array.isArray(oneOrMany) ? oneOrMany : [oneOrMany];
    for (const pragma of entries) {
      all.push({ name, start: pragma.range.pos, end: pragma.range.end, argument: pragma.arguments.factory });
    }
  }
  return all.sort((a, b) => a.start - b.start);
}

function commentDirectives(file: ts.SourceFile): object[] {
  // The scanner notes a directive again each time that the parser looks ahead over it.
  const byStart = new Map<number, object>();
  for (const { range, type } of file.commentDirectives ?? []) {
    const name = type === ts.CommentDirectiveType.Ignore ? "ts-ignore" : "ts-expect-error";
    byStart.set(range.pos, { name, start: range.pos, end: range.end });
  }
  return [...byStart.values()];
}

export function facts(file: ts.SourceFile): object {
  return {
    scriptKind: Object.keys(scriptKinds).find((name) => scriptKinds[name] === file.scriptKind),
    languageVersion: ts.ScriptTarget[file.languageVersion].toLowerCase().replace("latest", "esnext"),
    // What is false is left out of the JSON.
    isDeclarationFile: file.isDeclarationFile || undefined,
    isExternalModule: ts.isExternalModule(file) || undefined,
    referencedFiles: unlessEmpty(references(file.referencedFiles)),
    typeReferenceDirectives: unlessEmpty(references(file.typeReferenceDirectives)),
    libReferenceDirectives: unlessEmpty(references(file.libReferenceDirectives)),
    amdDependencies: unlessEmpty(file.amdDependencies),
    moduleName: file.moduleName,
    pragmas: unlessEmpty(pragmas(file)),
    commentDirectives: unlessEmpty(commentDirectives(file)),
    diagnostics: unlessEmpty(file.parseDiagnostics.map(describeDiagnostic)),
    jsDocDiagnostics: unlessEmpty(file.jsDocDiagnostics?.map(describeDiagnostic)),
  };
}
