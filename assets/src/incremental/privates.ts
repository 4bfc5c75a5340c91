// Under noUnusedLocals, a private member counts as used if a file that is checked earlier reads it as a["name"].
// That takes a cycle of imports. The checker notes it in the tree, so such a program can share nothing with another.
import * as ts from "typescript";
import { Importers } from "./importers.ts";

/** These may find too much, which costs only speed. */
const quotedAccess = /\[\s*["'`]([\w$]+)["'`]\s*\]/g;
const privateMember = /\bprivate\s+(?:(?:static|readonly|override|async|accessor|get|set)\s+)*([\w$]+)/g;

function namesIn({ text }: ts.SourceFile, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name = ""]) => name);
}

export function mayUsePrivatesInACycle(program: ts.Program, sources: ts.SourceFile[]): boolean {
  if (!program.getCompilerOptions().noUnusedLocals) return false;

  const declarers = new Map<string, string[]>();
  for (const file of sources) {
    for (const name of namesIn(file, privateMember))
      declarers.set(name, [...(declarers.get(name) ?? []), file.fileName]);
  }

  let importers: Importers | undefined;
  return sources.some((reader) => {
    const paths = namesIn(reader, quotedAccess).flatMap((name) => declarers.get(name) ?? []);
    const others = paths.filter((path) => path !== reader.fileName);
    if (others.length === 0) return false;
    if (!ts.isExternalModule(reader)) return true;

    importers ??= new Importers(program);
    const reaching = importers.closure(new Set([reader.fileName]));
    return others.some((path) => reaching.has(path));
  });
}
