// Writes JavaScript, declarations and source maps, as tsc does.
import * as ts from "typescript";
import type { Diagnostic } from "../bridge/diagnostics.ts";
import { ask } from "../bridge/host.ts";
import { diagnose } from "../checker/diagnose.ts";
import { OrderMatters } from "../incremental/order.ts";
import { Pass, type Manner } from "../incremental/pass.ts";
import { Build, type Step } from "../project/build.ts";
import { emitDeclarations } from "../project/declarations.ts";
import { Refusal, type Request } from "../project/system.ts";
import { treesForRun, type Trees } from "../project/trees.ts";
import type { Options } from "../scripts/tsast.ts";
import { hasTransformers, transformersFor, type Stages } from "./plugins.ts";
import { Writer } from "./writer.ts";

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
  diagnostics: Diagnostic[];
  /** Whether a project has files, and options that say to write nothing for them. */
  noEmit: boolean;
}

export function emit(job: Job): Result {
  const trees = treesForRun(job.request);
  try {
    return emitAll(job, trees, false);
  } catch (error) {
    if (!(error instanceof OrderMatters)) throw error;
  }
  ask("dropOutputs");
  return emitAll(job, job.request.isWarm ? treesForRun(job.request) : trees.next(), true);
}

function emitAll(job: Job, trees: Trees, cold: boolean): Result {
  const overrides = job.fromText ? { suppressOutputPathCheck: true, allowNonTsExtensions: true } : {};
  const build = new Build(job.request, overrides, trees);
  refuseSharedOutput(build);

  // Nobody knows what the result of a transformer depends on, and none should run twice.
  const isTransformed = build.steps.some(({ project }) => hasTransformers(project.config.options, job.transformers));
  const purpose = isTransformed || job.isolated ? undefined : "emit";
  for (const step of build.steps) {
    emitStep(build, step, job, { purpose, cold });
  }

  const configs = build.steps.map(({ project }) => project.config);
  const noEmit = configs.some(({ options, fileNames }) => options.noEmit === true && fileNames.length > 0);
  return { diagnostics: build.takeDiagnostics(), noEmit };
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

function emitStep(build: Build, step: Step, job: Job, manner: Manner): void {
  const { project, files } = step;
  const isolated = job.isolated && project.named;
  const config = isolated ? isolate(project.config, files ?? project.config.fileNames, job.request) : project.config;
  const program = build.programOf(project, config);
  const pass = new Pass(project, program, manner);
  const diagnostics = isolated ? diagnoseAlone(program) : diagnose(pass, files, false);

  // The job's transformers are not for the projects that are only referred to.
  const scripts = project.named ? job.transformers : null;
  const writer = new Writer(pass, transformersFor(program, scripts ?? {}, job.options ?? {}));
  const targets = files?.flatMap((path) => program.getSourceFile(path) ?? []);
  const ofWriting = writer.write(targets, diagnostics.length > 0);
  build.report([...diagnostics, ...ofWriting]);

  if (!isolated && build.isNeeded(step)) keepDeclarations(build, pass, writer.declarations);
  pass.end();
}

/** What the emit has written goes first, because a transformer may have changed it. */
function keepDeclarations({ declarations }: Build, pass: Pass, emitted: Map<string, string>): void {
  const project = pass.project.path as string;
  if (declarations.areAllAmong(project, emitted)) {
    declarations.keep(project, emitted);
    return;
  }
  pass.requireCold();
  declarations.keep(project, new Map([...emitDeclarations(pass.program), ...emitted]));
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
