// The entry point of estree.js: typescript-eslint's converter, on the whole compiler.
import * as ts from "typescript";
// The package exports only its parser, which needs Node. The converter alone does not.
import { astConverter } from "../../../node_modules/@typescript-eslint/typescript-estree/dist/ast-converter.js";
import { TSError } from "../../../node_modules/@typescript-eslint/typescript-estree/dist/node-utils.js";
import { describeDiagnostic, type Diagnostic } from "../bridge/diagnostics.ts";
import { createSourceFile, type Syntax } from "../bridge/source-file.ts";
import { sendJSON } from "./json.ts";

/** Of all the parser's settings, the converter needs only these. */
const settings = {
  range: true,
  loc: true,
  tokens: true,
  comment: true,
  suppressDeprecatedPropertyWarnings: true,
} as unknown as Parameters<typeof astConverter>[1];

let currentFile: ts.SourceFile | undefined;

// A node finds its file by climbing its parents, which takes quadratic time in a long chain. Here there is only
// one file, so each of the compiler's three classes of nodes is told to answer with that.
const token = ts.factory.createNull();
const identifier = ts.factory.createIdentifier("a");
const otherNode = ts.factory.createEmptyStatement();
for (const sample of [token, identifier, otherNode]) {
  const prototype = Object.getPrototypeOf(sample) as ts.Node;
  prototype.getSourceFile = () => currentFile as ts.SourceFile;
}

/** Sends the JSON of the Program, and returns that of the diagnostics. */
export function convert(name: string, text: string, options: string): string {
  const syntax = JSON.parse(options) as Syntax;
  currentFile = createSourceFile(name, text, { ...syntax, skipJSDoc: true }, true);
  const diagnostics = convertFile(currentFile);
  currentFile = undefined;
  return JSON.stringify(diagnostics);
}

function convertFile(file: ts.SourceFile): Partial<Diagnostic>[] {
  if (file.parseDiagnostics.length > 0) return file.parseDiagnostics.map(describeDiagnostic);
  try {
    const { estree } = astConverter(file, settings, false);
    sendJSON(estree);
    return [];
  } catch (error) {
    if (error instanceof TSError) return [describeError(error)];
    throw error;
  }
}

/** The converter refuses some code that the parser accepts. Its errors have no code. */
function describeError({ location, message }: TSError): Partial<Diagnostic> {
  return {
    start: location.start.offset,
    end: location.end.offset,
    code: 0,
    category: "error",
    message,
  };
}
