// Writes JavaScript, declarations and source maps, as tsc does.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { diagnose } from "../checker/check.ts";
import { Build, type Step } from "../project/build.ts";
import { Refusal, workOn, type Request } from "../project/system.ts";
import type { Options } from "../scripts/tsast.ts";
import { transformersFor, type Stages } from "./plugins.ts";

interface Job {
  request: Request;
  transformers: Stages<string> | null;
  options: Options | null;
  /** Read no other file, and check nothing. */
  isolated: boolean;
  /** The source is a text, and no file that an output could replace. It may have any name. */
  fromText: boolean;
}

interface Result {
  diagnostics: Build["diagnostics"];
  /** Whether a project has files, and options that say to write nothing for them. */
  noEmit: boolean;
}

export function emit(job: Job): Result {
  const overrides = job.fromText ? { suppressOutputPathCheck: true, allowNonTsExtensions: true } : {};
  const build = new Build(job.request, overrides);
  refuseSharedOutput(build);

  for (const step of build.steps) {
    emitStep(build, step, job);
  }

  const configs = build.steps.map(({ project }) => project.config);
  const noEmit = configs.some(({ options, fileNames }) => options.noEmit === true && fileNames.length > 0);
  return { diagnostics: build.diagnostics, noEmit };
}

const outputFlags = ["outDir", "outFile", "declarationDir"];

/**
 * One folder cannot take the outputs of a whole solution: they would overwrite each other, and their imports would lead
 * nowhere.
 */
function refuseSharedOutput({ loader, steps }: Build): void {
  const flag = outputFlags.find((name) => loader.flags[name] !== undefined);
  const writers = steps.filter(({ project, files }) => project.named && !files && !project.config.options.noEmit);
  if (flag && writers.length > 1) {
    throw new Refusal(`${flag} cannot serve the ${writers.length} projects of this solution at once; name one of them`);
  }
}

function emitStep(build: Build, step: Step, job: Job): void {
  const { project, files } = step;
  const isolated = job.isolated && project.named;
  const config = isolated ? isolate(project.config, files ?? project.config.fileNames, job.request) : project.config;
  const program = build.programOf(project, config);
  const diagnostics = isolated ? diagnoseAlone(program) : diagnose(project, program, files, false);

  // The job's transformers are not for the projects that are only referred to.
  const scripts = project.named ? job.transformers : null;
  const transformers = transformersFor(program, scripts ?? {}, job.options ?? {});
  transformers.before?.unshift(announce);
  transformers.afterDeclarations?.unshift(announce as ts.TransformerFactory<ts.SourceFile | ts.Bundle>);

  const declarations = new Map<string, string>();
  function write(path: string, text: string, withByteOrderMark: boolean): void {
    if (path.endsWith(".tsbuildinfo")) return;

    ask("output", path, withByteOrderMark ? byteOrderMark + text : text);
    if (ts.isDeclarationFileName(path)) declarations.set(path, text);
  }

  for (const target of targetsOf(program, files)) {
    const result = program.emit(target, write, undefined, undefined, transformers);
    for (const diagnostic of result.diagnostics) {
      diagnostics.push(diagnostic);
    }
  }
  workOn(undefined);

  build.report(diagnostics);
  if (!isolated) build.finish(step, program, declarations);
}

const byteOrderMark = "\uFEFF";

/** A transformer that only says which file is being written. */
const announce: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  workOn(file.fileName);
  return file;
};

/** What to call emit with, once each. To the compiler, undefined means the whole program. */
function targetsOf(program: ts.Program, files: string[] | undefined): (ts.SourceFile | undefined)[] {
  if (!files) return [undefined];
  return files.flatMap((path) => program.getSourceFile(path) ?? []);
}

/** A config under which some files are compiled each by itself. */
function isolate(config: ts.ParsedCommandLine, files: string[], request: Request): ts.ParsedCommandLine {
  const options: ts.CompilerOptions = {
    ...config.options,
    rootDir: rootDirOf(config, request),
    isolatedModules: true,
    noResolve: true,
    noCheck: true,
    noLib: true,
    lib: undefined,
    types: [],
  };

  // Without the checker, a declaration is right only if the compiler can vouch for it.
  if (ts.getEmitDeclarations(options)) options.isolatedDeclarations = true;

  return { ...config, options, fileNames: files, projectReferences: undefined };
}

/** The rootDir with which the outputs of some files go where they would if the whole project were emitted. */
function rootDirOf(config: ts.ParsedCommandLine, request: Request): string | undefined {
  const { rootDir, configFilePath } = config.options;
  if (typeof rootDir === "string") return rootDir;
  if (!configFilePath) return undefined;
  return ts.getCommonSourceDirectoryOfConfig(config, !request.caseSensitive);
}

/** The errors that say why a file has no output, or none in its place. */
const outputCodes = [
  5055, // The output would overwrite an input.
  5056, // Several inputs have one output.
  6053, // The file is not found.
  6054, // Its extension is not supported.
  6059, // It is not under rootDir.
  6231, // No extension makes a file of its path.
  6504, // It is JavaScript, and allowJs is off.
];

function diagnoseAlone(program: ts.Program): ts.Diagnostic[] {
  const aboutOutputs = program.getOptionsDiagnostics().filter(({ code }) => outputCodes.includes(code));
  return [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics(), ...aboutOutputs];
}
