// Finds the diagnostics that tsc --noEmit prints.
import * as ts from "typescript";
import { Build } from "../project/build.ts";
import { bindAll } from "../project/host.ts";
import type { Project } from "../project/loader.ts";
import { createSystem, workOn, type Request } from "../project/system.ts";
import { Code } from "./codes.ts";
import { hintsFor } from "./hints.ts";

export function check(request: Request): object {
  const build = new Build(request, { noEmit: true });
  const hints = new Set<string>();
  for (const step of build.steps) {
    const { project, files } = step;
    const program = build.programOf(project);
    const found = diagnose(project, program, files);
    build.report(found);

    const newHints = hintsFor(found, project.config.options, createSystem(request));
    for (const hint of newHints) hints.add(hint);

    build.finish(step, program);
  }
  return { diagnostics: build.diagnostics, hints: [...hints] };
}

/** Diagnoses some files of a program, or all. As in tsc, each stage runs only if those before it found nothing. */
export function diagnose(
  project: Project,
  program: ts.Program,
  paths?: string[],
  withDeclarations = true,
): ts.Diagnostic[] {
  const files = paths ? paths.flatMap((path) => program.getSourceFile(path) ?? []) : program.getSourceFiles();
  const stages = [
    () => ofEachFile(files, (file) => program.getSyntacticDiagnostics(file)),
    () => ofWholeProgram(program),
    () => ofEachFile(files, (file) => program.getSemanticDiagnostics(file)),
  ];
  if (withDeclarations && ts.getEmitDeclarations(program.getCompilerOptions())) {
    stages.push(() => ofEachFile(files, (file) => program.getDeclarationDiagnostics(file)));
  }

  let found: ts.Diagnostic[] = [];
  for (const stage of stages) {
    found = stage().filter((diagnostic) => concerns(project, diagnostic));
    if (found.length > 0) break;
  }
  workOn(undefined);
  return [...program.getConfigFileParsingDiagnostics(), ...found];
}

function ofEachFile(
  files: readonly ts.SourceFile[],
  find: (file: ts.SourceFile) => readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  return files.flatMap((file) => {
    workOn(file.fileName);
    return find(file);
  });
}

function ofWholeProgram(program: ts.Program): ts.Diagnostic[] {
  bindAll(program);
  return [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
}

/** A stray is a file outside a project's rootDir or its list, so complaints about just that are left out. */
function concerns(project: Project, { code }: ts.Diagnostic): boolean {
  if (project.strays.length === 0) return true;
  switch (code) {
    case Code.RootDirMustBeSet:
    case Code.FileNotListed:
      return false;
    case Code.FileOutsideRootDir:
      // Outside rootDir, a file's output has no place.
      return !project.config.options.noEmit;
    default:
      return true;
  }
}
