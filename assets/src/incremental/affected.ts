// Finds the files that the changes since the last run can affect.
//
// A file's shape is all that others can see of it. A change that keeps the shape affects only its own file. Any other
// affects all that import the file, directly or not; and if a global file is among those, every file.
import * as ts from "typescript";
import { isLib } from "../project/libs.ts";
import { Importers } from "./importers.ts";
import { sameShapes, type Edit } from "./shape.ts";
import type { FileState, State } from "./state.ts";

export interface Changes {
  /** The paths of the files for which no result holds any more. */
  affected: Set<string>;
  /** Whether some file has another shape, or has come, gone or moved. */
  isReshaped: boolean;
  /** On how many files at the start of the program a checker would do just what it did before. */
  untouched: number;
}

/** For work that can look into the bodies of other files, there is no change that keeps a shape. */
export type Sight = "shapes" | "bodies";

export function findChanges(before: State, now: State, program: ts.Program, sight: Sight): Changes {
  const everything = { affected: pathsOf(now.files), isReshaped: true, untouched: 0 };
  if (!hasSameSetting(before, now)) return everything;

  const { edits, reshaped } = compareFiles(before, now);
  const firstMoved = firstDifference(before.files, now.files);
  const hasNoChange = edits.length === 0 && reshaped.size === 0 && firstMoved === Infinity;
  if (hasNoChange) return { affected: new Set(), isReshaped: false, untouched: Infinity };

  const importers = new Importers(program);
  const reached = importers.closure(reshaped);
  const doubtful = edits.filter(({ path }) => !reached.has(path));
  // Only wide results, which come with declarations, depend on the shape of a file that nobody imports.
  const hasWideResults = ts.getEmitDeclarations(program.getCompilerOptions());
  const worthComparing = doubtful.filter(
    (edit) => hasWideResults || edit.isGlobal || importers.of(edit.path).length > 0,
  );
  const compares = sight === "shapes" && mayPay(worthComparing, now);
  const unchanged = compares ? sameShapes(worthComparing, program) : new Set();
  for (const { path } of doubtful) {
    if (!unchanged.has(path)) reshaped.add(path);
  }

  const affected = importers.closure(reshaped);
  const globalsAmong = (paths: Set<string>): FileState[] =>
    now.files.filter(({ path, isGlobal }) => isGlobal && paths.has(path));
  const anyTouchesLibs = [...before.files, ...now.files].some(({ touchesLibs }) => touchesLibs);
  if (globalsAmong(affected).length > 0 || !hasSameGlobals(before, now)) {
    if (anyTouchesLibs) return everything;
    return { affected: pathsOf(now.files.filter(({ path }) => !isLib(path))), isReshaped: true, untouched: 0 };
  }
  for (const { path } of edits) affected.add(path);

  // The checker may look into a changed body from any file that can reach it.
  const touched = importers.closure(affected);
  const firstTouched = now.files.findIndex(({ path }) => touched.has(path));
  let untouched = Math.min(firstMoved, firstTouched < 0 ? Infinity : firstTouched);
  if (globalsAmong(touched).length > 0) untouched = 0;

  return { affected, isReshaped: reshaped.size > 0 || firstMoved !== Infinity, untouched };
}

/** When most of a project has changed, as on another branch, to compare shapes costs more than it can save. */
function mayPay(edits: Edit[], now: State): boolean {
  const edited = edits.reduce((sum, { oldText }) => sum + oldText.length, 0);
  const all = now.files.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);
  return edits.length === 1 || edited <= all / 2;
}

/** The first place at which two programs have different files, or Infinity. */
function firstDifference(a: FileState[], b: FileState[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    if (a[i]?.path !== b[i]?.path) return i;
  }
  return Infinity;
}

function pathsOf(files: FileState[]): Set<string> {
  return new Set(files.map(({ path }) => path));
}

/** Whether the options, the lib files and the packages' manifests are as before. */
function hasSameSetting(before: State, now: State): boolean {
  const libsOf = ({ files }: State): string => [...pathsOf(files)].filter(isLib).join();
  const hasSameManifests = agree(before.manifests, now.manifests);
  return before.options === now.options && libsOf(before) === libsOf(now) && hasSameManifests;
}

/** Their order counts too, because it is that of the overloads in a merged interface. */
function hasSameGlobals(before: State, now: State): boolean {
  const globalsOf = ({ files }: State): string[] => files.filter(({ isGlobal }) => isGlobal).map(({ path }) => path);
  return JSON.stringify(globalsOf(before)) === JSON.stringify(globalsOf(now));
}

/** Whether two records have the same value for each key that both have. */
function agree(a: Record<string, string>, b: Record<string, string>): boolean {
  return Object.entries(a).every(([key, value]) => (b[key] ?? value) === value);
}

/** Sorts the changed files into edits that may have kept the shape, and the paths of the others. */
function compareFiles(before: State, now: State): { edits: Edit[]; reshaped: Set<string> } {
  const oldFiles = new Map(before.files.map((file) => [file.path, file]));
  const edits: Edit[] = [];
  const reshaped = new Set<string>();

  for (const file of now.files) {
    const old = oldFiles.get(file.path);
    if (!old || !isReadAlike(old, file)) {
      reshaped.add(file.path);
    } else if (old.text !== undefined && old.text !== file.text) {
      edits.push({ path: file.path, oldText: old.text, isGlobal: file.isGlobal });
    }
  }
  return { edits, reshaped };
}

/** An import that is gone counts as a difference, because the old shape cannot be worked out without its file. */
function isReadAlike(old: FileState, now: FileState): boolean {
  const keepsItsLinks = Object.entries(old.links).every(([specifier, link]) => now.links[specifier] === link);
  return old.digest === now.digest && old.reading === now.reading && keepsItsLinks;
}
