// The entry point of estree.js: typescript-eslint's converter, on the whole compiler.
import * as ts from "typescript";
// The package exports only its parser, which needs Node. The converter alone does not.
import { astConverter } from "../../../node_modules/@typescript-eslint/typescript-estree/dist/ast-converter.js";
import { TSError } from "../../../node_modules/@typescript-eslint/typescript-estree/dist/node-utils.js";
import { describeDiagnostic, type Diagnostic } from "../bridge/diagnostics.ts";
import { createSourceFile, type Syntax } from "../bridge/source-file.ts";
import { sendJSON } from "./json.ts";

const settings = { range: true, loc: true, tokens: true, comment: true, suppressDeprecatedPropertyWarnings: true };

let current: ts.SourceFile | undefined;

// A node finds its file by climbing its parents, which takes quadratic time in a long chain. Here
// there is only one file.
for (const node of [ts.factory.createNull(), ts.factory.createIdentifier("a"), ts.factory.createEmptyStatement()]) {
  (Object.getPrototypeOf(node) as ts.Node).getSourceFile = () => current as ts.SourceFile;
}

function convertFile(file: ts.SourceFile): Partial<Diagnostic>[] {
  if (file.parseDiagnostics.length > 0) return file.parseDiagnostics.map(describeDiagnostic);
  try {
    sendJSON(astConverter(file, settings as unknown as Parameters<typeof astConverter>[1], false).estree);
    return [];
  } catch (error) {
    if (!(error instanceof TSError)) throw error;
    return [
      {
        start: error.location.start.offset,
        end: error.location.end.offset,
        code: 0,
        category: "error",
        message: error.message,
      },
    ];
  }
}

/** Sends the JSON of the Program, and returns that of the diagnostics. */
export function convert(name: string, text: string, options: string): string {
  current = createSourceFile(name, text, { ...(JSON.parse(options) as Syntax), skipJSDoc: true }, true);
  const diagnostics = convertFile(current);
  current = undefined;
  return JSON.stringify(diagnostics);
}
