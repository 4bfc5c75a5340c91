// The diagnostics that need the checker, of which a pass keeps those of each file.
import * as ts from "typescript";
import { isFirstCome } from "./order.ts";
import type { Pass } from "./pass.ts";

export type Stage = "semantic" | "declaration";

/** A diagnostic as it is kept, with paths for its files. */
type Stored = Omit<ts.Diagnostic, "file" | "relatedInformation"> & {
  file: string | undefined;
  relatedInformation: Stored[] | undefined;
};

/** For an import that lacks its extension, the checker itself looks which file there is. */
const codesFromTheDisk = [2834, 2835];

export function diagnosticsOf(pass: Pass, stage: Stage, file: ts.SourceFile): readonly ts.Diagnostic[] {
  const { program } = pass;
  // The program's own diagnostics about a file, such as of a missing reference, can come and go at any time.
  const ofProgram = stage === "semantic" ? program.getProgramDiagnostics(file) : [];
  const stored = pass.recall(file, stage) as Stored[] | undefined;
  if (stored) return [...stored.map((diagnostic) => revive(program, diagnostic)), ...ofProgram];

  const find = (asked: ts.Program): readonly ts.Diagnostic[] =>
    stage === "semantic" ? ofChecker(asked, file) : asked.getDeclarationDiagnostics(file);
  const found = find(program);
  if (stage === "semantic") pass.noteChecked();
  if (found.some(isFirstCome)) {
    pass.wantCold();
    pass.requireCold();
  }

  const withRelated = found.flatMap((diagnostic) => [diagnostic, ...(diagnostic.relatedInformation ?? [])]);
  const messages = withRelated.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  pass.settle(file, stage, {
    value: found.map(store),
    // Whether a type can be named in a declaration file depends on which files export it.
    isWide: stage === "declaration",
    pointsInto: withRelated.flatMap((diagnostic) => diagnostic.file?.fileName ?? []),
    newestContested: found.length === 0 ? 0 : (pass.contests?.newestIn(messages.join("\n")) ?? 0),
    redo: (witness) => find(witness).map(store),
    cost: file.text.length,
    isFleeting: found.some(({ code }) => codesFromTheDisk.includes(code)),
  });
  return [...found, ...ofProgram];
}

function ofChecker(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const ofProgram = program.getProgramDiagnostics(file);
  return program.getSemanticDiagnostics(file).filter((diagnostic) => !ofProgram.includes(diagnostic));
}

function store(diagnostic: ts.Diagnostic): Stored {
  const relatedInformation = diagnostic.relatedInformation?.map(store);
  return { ...diagnostic, file: diagnostic.file?.fileName, relatedInformation };
}

function revive(program: ts.Program, stored: Stored): ts.Diagnostic {
  const file = stored.file === undefined ? undefined : program.getSourceFile(stored.file);
  const relatedInformation = stored.relatedInformation?.map((related) => revive(program, related));
  return { ...stored, file, relatedInformation };
}
