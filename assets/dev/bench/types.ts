// The peers that use the checker.
import { resolve } from "node:path";
import type { CompilerOptions, Node, Program, Symbol, Type } from "typescript";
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

function loadProgram(project: string, options: CompilerOptions = {}): Program {
  const ts = loadCompiler();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = ts.getParsedCommandLineOfConfigFile(resolve(project), options, host);
  return ts.createProgram(config?.fileNames ?? [], config?.options ?? {});
}

/** Loads a project, and writes out the type of each identifier outside the lib files. */
function identifierTypes([project = ""]: string[]): Job {
  const ts = loadCompiler();
  return () => {
    const program = loadProgram(project);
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

/** Asks about each node what types.Info holds, and describes each type and each symbol once. */
function info([project = ""]: string[]): Job {
  const ts = loadCompiler();
  return () => {
    const program = loadProgram(project, { stableTypeOrdering: true });
    const checker = program.getTypeChecker();
    const described = new Set<Type | Symbol>();

    const describeType = (type: Type): void => {
      if (!described.has(type)) checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
      described.add(type);
    };
    const describeSymbol = (alias: Symbol | undefined): void => {
      if (!alias || described.has(alias)) return;
      described.add(alias);
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      symbol.getDocumentationComment(checker);
      symbol.getJsDocTags(checker);
      if (symbol.flags & ts.SymbolFlags.Value) describeType(checker.getTypeOfSymbol(symbol));
    };

    const visit = (node: Node): void => {
      if (!ts.isImportClause(node)) describeType(checker.getTypeAtLocation(node));
      describeSymbol(checker.getSymbolAtLocation(node));
      if (ts.isPropertyAccessExpression(node)) checker.getConstantValue(node);

      const signature = ts.isCallOrNewExpression(node) ? checker.getResolvedSignature(node) : undefined;
      if (signature) {
        signature.getDocumentationComment(checker);
        describeType(signature.getReturnType());
        for (const parameter of signature.parameters) describeType(checker.getTypeOfSymbol(parameter));
      }
      ts.forEachChild(node, visit);
    };
    for (const file of program.getSourceFiles()) {
      if (!program.isSourceFileDefaultLibrary(file)) ts.forEachChild(file, visit);
    }
  };
}

export const typePeers: Peers = {
  "match-with-new-program": matchWithNewProgram,
  "identifier-types": identifierTypes,
  info,
};
