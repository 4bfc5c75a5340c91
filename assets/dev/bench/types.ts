import { resolve } from "node:path";
import type { CompilerHost, Node, Program } from "typescript";
import { loadCompiler, type Peers } from "./peer.ts";

export const typePeers: Peers = {
  /** Answers one pair as a tool without a lasting program would. */
  "match-with-new-program": () => {
    const ts = loadCompiler();
    return () => {
      const options = { strict: true, types: [], noEmit: true };
      const host: CompilerHost = ts.createCompilerHost(options);
      const read = host.readFile.bind(host);
      host.readFile = (path) =>
        path === "pair.ts" ? "declare const s: { a: number }; const t: { a: number; b: Date } = s;" : read(path);
      const program = ts.createProgram(["pair.ts"], options, host);
      if (program.getSemanticDiagnostics(program.getSourceFile("pair.ts")).length !== 1)
        throw new Error("wrong answer");
    };
  },

  "identifier-types": ([project = ""]) => {
    const ts = loadCompiler();
    const load = (): Program => {
      const config = ts.getParsedCommandLineOfConfigFile(
        resolve(project),
        {},
        { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined },
      );
      return ts.createProgram(config?.fileNames ?? [], config?.options ?? {});
    };
    return () => {
      const program = load();
      const checker = program.getTypeChecker();
      const visit = (node: Node): void => {
        if (ts.isIdentifier(node))
          checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation);
        ts.forEachChild(node, visit);
      };
      program
        .getSourceFiles()
        .filter((file) => !program.isSourceFileDefaultLibrary(file))
        .forEach(visit);
    };
  },
};
