// Tells whether an edit has kept the shape of a file.
//
// tsc --incremental compares the signatures that its builder makes of declaration files. But it has none for a file
// before that has changed once, so the first edit affects all importers; and a signature lacks the private members.
// So here both signatures are made when they are needed, the old one from the old text, and outlines add the rest.
import * as ts from "typescript";
import { workOn } from "../project/system.ts";
import { parseLike } from "../project/trees.ts";
import { mayLeakLocalTypes, openOutline, privateMembers, sealedOutline } from "./outline.ts";
import { variantOf } from "./variants.ts";

export interface Edit {
  path: string;
  oldText: string;
  isGlobal: boolean;
}

/** Under these, a declaration file has all that others can see. */
const signatureOptions: ts.CompilerOptions = { stripInternal: false, isolatedDeclarations: false };

/** Returns the paths of the files that have the same shape as before. */
export function sameShapes(edits: Edit[], program: ts.Program): Set<string> {
  const same = new Set<string>();
  const undecided = new Map<string, ts.SourceFile>();

  for (const { path, oldText } of edits) {
    const file = program.getSourceFile(path) as ts.SourceFile;
    if (!hasFaithfulDeclarations(file)) continue;

    workOn(path);
    const oldFile = parseLike(file, oldText);
    if (oldFile.parseDiagnostics.length > 0 || file.parseDiagnostics.length > 0) continue;

    if (sealedOutline(oldFile) === sealedOutline(file)) {
      same.add(path);
    } else if (openOutline(oldFile) === openOutline(file) && ![oldFile, file].some(mayLeakLocalTypes)) {
      undecided.set(path, oldFile);
    }
  }
  if (undecided.size === 0) return same;

  const oldProgram = variantOf(program, signatureOptions, undecided);
  const newProgram = variantOf(program, signatureOptions);
  for (const path of undecided.keys()) {
    workOn(path);
    const oldSignature = signatureOf(oldProgram, path);
    if (oldSignature !== undefined && oldSignature === signatureOf(newProgram, path)) same.add(path);
  }
  return same;
}

/** In JavaScript, any assignment in any body may declare something. */
function hasFaithfulDeclarations(file: ts.SourceFile): boolean {
  const isTypeScript = file.scriptKind === ts.ScriptKind.TS || file.scriptKind === ts.ScriptKind.TSX;
  return isTypeScript && !file.isDeclarationFile;
}

/** Returns undefined if the compiler cannot write all the file's types. */
function signatureOf(program: ts.Program, path: string): string | undefined {
  const file = program.getSourceFile(path);
  if (!file) return undefined;

  let declarations: string | undefined;
  ts.BuilderState.computeDtsSignature(program, file, undefined, { createHash: (text) => text }, (signature) => {
    declarations = signature;
  });
  if (declarations === undefined || isIncomplete.test(declarations)) return undefined;

  const checker = program.getTypeChecker();
  const inFull = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const privateTypes = privateMembers(file).map((member) =>
    checker.typeToString(checker.getTypeAtLocation(member), undefined, inFull),
  );
  return JSON.stringify([declarations, privateTypes]);
}

/** The mark for a part of a type that is left out, or a diagnostic as the builder appends it. */
const isIncomplete = /\/\*elided\*\/|\)Error\d+: /;
