// The peers that use the checker.
import { resolve } from "node:path";
import type { Node, Program } from "typescript";
import { loadCompiler, type Job, type Peers } from "./peer.ts";

const pairPath = "pair.ts";
const pairText = "declare const s: { a: number }; const t: { a: number; b: Date } = s;";

/** Answers one pair as a tool without a lasting program would. */
function matchWithNewProgram(): Job {
  const ts = loadCompiler();
  return () => {
    const options = { strict: true, types: [], noEmit: true };
    const host = ts.createCompilerHost(options);
    const readFromDisk = host.readFile.bind(host);
    host.readFile = (path) => (path === pairPath ? pairText : readFromDisk(path));

    const program = ts.createProgram([pairPath], options, host);
    const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(pairPath));
    if (diagnostics.length !== 1) throw new Error("wrong answer");
  };
}

/** Loads a project, and writes out the type of each identifier outside the lib files. */
function identifierTypes([project = ""]: string[]): Job {
  const ts = loadCompiler();

  const loadProgram = (): Program => {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const config = ts.getParsedCommandLineOfConfigFile(resolve(project), {}, host);
    return ts.createProgram(config?.fileNames ?? [], config?.options ?? {});
  };

  return () => {
    const program = loadProgram();
    const checker = program.getTypeChecker();

    const visit = (node: Node): void => {
      if (ts.isIdentifier(node)) {
        const type = checker.getTypeAtLocation(node);
        checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
      }
      ts.forEachChild(node, visit);
    };
    for (const file of program.getSourceFiles()) {
      if (!program.isSourceFileDefaultLibrary(file)) visit(file);
    }
  };
}

export const typePeers: Peers = {
  "match-with-new-program": matchWithNewProgram,
  "identifier-types": identifierTypes,
};
