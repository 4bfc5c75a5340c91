// The host through which the compiler gets its files and their trees, and the making of a program with it.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import type { Configs } from "./configs.ts";
import { isLib, libTree } from "./libs.ts";
import { canonicalName, createSystem, libFolder, workOn, type Request, type System } from "./system.ts";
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

export function createHost(request: Request, options: ts.CompilerOptions, parts: HostParts): ts.CompilerHost {
  const { jsDoc, trees = new Trees(), configs, built } = parts;
  const system = built ?? createSystem(request);

  // Programs share a file's tree only if they agree on all the options that parsing and binding look at.
  const affectingOptions = ts.sourceFileAffectingCompilerOptions.map(({ name }) => options[name]);
  const optionsVariant = JSON.stringify([jsDoc, options.strict, affectingOptions]);

  // The request's script kind is only for the files that it names.
  const namedKind = scriptKinds[request.syntax?.scriptKind ?? ""];
  const filesOfNamedKind = new Set(namedKind === undefined ? [] : request.files);

  const parse = (path: string, text: string, parseOptions: ts.CreateSourceFileOptions): ts.SourceFile => {
    workOn(path);
    const kind = filesOfNamedKind.has(path) ? namedKind : undefined;
    return parseFile(path, text, parseOptions, kind);
  };

  const getSourceFile: ts.CompilerHost["getSourceFile"] = (path, languageVersionOrOptions) => {
    if (isLib(path)) return libTree(path, jsDoc);

    const parseOptions = languageVersionOrOptions as ts.CreateSourceFileOptions;
    // One project may read a declaration file from the disk, and the next the one that is built for it.
    const origin = built?.isInMemory(path) ? "memory" : "disk";
    const variant = `${optionsVariant} ${parseOptions.impliedNodeFormat} ${origin}`;
    return trees.get(path, variant, system, (text) => parse(path, text, parseOptions));
  };

  return {
    ...system,
    readDirectory: (...args) => [...system.readDirectory(...args)],
    useCaseSensitiveFileNames: () => request.caseSensitive,
    getCanonicalFileName: (name) => canonicalName(request, name),
    getDefaultLibLocation: () => libFolder,
    getDefaultLibFileName: (forOptions) => `${libFolder}/${ts.getDefaultLibFileName(forOptions)}`,
    getNewLine: () => "\n",
    writeFile: () => undefined,
    trace: undefined,
    jsDocParsingMode: jsDoc,
    useSourceOfProjectReferenceRedirect: () => !built,
    getParsedCommandLine: (path) => configs?.find(path),
    getSourceFile,
  };
}

export function createProgram(
  config: ts.ParsedCommandLine,
  host: ts.CompilerHost,
  oldProgram?: ts.Program,
): ts.Program {
  const program = ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    projectReferences: config.projectReferences,
    host,
    oldProgram,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  });
  workOn(undefined);
  partsByProgram.set(program, { config, host });
  return program;
}

/** What a program was made of. */
interface Parts {
  config: ts.ParsedCommandLine;
  host: ts.CompilerHost;
}

const partsByProgram = new WeakMap<ts.Program, Parts>();

export function partsOf(program: ts.Program): Parts {
  return partsByProgram.get(program) as Parts;
}

/** Gives the nodes their parents and symbols. A checker would do that too, without saying which file it is at. */
export function bindAll(program: ts.Program): void {
  for (const file of program.getSourceFiles()) {
    const isBound = file.locals !== undefined;
    if (isBound) continue;
    workOn(file.fileName);
    ts.bindSourceFile(file, program.getCompilerOptions());
  }
  workOn(undefined);
}
