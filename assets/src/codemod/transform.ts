// Runs a transformer as a codemod.
import * as ts from "typescript";
import { createSourceFile } from "../bridge/source-file.ts";
import { difference } from "../printer/shape.ts";
import { Loader } from "../project/loader.ts";
import { Programs, forQuestions, programsOnAWalk, readAlone } from "../project/programs.ts";
import { Refusal, type Request } from "../project/system.ts";
import { instantiate, loadTransformer } from "../scripts/transformer.ts";
import type { Options } from "../scripts/tsast.ts";
import type { Measures } from "./layout.ts";
import { Reprinter } from "./reprint.ts";
import { spellable } from "./spellable.ts";
import { isUnchanged } from "./unchanged.ts";

function lineAt(file: ts.SourceFile, position: number): string {
  const start = position - file.getLineAndCharacterOfPosition(position).character;
  return JSON.stringify(file.text.slice(start, file.getLineEndOfPosition(position)).trim().slice(0, 200));
}

/** Refuses a text that does not mean what the compiler's own printing of the result means. */
function verify(text: string, result: ts.SourceFile, file: ts.SourceFile): void {
  const syntax = { skipJSDoc: true, scriptKind: ts.ScriptKind[file.scriptKind].toLowerCase() };
  const parse = (code: string): ts.SourceFile => createSourceFile(file.fileName, code, syntax, false);
  const [ours, theirs] = [parse(text), parse(ts.createPrinter({ removeComments: true }).printFile(result))];
  const [error] = ours.parseDiagnostics;
  if (error) {
    throw new Refusal(
      `the change would cause a syntax error (${ts.flattenDiagnosticMessageText(error.messageText, " ")}) in ${lineAt(ours, error.start)}; check the nodes that the transformer makes`,
    );
  }
  const node = difference(ours, theirs);
  if (node)
    throw new Refusal(
      `the change cannot be written without altering its meaning, near ${lineAt(ours, node.getStart(ours))}; change that place by hand`,
    );
}

export type Transform = (job: { path: string; layout: Measures }) => string | undefined;

/** Returns a function that gives a file's new text, if it has one. */
export function prepareTransform({
  request,
  script,
  options,
}: {
  request: Request;
  script: string;
  options: Options | null;
}): Transform {
  const transformer = loadTransformer(script);
  const programs = new Programs(new Loader(request, forQuestions(ts.JSDocParsingMode.ParseAll)), programsOnAWalk);
  let made = transformer.types
    ? undefined
    : { program: undefined as ts.Program | undefined, factory: instantiate(script, transformer, options ?? {}) };
  return ({ path, layout }) => {
    const opened = transformer.types ? programs.of(path) : undefined;
    const program = opened?.program;
    const file = opened?.bound(path) ?? readAlone(request, path, { withDocs: true, withParents: true });
    const [error] = file.parseDiagnostics;
    if (error)
      throw new Refusal(
        `line ${file.getLineAndCharacterOfPosition(error.start).line + 1} has a syntax error (${ts.flattenDiagnosticMessageText(error.messageText, " ")}); mend it first`,
      );
    if (!made || made.program !== program)
      made = { program, factory: instantiate(script, transformer, options ?? {}, program) };
    // For an older target, the compiler's visitor would move default parameters into the body.
    const result = ts.transform(file, [made.factory], {
      ...program?.getCompilerOptions(),
      target: ts.ScriptTarget.Latest,
    });
    try {
      const transformed = result.transformed[0] as ts.SourceFile;
      if (isUnchanged(transformed, file)) return undefined;
      const tree = spellable(transformed);
      const text = new Reprinter(file, tree, layout).text();
      if (text === file.text) return undefined;
      verify(text, tree, file);
      return text;
    } finally {
      result.dispose();
    }
  };
}
