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

/** The outputs go where they would if the whole project were emitted. */
function isolate(config: ts.ParsedCommandLine, files: string[], request: Request): ts.ParsedCommandLine {
  const rootDir =
    config.options.rootDir ??
    (config.options.configFilePath ? ts.getCommonSourceDirectoryOfConfig(config, !request.caseSensitive) : undefined);
  const options = {
    ...config.options,
    rootDir,
    isolatedModules: true,
    noResolve: true,
    noCheck: true,
    noLib: true,
    lib: undefined,
    types: [],
  };
  // Without the checker, a declaration is right only if the compiler can vouch for it.
  if (ts.getEmitDeclarations(options)) Object.assign(options, { isolatedDeclarations: true });
  return { ...config, options, fileNames: files, projectReferences: undefined };
}

/** The errors that say why a file has no output, or none in its place. */
const outputCodes = [5055, 5056, 6053, 6054, 6059, 6231, 6504];

function diagnoseAlone(program: ts.Program): ts.Diagnostic[] {
  const aboutOutputs = program.getOptionsDiagnostics().filter(({ code }) => outputCodes.includes(code));
  return [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics(), ...aboutOutputs];
}

/** A transformer that only says which file is being written. */
const announce: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  workOn(file.fileName);
  return file;
};

function emitStep(build: Build, step: Step, job: Job): void {
  const { project, files } = step;
  const isolated = job.isolated && project.named;
  const config = isolated ? isolate(project.config, files ?? project.config.fileNames, job.request) : project.config;
  const program = build.programOf(project, config);
  const found = isolated ? diagnoseAlone(program) : diagnose(project, program, files, false);

  const custom = transformersFor(program, (project.named && job.transformers) || {}, job.options ?? {});
  custom.before?.unshift(announce);
  custom.afterDeclarations?.unshift(announce as ts.TransformerFactory<ts.SourceFile | ts.Bundle>);
  const declarations = new Map<string, string>();
  const write: ts.WriteFileCallback = (path, text, withMark) => {
    if (path.endsWith(".tsbuildinfo")) return;
    ask("output", path, (withMark ? "\uFEFF" : "") + text);
    if (ts.isDeclarationFileName(path)) declarations.set(path, text);
  };
  for (const file of files?.flatMap((path) => program.getSourceFile(path) ?? []) ?? [undefined]) {
    for (const diagnostic of program.emit(file, write, undefined, undefined, custom).diagnostics)
      found.push(diagnostic);
  }

  workOn(undefined);
  build.report(found);
  if (!isolated) build.finish(step, program, declarations);
}

/** One folder cannot take the outputs of a whole solution: they would overwrite each other, and their imports would lead nowhere. */
function refuseSharedOutput({ loader, steps }: Build): void {
  const flag = ["outDir", "outFile", "declarationDir"].find((name) => loader.flags[name] !== undefined);
  const named = steps.filter(({ project, files }) => project.named && !files && !project.config.options.noEmit);
  if (flag && named.length > 1)
    throw new Refusal(`${flag} cannot serve the ${named.length} projects of this solution at once; name one of them`);
}

export function emit(job: Job): object {
  const build = new Build(
    job.request,
    job.fromText ? { suppressOutputPathCheck: true, allowNonTsExtensions: true } : {},
  );
  refuseSharedOutput(build);
  for (const step of build.steps) emitStep(build, step, job);
  const noEmit = build.steps.some(
    ({ project: { config } }) => config.options.noEmit === true && config.fileNames.length > 0,
  );
  return { diagnostics: build.diagnostics, noEmit };
}
