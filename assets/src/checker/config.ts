// Finds and reads tsconfig files.
import * as ts from "typescript";
import { Refusal, createSystem, type Request, type System } from "./system.ts";

export function overrides(request: Request): ts.CompilerOptions {
  const { options, errors } = ts.convertCompilerOptionsFromJson(request.options ?? {}, request.cwd);
  if (errors[0]) throw new Refusal(ts.flattenDiagnosticMessageText(errors[0].messageText, " "));
  return options;
}

export class Configs {
  readonly #system: System;
  readonly #request: Request;
  readonly #overrides: ts.CompilerOptions;
  readonly #parsed = new Map<string, ts.ParsedCommandLine>();

  constructor(request: Request, forced: ts.CompilerOptions) {
    this.#system = createSystem(request);
    this.#request = request;
    this.#overrides = { ...forced, ...overrides(request) };
  }

  read(path: string): ts.ParsedCommandLine {
    const config = this.#parsed.get(path) ?? ts.getParsedCommandLineOfConfigFile(path, this.#overrides, {
      ...this.#system,
      onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
        throw new Refusal(ts.flattenDiagnosticMessageText(messageText, " "));
      },
    });
    this.#parsed.set(path, config as ts.ParsedCommandLine);
    return config as ts.ParsedCommandLine;
  }

  /** A project and all that it refers to, those that others need first. The program reports a missing one. */
  withReferences(config: ts.ParsedCommandLine, seen = new Set([config])): ts.ParsedCommandLine[] {
    const referenced = (config.projectReferences ?? []).map(ts.resolveProjectReferencePath).flatMap((path) => {
      const next = this.#system.fileExists(path) ? this.read(path) : config;
      return seen.has(next) ? [] : this.withReferences(next, seen.add(next));
    });
    return [...referenced, config];
  }

  #nearest(folder: string): string | undefined {
    return ts.findConfigFile(folder, (path) => this.#system.fileExists(path));
  }

  /** The project that the request names, or else that of the working folder. */
  main(): ts.ParsedCommandLine {
    const path = this.#request.project ?? this.#nearest(this.#request.cwd);
    if (!path) throw new Refusal("there is no tsconfig.json in the working folder or above it; name a project, or some files");
    return this.read(path);
  }

  /** The project that lists a file; or else the nearest that lists any, which may import it. */
  ownerOf(file: string): ts.ParsedCommandLine | undefined {
    let fallback: ts.ParsedCommandLine | undefined;
    for (let path = this.#request.project ?? this.#nearest(ts.getDirectoryPath(file)); path; ) {
      const candidates = this.withReferences(this.read(path));
      candidates.unshift(candidates.pop() as ts.ParsedCommandLine);
      const owner = candidates.find(({ fileNames }) => fileNames.includes(file));
      if (owner) return owner;
      fallback ??= candidates.find(({ fileNames }) => fileNames.length > 0) ?? candidates[0];
      const folder = ts.getDirectoryPath(path);
      path = this.#request.project || folder === "/" ? undefined : this.#nearest(ts.getDirectoryPath(folder));
    }
    return fallback;
  }

  /** All projects of each solution, in the project's folder or above it, that has this one among them. */
  solutionsOf(config: ts.ParsedCommandLine): ts.ParsedCommandLine[] {
    const related = this.withReferences(config);
    for (let path = this.#nearest(ts.getDirectoryPath(config.options.configFilePath as string)); path; ) {
      const projects = this.withReferences(this.read(path));
      if (projects.includes(config)) related.push(...projects);
      const folder = ts.getDirectoryPath(path);
      path = folder === "/" ? undefined : this.#nearest(ts.getDirectoryPath(folder));
    }
    return related;
  }

  /** Divides files among their projects. Each project comes back with its files among its roots. */
  group(files: string[]): [ts.ParsedCommandLine, string[]][] {
    const groups = new Map<ts.ParsedCommandLine | undefined, string[]>();
    for (const file of files) {
      const owner = this.ownerOf(file);
      groups.set(owner, groups.get(owner) ?? []).get(owner)?.push(file);
    }
    return [...groups].map(([owner, members]) => [this.including(owner, members), members]);
  }

  including(config: ts.ParsedCommandLine | undefined, files: string[]): ts.ParsedCommandLine {
    const listed = new Set(config?.fileNames);
    const added = files.filter((file) => !listed.has(file));
    const options = { ...(config?.options ?? this.#overrides) };
    // The copy lacks the config's own text, which is not enumerable, and which places its errors.
    Object.defineProperty(options, "configFile", { value: config?.options.configFile });
    if (added.some((file) => /\.[cm]?jsx?$/i.test(file))) options.allowJs = true;
    if (!config && added.some((file) => /x$/i.test(file))) options.jsx ??= ts.JsxEmit.Preserve;
    const noInputs = 18003;
    return { ...config, options, fileNames: [...listed, ...added], errors: config?.errors.filter(({ code }) => code !== noInputs) ?? [] };
  }
}
