// The trees of the lib files. No option changes how they are parsed or bound, so all programs share them, and
// they outlive a request.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { libFolder } from "./system.ts";
import { parseFile } from "./trees.ts";

/** An isolate keeps one tree of each: with its doc comments or without, as it was last wanted. */
const libs = new Map<string, { file: ts.SourceFile; withDocs: boolean }>();

export function isLib(path: string): boolean {
  return path.startsWith(`${libFolder}/`);
}

export function libTree(path: string, jsDoc: ts.JSDocParsingMode): ts.SourceFile | undefined {
  const withDocs = jsDoc === ts.JSDocParsingMode.ParseAll;
  const kept = libs.get(path);
  if (kept?.withDocs === withDocs) return kept.file;

  const text = ask("read", path);
  if (text === undefined) return undefined;

  const file = parseFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: withDocs ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeErrors,
  });
  libs.set(path, { file, withDocs });
  return file;
}
