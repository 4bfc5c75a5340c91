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

/** Go spells a target as es2020 or esnext, and the compiler as ES2020 or ESNext. */
function targetOf({ target }: Syntax): ts.ScriptTarget {
  if (!target) return ts.ScriptTarget.Latest;
  const name = target.toUpperCase().replace("NEXT", "Next");
  return ts.ScriptTarget[name as keyof typeof ts.ScriptTarget];
}

export function createSourceFile(name: string, text: string, syntax: Syntax, setParents: boolean): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: targetOf(syntax),
    jsDocParsingMode: syntax.skipJSDoc ? ts.JSDocParsingMode.ParseNone : ts.JSDocParsingMode.ParseAll,
    setExternalModuleIndicator,
  };
  return ts.createSourceFile(name, text, options, setParents, scriptKinds[syntax.scriptKind ?? ""]);
}
