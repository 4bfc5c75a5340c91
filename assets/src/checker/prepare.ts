// Prepares an isolate for a snapshot. It parses and binds the lib files, and checks a sample, because V8 compiles a
// function only when it is first used. Nothing that it leaves behind changes a later result.
import * as ts from "typescript";
import { withoutGo } from "../bridge/host.ts";
import { sample } from "../bridge/sample.ts";
import { Pass } from "../incremental/pass.ts";
import { createHost, createProgram } from "../project/host.ts";
import { Loader } from "../project/loader.ts";
import { diagnose } from "./diagnose.ts";

/** The names are those of internal/project/snapshots.go. */
export function prepare(name: string, ...pathsAndTexts: string[]): void {
  const files = new Map<string, string>();
  for (let i = 0; i < pathsAndTexts.length; i += 2) {
    files.set(pathsAndTexts[i] as string, pathsAndTexts[i + 1] as string);
  }
  const compilerOptions = { target: "esnext", skipLibCheck: true, declaration: true, noLib: name === "compiler" };
  files.set("/tsconfig.json", JSON.stringify({ compilerOptions }));
  files.set("/sample.ts", sample);

  function answer(request: string, path: string): string | undefined {
    if (request === "read") return files.get(path);
    if (request === "kind") return files.has(path) ? "file" : "";
    if (request === "list") return JSON.stringify({ files: ["sample.ts"], directories: [] });
    return undefined;
  }

  withoutGo(answer, () => {
    const request = { cwd: "/", caseSensitive: true };
    const jsDoc = name === "libs" ? ts.JSDocParsingMode.ParseForTypeErrors : ts.JSDocParsingMode.ParseAll;
    const loader = new Loader(request, { jsDoc, forced: {} });
    const project = loader.named(loader.main());
    const program = createProgram(project.config, createHost(request, project.config.options, { jsDoc }));
    diagnose(new Pass(project, program));
    program.emit();
  });
}
