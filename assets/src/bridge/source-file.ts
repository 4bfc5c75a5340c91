// Parses a lone file into the tree that tsc builds for a file of that name.
import * as ts from "typescript";
import { scriptKinds } from "./facts.ts";

/** The JSON of settings.Syntax in Go. */
export interface Syntax {
  target?: string;
  scriptKind?: string;
  skipJSDoc?: boolean;
  tokens?: boolean;
}

// A program counts .mts and .cts files as modules, which decides how a top-level await parses.
const setExternalModuleIndicator = ts.getSetExternalModuleIndicator({});

export function createSourceFile(name: string, text: string, syntax: Syntax, setParents: boolean): ts.SourceFile {
  const target = syntax.target?.toUpperCase().replace("NEXT", "Next") as keyof typeof ts.ScriptTarget | undefined;
  const options: ts.CreateSourceFileOptions = {
    languageVersion: target ? ts.ScriptTarget[target] : ts.ScriptTarget.Latest,
    jsDocParsingMode: syntax.skipJSDoc ? ts.JSDocParsingMode.ParseNone : ts.JSDocParsingMode.ParseAll,
    setExternalModuleIndicator,
  };
  return ts.createSourceFile(name, text, options, setParents, scriptKinds[syntax.scriptKind ?? ""]);
}
