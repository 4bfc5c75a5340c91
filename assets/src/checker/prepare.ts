// Prepares an isolate for a snapshot. It parses and binds the lib files, and checks a sample, because V8 compiles a
// function only when it is first used. Nothing that it leaves behind changes a later result.
import * as ts from "typescript";
import { withoutGo } from "../bridge/host.ts";
import { Pass } from "../incremental/pass.ts";
import { createHost, createProgram } from "../project/host.ts";
import { Loader } from "../project/loader.ts";
import type { Request } from "../project/system.ts";
import { diagnose } from "./diagnose.ts";
import { sample } from "./sample.ts";

/** The names are those of internal/project/snapshots.go. */
export function prepare(name: string, ...pathsAndTexts: string[]): void {
  const files = new Map<string, string>();
  for (let i = 0; i < pathsAndTexts.length; i += 2) {
    files.set(pathsAndTexts[i] as string, pathsAndTexts[i + 1] as string);
  }
  const compilerOptions = { target: "esnext", skipLibCheck: true, declaration: true, noLib: name === "compiler" };
  files.set("/tsconfig.json", JSON.stringify({ compilerOptions }));
  files.set("/sample.ts", sample);

  let history = "";
  function answer(request: string, path: string, text = ""): string | undefined {
    if (request === "remember") history = text;
    if (request === "recall") return history;
    if (request === "read") return files.get(path);
    if (request === "kind") return files.has(path) ? "file" : "";
    if (request === "list") return JSON.stringify({ files: ["sample.ts"], directories: [] });
    return undefined;
  }

  withoutGo(answer, () => {
    const request = { cwd: "/", caseSensitive: true };
    const jsDoc = name === "libs" ? ts.JSDocParsingMode.ParseForTypeErrors : ts.JSDocParsingMode.ParseAll;
    checkAndEmit(request, jsDoc);
    // The second pass is one after an edit.
    files.set("/sample.ts", sample.replace("attempt = 0", "attempt = 1"));
    checkAndEmit(request, jsDoc);
  });
}

function checkAndEmit(request: Request, jsDoc: ts.JSDocParsingMode): void {
  const loader = new Loader(request, { jsDoc, forced: {} });
  const project = loader.named(loader.main());
  const program = createProgram(project.config, createHost(request, project.config.options, { jsDoc }));
  const pass = new Pass(project, program, { purpose: "sample", cold: true });
  diagnose(pass);
  pass.end();
  program.emit();
}
