// The files that the compiler writes, of which a pass keeps those of each source.
import * as ts from "typescript";
import { emitDeclarations } from "../project/declarations.ts";
import { workOn } from "../project/system.ts";
import type { Fresh, Pass } from "./pass.ts";

export type Output = [path: string, text: string];

// JavaScript has no types in it, so only the declarations can depend on the order. The two are kept apart.
const code = "code";
const declarations = "declarations";

/** Whether an output is a declaration file or the map of one. */
export function isOfDeclarations([path]: Output): boolean {
  return ts.isDeclarationFileName(path.replace(/\.map$/, ""));
}

/** Returns all the outputs of a source, if an earlier pass has kept them. */
export function recallOutputs(pass: Pass, source: ts.SourceFile): Output[] | undefined {
  const ofCode = pass.recall(source, code) as Output[] | undefined;
  const ofDeclarations = pass.recall(source, declarations) as Output[] | undefined;
  return ofCode && ofDeclarations && [...ofCode, ...ofDeclarations];
}

/** Keeps the outputs of a source, or ends the pass if they are not sure to be those of a cold one. */
export function settleOutputs(pass: Pass, source: ts.SourceFile, outputs: Output[], newestContested: number): void {
  // A few lines of types can give a giant declaration file, which must not fill the history.
  const size = outputs.reduce((sum, [, text]) => sum + text.length, 0);
  if (size > 16 * source.text.length + 2 ** 18) {
    pass.wantCold();
    pass.requireCold();
    return;
  }

  const ofCode = outputs.filter((output) => !isOfDeclarations(output));
  pass.settle(source, code, { value: ofCode, newestContested: 0, redo: () => ofCode, cost: 0 });
  pass.settle(source, declarations, freshDeclarations(source, outputs.filter(isOfDeclarations), newestContested));
}

function freshDeclarations(source: ts.SourceFile, outputs: Output[], newestContested: number): Fresh {
  return {
    value: outputs,
    // To name a type that the source does not import, the compiler chooses among all the files that export it.
    isWide: outputs.some(([, text]) => text.includes("import(")),
    newestContested,
    redo: (witness) => [...emitDeclarations(witness, source)],
    cost: 0,
  };
}

/**
 * Returns the declaration files of a program that emits nothing else. They are loose if some of their unions may be
 * in another order than after a cold pass.
 */
export function declarationsOf(pass: Pass): { outputs: Output[]; areLoose: boolean } {
  const { program } = pass;
  if (!pass.hasHistory) return { outputs: [...emitDeclarations(program)], areLoose: !pass.isCold };

  const all: Output[] = [];
  let areLoose = false;
  for (const source of program.getSourceFiles()) {
    if (source.isDeclarationFile) continue;

    let outputs = pass.recall(source, declarations) as Output[] | undefined;
    if (!outputs) {
      workOn(source.fileName);
      pass.contests?.take();
      outputs = [...emitDeclarations(program, source)];
      const fresh = freshDeclarations(source, outputs, pass.contests?.take() ?? 0);
      if (!pass.trySettle(source, declarations, fresh)) areLoose = true;
    }
    all.push(...outputs);
  }
  workOn(undefined);
  return { outputs: all, areLoose };
}
