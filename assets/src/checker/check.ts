// Finds the diagnostics that tsc --noEmit prints.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { Configs } from "./config.ts";
import { hintsFor } from "./hints.ts";
import { Trees, createHost, createProgram } from "./host.ts";
import { createSystem, type Request } from "./system.ts";

/** As in tsc, each stage runs only if those before it found nothing. */
export function diagnose(program: ts.Program, paths?: string[], withDeclarations = true): ts.Diagnostic[] {
  const files = paths?.flatMap((path) => program.getSourceFile(path) ?? []) ?? [undefined];
  const stages: (() => readonly ts.Diagnostic[])[] = [
    () => files.flatMap((file) => program.getSyntacticDiagnostics(file)),
    () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    () => files.flatMap((file) => program.getSemanticDiagnostics(file)),
    () => (withDeclarations && ts.getEmitDeclarations(program.getCompilerOptions()) ? files.flatMap((file) => program.getDeclarationDiagnostics(file)) : []),
  ];
  let found: readonly ts.Diagnostic[] = [];
  for (const stage of stages) if (found.length === 0) found = stage();
  return [...program.getConfigFileParsingDiagnostics(), ...found];
}

/** The projects that a request covers, each with the files that it names there. */
export function projectsOf(configs: Configs, request: Request): [ts.ParsedCommandLine, string[]?][] {
  return request.files ? configs.group(request.files) : configs.withReferences(configs.main()).map((config) => [config]);
}

export function check(request: Request): object {
  const projects = projectsOf(new Configs(request, { noEmit: true }), request);
  const trees = new Trees();
  // Described at once, a diagnostic does not keep its program alive. Projects that share a file report it once.
  const diagnostics = new Map<string, object>();
  const hints = new Set<string>();
  for (const [config, files] of projects) {
    // With noEmit forced on them, referenced projects would be refused.
    const host = createHost(request, config.options, trees, ts.JSDocParsingMode.ParseForTypeErrors, new Configs(request, {}));
    const found = ts.sortAndDeduplicateDiagnostics(diagnose(createProgram(config, host), files));
    for (const described of found.map(describeDiagnostic)) diagnostics.set(JSON.stringify(described), described);
    for (const hint of hintsFor(found, config.options, createSystem(request))) hints.add(hint);
  }
  return { diagnostics: [...diagnostics.values()], hints: [...hints] };
}
