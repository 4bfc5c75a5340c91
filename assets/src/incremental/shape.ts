// Tells whether an edit has kept the shape of a file.
//
// tsc --incremental compares the declaration files that its builder makes. But those lack the private members, and
// print different types alike: a literal that widens and one that does not, an error and any, or two aliases that
// cannot be named. So here all must be as before but for bodies and new imports, and where a return type is inferred
// from a changed body, it has to be the very same type.
import * as ts from "typescript";
import { workOn } from "../project/system.ts";
import { parseLike } from "../project/trees.ts";
import { returnIdentity } from "./identity.ts";
import { hasInferredReturnType, outlineOf, type FunctionWithBody, type Outline } from "./outline.ts";
import { variantOf } from "./variants.ts";

export interface Edit {
  path: string;
  oldText: string;
  isGlobal: boolean;
}

/** A function before an edit and after it. */
type Versions = [old: FunctionWithBody, now: FunctionWithBody];

/** Returns the paths of the files that have the same shape as before. */
export function sameShapes(edits: Edit[], program: ts.Program): Set<string> {
  const same = new Set<string>();
  const oldFiles = new Map<string, ts.SourceFile>();
  const doubts = new Map<string, Versions[]>();

  for (const { path, oldText } of edits) {
    const file = program.getSourceFile(path) as ts.SourceFile;
    if (!isTypeScriptSource(file)) continue;

    workOn(path);
    const oldFile = parseLike(file, oldText);
    const doubtful = changedInferences(oldFile, file, jsxNamespaceOf(file, program.getCompilerOptions()));
    if (!doubtful) continue;
    same.add(path);
    if (doubtful.length === 0) continue;
    oldFiles.set(path, oldFile);
    doubts.set(path, doubtful);
  }
  if (doubts.size === 0) return same;

  const oldChecker = variantOf(program, {}, oldFiles).getTypeChecker();
  const newChecker = variantOf(program, {}).getTypeChecker();
  const returnsTheSame = ([old, now]: Versions): boolean => {
    const identity = returnIdentity(oldChecker, old);
    return identity !== undefined && identity === returnIdentity(newChecker, now);
  };
  for (const [path, doubtful] of doubts) {
    workOn(path);
    if (!doubtful.every(returnsTheSame)) same.delete(path);
  }
  return same;
}

/** In JavaScript, any assignment in any body may declare something. */
function isTypeScriptSource(file: ts.SourceFile): boolean {
  const isTypeScript = file.scriptKind === ts.ScriptKind.TS || file.scriptKind === ts.ScriptKind.TSX;
  return isTypeScript && !file.isDeclarationFile;
}

function jsxNamespaceOf({ text }: ts.SourceFile, { jsxFactory, reactNamespace }: ts.CompilerOptions): string {
  const ofPragma = /@jsx\s+(\w+)/.exec(text)?.[1];
  return ofPragma ?? jsxFactory?.split(".")[0] ?? reactNamespace ?? "React";
}

/** The changed functions whose return types are inferred, or undefined if more than bodies and imports has changed. */
function changedInferences(oldFile: ts.SourceFile, file: ts.SourceFile, jsxNamespace: string): Versions[] | undefined {
  if (oldFile.parseDiagnostics.length > 0 || file.parseDiagnostics.length > 0) return undefined;
  if (ts.isExternalModule(oldFile) !== ts.isExternalModule(file)) return undefined;

  const old = outlineOf(oldFile);
  const now = outlineOf(file);
  const isAlike = old.text === now.text && old.functions.length === now.functions.length;
  if (!isAlike || !onlyAddsImports(old, now, oldFile, jsxNamespace)) return undefined;

  const versions = now.functions.map((each, i): Versions => [old.functions[i] as FunctionWithBody, each]);
  const textOf = ({ body }: FunctionWithBody, { text }: ts.SourceFile): string => text.slice(body.pos, body.end);
  return versions.filter(([a, b]) => hasInferredReturnType(b) && textOf(a, oldFile) !== textOf(b, file));
}

/** A new import must not give another meaning to a name that was in use, such as that of a global. */
function onlyAddsImports(old: Outline, now: Outline, oldFile: ts.SourceFile, jsxNamespace: string): boolean {
  const keepsAll = [...old.imports].every(([name, meaning]) => now.imports.get(name) === meaning);
  const added = [...now.imports.keys()].filter((name) => !old.imports.has(name));
  // JSX uses the name of its factory without writing it.
  const mayBeInUse = (name: string): boolean => oldFile.identifiers.has(name) || name === jsxNamespace;
  return keepsAll && !added.some(mayBeInUse);
}
