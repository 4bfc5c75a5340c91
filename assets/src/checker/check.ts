// Finds the diagnostics that tsc --noEmit prints.
import * as ts from "typescript";
import { Build } from "../project/build.ts";
import { bindAll } from "../project/host.ts";
import type { Project } from "../project/loader.ts";
import { createSystem, workOn, type Request } from "../project/system.ts";
import { hintsFor } from "./hints.ts";

/** Complaints that a file is outside a project's rootDir or its list, which is just what a stray is. */
const layoutCodes = [5011, 6059, 6307];

function concerns(project: Project, { code }: ts.Diagnostic): boolean {
  if (project.strays.length === 0 || !layoutCodes.includes(code)) return true;
  // Outside rootDir, a file's output has no place.
  return code === 6059 && !project.config.options.noEmit;
}

/** As in tsc, each stage runs only if those before it found nothing. */
export function diagnose(
  project: Project,
  program: ts.Program,
  paths?: string[],
  withDeclarations = true,
): ts.Diagnostic[] {
  const files = paths?.flatMap((path) => program.getSourceFile(path) ?? []) ?? program.getSourceFiles();
  const ofEachFile = (find: (file: ts.SourceFile) => readonly ts.Diagnostic[]): ts.Diagnostic[] =>
    files.flatMap((file) => {
      workOn(file.fileName);
      return find(file);
    });
  const ofProgram = (): ts.Diagnostic[] => {
    bindAll(program);
    return [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  };
  const emitsDeclarations = withDeclarations && ts.getEmitDeclarations(program.getCompilerOptions());
  const stages: (() => ts.Diagnostic[])[] = [
    () => ofEachFile((file) => program.getSyntacticDiagnostics(file)),
    ofProgram,
    () => ofEachFile((file) => program.getSemanticDiagnostics(file)),
    () => (emitsDeclarations ? ofEachFile((file) => program.getDeclarationDiagnostics(file)) : []),
  ];

  let found: ts.Diagnostic[] = [];
  for (const stage of stages) {
    if (found.length === 0) found = stage().filter((diagnostic) => concerns(project, diagnostic));
  }
  workOn(undefined);
  return [...program.getConfigFileParsingDiagnostics(), ...found];
}

export function check(request: Request): object {
  const build = new Build(request, { noEmit: true });
  const hints = new Set<string>();
  for (const step of build.steps) {
    const { project, files } = step;
    const program = build.programOf(project);
    const found = diagnose(project, program, files);
    build.report(found);
    for (const hint of hintsFor(found, project.config.options, createSystem(request))) hints.add(hint);
    build.finish(step, program);
  }
  return { diagnostics: build.diagnostics, hints: [...hints] };
}
