import type * as ts from "typescript";
import { withOptions } from "../project/configs.ts";
import { createProgram, partsOf } from "../project/host.ts";

/**
 * Makes a program with some options changed, and with other trees for some paths. It shares the other trees and the
 * resolved imports, and has a checker of its own, so what is asked of it leaves no trace in the given one.
 */
export function variantOf(
  program: ts.Program,
  changes: ts.CompilerOptions,
  trees?: Map<string, ts.SourceFile>,
): ts.Program {
  const { config, host } = partsOf(program);
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (path, ...rest) =>
    trees?.get(path) ?? host.getSourceFile(path, ...rest);
  return createProgram(withOptions(config, changes), { ...host, getSourceFile }, program);
}
