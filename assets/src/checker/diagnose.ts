// Finds the diagnostics that tsc --noEmit prints for one program.
import * as ts from "typescript";
import { diagnosticsOf } from "../incremental/diagnostics.ts";
import type { Pass } from "../incremental/pass.ts";
import { bindAll } from "../project/host.ts";
import type { Project } from "../project/loader.ts";
import { workOn } from "../project/system.ts";
import { Code } from "./codes.ts";

/** Diagnoses some files of a program, or all. As in tsc, each stage runs only if those before it found nothing. */
export function diagnose(pass: Pass, paths?: string[], withDeclarations = true): ts.Diagnostic[] {
  const { project, program } = pass;
  const files = paths ? paths.flatMap((path) => program.getSourceFile(path) ?? []) : program.getSourceFiles();
  const stages = [
    () => ofEachFile(files, (file) => program.getSyntacticDiagnostics(file)),
    () => ofWholeProgram(program),
    () => {
      pass.begin(files);
      return ofEachFile(files, (file) => diagnosticsOf(pass, "semantic", file));
    },
  ];
  if (withDeclarations && ts.getEmitDeclarations(program.getCompilerOptions())) {
    stages.push(() => ofEachFile(files, (file) => diagnosticsOf(pass, "declaration", file)));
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
