// The file system as the compiler wants it, served by internal/project. All paths are absolute.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import type { Syntax } from "../bridge/source-file.ts";

/** Where the embedded lib files appear. */
export const libFolder = "/@tsast";

/** The JSON of project.Request in Go. */
export interface Request {
  cwd: string;
  caseSensitive: boolean;
  project?: string;
  files?: string[];
  options?: Record<string, unknown>;
  noLib?: boolean;
  /** Its script kind is that of the named files. */
  syntax?: Syntax;
  /** Whether the isolate is kept for a run just like this one. */
  isWarm?: boolean;
}

/** The one spelling that stands for all the names of a file. */
export function canonicalName({ caseSensitive }: Request, name: string): string {
  return caseSensitive ? name : name.toLowerCase();
}

/** Tells Go which file to name if a limit stops the call. */
export function workOn(path: string | undefined): void {
  ask("working", path ?? "");
}

/** A fault of the user's, which Go reports as an error. The isolate stays sound. */
export class Refusal extends Error {}

export type System = Required<ts.ModuleResolutionHost> & ts.ParseConfigHost;

interface Entries {
  files: string[];
  directories: string[];
}

function entries(path: string): Entries {
  return JSON.parse(ask("list", path) ?? "") as Entries;
}

function realpath(path: string): string {
  return ask("realpath", path) ?? path;
}

export function createSystem({ cwd, caseSensitive }: Request): System {
  // The compiler asks about the same folders for nearly each import.
  const isFolder = new Map<string, boolean>();
  function directoryExists(path: string): boolean {
    const answer = isFolder.get(path) ?? ask("kind", path) === "folder";
    isFolder.set(path, answer);
    return answer;
  }

  return {
    useCaseSensitiveFileNames: caseSensitive,
    getCurrentDirectory: () => cwd,
    readFile: (path) => ask("read", path),
    fileExists: (path) => ask("kind", path) === "file",
    directoryExists,
    getDirectories: (path) => entries(path).directories,
    readDirectory: (path, extensions, excludes, includes, depth) =>
      ts.matchFiles(path, extensions, excludes, includes, caseSensitive, cwd, depth, entries, realpath),
    realpath,
    trace: () => undefined,
  };
}
