// The real checker under Node.
import assert from "node:assert/strict";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { byteOffsets } from "./offsets.ts";
import { forEachNode } from "./oracle.ts";
import { placeKey, placeOf } from "./places.ts";

export function loadProgram(project: string): ts.Program {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => assert.fail() };
  const config = ts.getParsedCommandLineOfConfigFile(resolve(project), { stableTypeOrdering: true }, host);
  return ts.createProgram(config?.fileNames ?? [], config?.options ?? {});
}

/** All nodes outside the lib files, by the keys of their places. */
export function nodesByPlace(program: ts.Program): Map<string, ts.Node> {
  const nodes = new Map<string, ts.Node>();
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileDefaultLibrary(file)) continue;

    const path = relative(".", file.fileName);
    const toBytes = byteOffsets(file.text);
    forEachNode(file, (node) => {
      nodes.set(placeKey(placeOf(node, file, path, toBytes)), node);
    });
  }
  return nodes;
}

const typeFormat =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.AllowUniqueESSymbolType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export function textOfType(checker: ts.TypeChecker, type: ts.Type): string {
  const text = checker.typeToString(type, undefined, typeFormat);
  // The compiler names a package's module by its absolute path, and tsast from the package's name on.
  return text.replaceAll(`import("${resolve("node_modules")}/`, 'import("');
}
