// Writes JavaScript, declarations and source maps, as tsc does.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { ask } from "../bridge/host.ts";
import { diagnose, projectsOf } from "../checker/check.ts";
import { Configs } from "../checker/config.ts";
import { Trees, createHost, createProgram } from "../checker/host.ts";
import type { Request } from "../checker/system.ts";
import type { Options } from "../scripts/tsast.ts";
import { transformersFor, type Stages } from "./plugins.ts";

interface Job {
  request: Request;
  transformers: Stages<string> | null;
  options: Options | null;
  /** Read no other file, and check nothing. */
  isolated: boolean;
}

/** The outputs go where they would if the whole project were emitted. */
function isolate(config: ts.ParsedCommandLine, files: string[], request: Request): ts.ParsedCommandLine {
  const rootDir = config.options.rootDir ?? (config.options.configFilePath ? ts.getCommonSourceDirectoryOfConfig(config, !request.caseSensitive) : undefined);
  const options = { ...config.options, rootDir, isolatedModules: true, noResolve: true, noCheck: true, noLib: true, lib: undefined, types: [] };
  // Without the checker, a declaration is right only if the compiler can vouch for it.
  if (ts.getEmitDeclarations(options)) Object.assign(options, { isolatedDeclarations: true });
  return { ...config, options, fileNames: files, projectReferences: undefined };
}

export function emit({ request, transformers, options, isolated }: Job): object {
  const trees = new Trees();
  const diagnostics = new Map<string, object>();
  let suppressed = false;
  for (const [whole, paths] of projectsOf(new Configs(request, {}), request)) {
    const config = isolated ? isolate(whole, paths ?? whole.fileNames, request) : whole;
    const program = createProgram(config, createHost(request, config.options, trees, ts.JSDocParsingMode.ParseForTypeErrors, new Configs(request, {})));
    const found = isolated ? [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()] : diagnose(program, paths, false);
    const custom = transformersFor(program, transformers ?? {}, options ?? {});
    const write: ts.WriteFileCallback = (path, text, withMark) => void (path.endsWith(".tsbuildinfo") || ask("output", path, (withMark ? "\uFEFF" : "") + text));
    suppressed ||= config.options.noEmit === true && config.fileNames.length > 0;
    for (const file of paths?.map((path) => program.getSourceFile(path)).filter((source) => source) ?? [undefined]) {
      found.push(...program.emit(file, write, undefined, undefined, custom).diagnostics);
    }
    for (const described of ts.sortAndDeduplicateDiagnostics(found).map(describeDiagnostic)) diagnostics.set(JSON.stringify(described), described);
  }
  return { diagnostics: [...diagnostics.values()], noEmit: suppressed };
}
