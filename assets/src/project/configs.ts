// Finds and reads tsconfig files, and follows their references. A config's path is absolute.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { ask } from "../bridge/host.ts";
import { Refusal, canonicalName, createSystem, workOn, type Request, type System } from "./system.ts";

function refuse({ messageText }: ts.Diagnostic): never {
  throw new Refusal(ts.flattenDiagnosticMessageText(messageText, " "));
}

/** The compiler options that the request sets. */
export function flagsOf(request: Request): ts.CompilerOptions {
  const { options, errors } = ts.convertCompilerOptionsFromJson(request.options ?? {}, request.cwd);
  if (errors[0]) refuse(errors[0]);
  return options;
}

/** A copy of a config with some options changed. */
export function withOptions(config: ts.ParsedCommandLine, changes: ts.CompilerOptions): ts.ParsedCommandLine {
  const options = { ...config.options, ...changes };
  // The copy lacks the config's own text, which is not enumerable, and which places its errors.
  Object.defineProperty(options, "configFile", { value: config.options.configFile });
  return { ...config, options };
}

const emptyFilesListCode = 18002;
const noInputsCode = 18003;

/** Whether a diagnostic only says that a config has no files. */
export function isAboutNoFiles({ code }: ts.Diagnostic): boolean {
  return code === emptyFilesListCode || code === noInputsCode;
}

function firstErrorOf(config: ts.ParsedCommandLine): ts.Diagnostic | undefined {
  return ts.getConfigFileParsingDiagnostics(config).find((diagnostic) => !isAboutNoFiles(diagnostic));
}

export function isBroken(config: ts.ParsedCommandLine): boolean {
  return firstErrorOf(config) !== undefined;
}

/** Tells Go of a config's errors. Any answer under it may be under other options than were meant. */
export function reportIfBroken(config: ts.ParsedCommandLine): void {
  const error = firstErrorOf(config);
  if (error) reportError(config.options.configFilePath as string, error);
}

function reportError(config: string, error: ts.Diagnostic): void {
  ask("broken", config, JSON.stringify(describeDiagnostic(error)));
}

/** Projects in the order of tsc -b, and an error for each cycle among them. */
export interface BuildOrder {
  paths: string[];
  cycles: ts.Diagnostic[];
}

const configNames = ["tsconfig.json", "jsconfig.json"];

/** The configs of one request. Each is read once, and each answer about them is remembered. */
export class Configs {
  readonly #request: Request;
  readonly #system: System;
  readonly #moreExtensions: ts.FileExtensionInfo[];
  readonly #asWritten = new Map<string, ts.ParsedCommandLine>();
  readonly #extended = new Map<string, ts.ExtendedConfigCacheEntry>();
  readonly #above = new Map<string, string[]>();
  readonly #closures = new Map<string, string[]>();
  readonly #listed = new Map<string, Set<string>>();

  /** An "include" also takes files with the further extensions. */
  constructor(request: Request, moreExtensions: string[] = []) {
    this.#request = request;
    this.#moreExtensions = moreExtensions.map((extension) => {
      return { extension, isMixedContent: true, scriptKind: ts.ScriptKind.Deferred };
    });
    this.#system = createSystem(request);
  }

  /** Reads a config, with options that override its own. */
  readWith(path: string, flags: ts.CompilerOptions): ts.ParsedCommandLine {
    const host: ts.ParseConfigFileHost = { ...this.#system, onUnRecoverableConfigFileDiagnostic: refuse };
    workOn(path);
    const config = ts.getParsedCommandLineOfConfigFile(
      path,
      flags,
      host,
      this.#extended,
      undefined,
      this.#moreExtensions,
    );
    workOn(undefined);
    return config as ts.ParsedCommandLine;
  }

  /** A config as it is written. */
  read(path: string): ts.ParsedCommandLine {
    const config = this.#asWritten.get(path) ?? this.readWith(path, {});
    this.#asWritten.set(path, config);
    return config;
  }

  /** Like read, for a config that may be missing. */
  find(path: string): ts.ParsedCommandLine | undefined {
    const exists = this.#asWritten.has(path) || this.#system.fileExists(path);
    return exists ? this.read(path) : undefined;
  }

  /** The configs in a folder and above it, the nearest first. */
  above(folder: string): string[] {
    const known = this.#above.get(folder);
    if (known) return known;

    const further = folder === "/" ? [] : this.above(ts.getDirectoryPath(folder));
    const candidates = configNames.map((name) => ts.combinePaths(folder, name));
    const here = candidates.filter((path) => this.#system.fileExists(path));
    const found = [...here, ...further];
    this.#above.set(folder, found);
    return found;
  }

  /** Whether a config's "files" or "include" has a file. */
  lists(path: string, file: string): boolean {
    let listed = this.#listed.get(path);
    if (!listed) {
      const { fileNames } = this.read(path);
      listed = new Set(fileNames.map((name) => canonicalName(this.#request, name)));
      this.#listed.set(path, listed);
    }
    return listed.has(canonicalName(this.#request, file));
  }

  /** The projects that one names itself. Its program reports a missing one. */
  references(path: string): string[] {
    return this.#namedBy(path).filter((referenced) => this.find(referenced));
  }

  /** Tells Go if a project refers to one that is not there. */
  reportMissingReference(path: string): void {
    const missing = this.#namedBy(path).find((referenced) => !this.find(referenced));
    if (missing === undefined) return;
    const name = ts.getRelativePathFromDirectory(this.#request.cwd, missing, false);
    reportError(path, ts.createCompilerDiagnostic(ts.Diagnostics.File_0_not_found, name));
  }

  #namedBy(path: string): string[] {
    return (this.read(path).projectReferences ?? []).map(ts.resolveProjectReferencePath);
  }

  /** A project and all that it refers to, the nearest first. */
  closure(path: string): string[] {
    const known = this.#closures.get(path);
    if (known) return known;

    const reached = new Set([path]);
    // The loop also comes to the projects that it adds.
    for (const next of reached) {
      for (const referenced of this.references(next)) reached.add(referenced);
    }
    const closure = [...reached];
    this.#closures.set(path, closure);
    return closure;
  }

  /** A project and all that it refers to, those that others need first. */
  buildOrder(root: string): BuildOrder {
    const done = new Set<string>();
    const trail: string[] = []; // from the root to the project that is being visited
    const cycles: ts.Diagnostic[] = [];

    const visit = (path: string, mayBeCircular: boolean): void => {
      if (done.has(path)) return;
      if (trail.includes(path)) {
        const cycle = [...trail.slice(trail.indexOf(path)), path];
        if (!mayBeCircular) cycles.push(this.#cycleError(cycle));
        return;
      }

      trail.push(path);
      for (const reference of this.read(path).projectReferences ?? []) {
        const referenced = ts.resolveProjectReferencePath(reference);
        if (this.find(referenced)) visit(referenced, mayBeCircular || Boolean(reference.circular));
      }
      trail.pop();
      done.add(path);
    };

    visit(root, false);
    return { paths: [...done], cycles };
  }

  #cycleError(paths: string[]): ts.Diagnostic {
    const names = paths.map((path) => ts.getRelativePathFromDirectory(this.#request.cwd, path, false));
    const message = ts.Diagnostics.Project_references_may_not_form_a_circular_graph_Cycle_detected_Colon_0;
    return ts.createCompilerDiagnostic(message, names.join(" -> "));
  }
}
