// The compiler host.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import type { Configs } from "./configs.ts";
import { createSystem, libFolder, workOn, type Request, type System } from "./system.ts";
import { Trees, parseFile } from "./trees.ts";

/** A view of the files in which some projects are built. */
export interface BuiltView extends System {
  isInMemory(path: string): boolean;
}

export interface HostParts {
  jsDoc: ts.JSDocParsingMode;
  trees?: Trees;
  /** Reads the tsconfigs of referenced projects. */
  configs?: Configs;
  /** A view in which referenced projects are built. Without it they are read from their sources, as in the editor. */
  built?: BuiltView;
}

export function createHost(
  request: Request,
  options: ts.CompilerOptions,
  { jsDoc, trees = new Trees(), configs, built }: HostParts,
): ts.CompilerHost {
  const system = built ?? createSystem(request);
  const affecting = ts.sourceFileAffectingCompilerOptions.map(({ name }) => options[name]);
  const variant = JSON.stringify([jsDoc, options.strict, affecting]);
  const namedKind = scriptKinds[request.syntax?.scriptKind ?? ""];
  const withNamedKind = new Set(namedKind === undefined ? [] : request.files);

  const parse = (path: string, how: ts.CreateSourceFileOptions): ts.SourceFile | undefined => {
    const text = system.readFile(path);
    if (text === undefined) return undefined;
    workOn(path);
    return parseFile(path, text, how, withNamedKind.has(path) ? namedKind : undefined);
  };
  return {
    ...system,
    readDirectory: (...args) => [...system.readDirectory(...args)],
    useCaseSensitiveFileNames: () => request.caseSensitive,
    getCanonicalFileName: (name) => (request.caseSensitive ? name : name.toLowerCase()),
    getDefaultLibLocation: () => libFolder,
    getDefaultLibFileName: (forOptions) => `${libFolder}/${ts.getDefaultLibFileName(forOptions)}`,
    getNewLine: () => "\n",
    writeFile: () => undefined,
    trace: undefined,
    jsDocParsingMode: jsDoc,
    useSourceOfProjectReferenceRedirect: () => !built,
    getParsedCommandLine: (path) => configs?.find(path),
    getSourceFile: (path, languageVersionOrOptions) => {
      const how = languageVersionOrOptions as ts.CreateSourceFileOptions;
      // One project may read a declaration file from the disk, and the next the one that is built for it.
      const origin = built?.isInMemory(path) ? "memory" : "disk";
      return trees.get(path, `${variant} ${how.impliedNodeFormat} ${origin}`, () => parse(path, how));
    },
  };
}

export function createProgram(
  config: ts.ParsedCommandLine,
  host: ts.CompilerHost,
  oldProgram?: ts.Program,
): ts.Program {
  const { fileNames: rootNames, options, projectReferences } = config;
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const program = ts.createProgram({
    rootNames,
    options,
    projectReferences,
    host,
    oldProgram,
    configFileParsingDiagnostics,
  });
  workOn(undefined);
  return program;
}

/** Gives the nodes their parents and symbols. A checker would do that too, without saying which file it is at. */
export function bindAll(program: ts.Program): void {
  for (const file of program.getSourceFiles()) {
    if (file.locals) continue;
    workOn(file.fileName);
    ts.bindSourceFile(file, program.getCompilerOptions());
  }
  workOn(undefined);
}
