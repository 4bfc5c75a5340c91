// Runs a transformer as a codemod.
import * as ts from "typescript";
import { createSourceFile } from "../bridge/source-file.ts";
import { difference } from "../printer/shape.ts";
import { Loader } from "../project/loader.ts";
import { Programs, forQuestions, programsOnAWalk, readAlone } from "../project/programs.ts";
import { Refusal, type Request } from "../project/system.ts";
import { instantiate, loadTransformer, type Factory } from "../scripts/transformer.ts";
import type { Options } from "../scripts/tsast.ts";
import { reprint } from "./reprint.ts";
import type { Measures } from "./reprint/layout.ts";
import { spellable } from "./spellable.ts";
import { isUnchanged } from "./unchanged.ts";

interface Job {
  request: Request;
  script: string;
  options: Options | null;
}

/** Gives a file's new text, if it has one. */
export type Transform = (file: { path: string; layout: Measures }) => string | undefined;

/** A transformer's factory, and the program for which it was made if it asks for types. */
interface Instance {
  factory: Factory;
  program: ts.Program | undefined;
}

export function prepareTransform({ request, script, options }: Job): Transform {
  const transformer = loadTransformer(script);
  const loader = new Loader(request, forQuestions(ts.JSDocParsingMode.ParseAll));
  const programs = new Programs(loader, programsOnAWalk);

  function instanceFor(program: ts.Program | undefined): Instance {
    return { factory: instantiate(script, transformer, options ?? {}, program), program };
  }

  // A transformer that needs no types is made at once, and serves for all files.
  let instance = transformer.types ? undefined : instanceFor(undefined);

  return ({ path, layout }) => {
    const opened = transformer.types ? programs.of(path) : undefined;
    const program = opened?.program;
    const file = opened?.bound(path) ?? readAlone(request, path, { withDocs: true, withParents: true });
    refuseBroken(file);

    if (!instance || instance.program !== program) instance = instanceFor(program);
    return transformFile(file, instance, layout);
  };
}

function refuseBroken(file: ts.SourceFile): void {
  const [error] = file.parseDiagnostics;
  if (!error) return;

  const { line } = file.getLineAndCharacterOfPosition(error.start);
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new Refusal(`line ${line + 1} has a syntax error (${message}); mend it first`);
}

function transformFile(file: ts.SourceFile, { factory, program }: Instance, layout: Measures): string | undefined {
  // For an older target, the compiler's visitor would move default parameters into the body.
  const options = { ...program?.getCompilerOptions(), target: ts.ScriptTarget.Latest };
  const result = ts.transform(file, [factory], options);
  try {
    const transformed = result.transformed[0] as ts.SourceFile;
    if (isUnchanged(transformed, file)) return undefined;

    const tree = spellable(transformed);
    const text = reprint(file, tree, layout);
    if (text === file.text) return undefined;

    verify(text, tree, file);
    return text;
  } finally {
    result.dispose();
  }
}

/** Refuses a text that does not mean what the compiler's own printing of the result means. */
function verify(text: string, result: ts.SourceFile, file: ts.SourceFile): void {
  const syntax = { skipJSDoc: true, scriptKind: ts.ScriptKind[file.scriptKind].toLowerCase() };
  const parse = (code: string): ts.SourceFile => createSourceFile(file.fileName, code, syntax, false);
  const ours = parse(text);
  const theirs = parse(ts.createPrinter({ removeComments: true }).printFile(result));

  const [error] = ours.parseDiagnostics;
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
    const line = quoteLine(ours, error.start);
    throw new Refusal(
      `the change would cause a syntax error (${message}) in ${line}; check the nodes that the transformer makes`,
    );
  }

  const node = difference(ours, theirs);
  if (node) {
    const line = quoteLine(ours, node.getStart(ours));
    throw new Refusal(
      `the change cannot be written without altering its meaning, near ${line}; change that place by hand`,
    );
  }
}

const longestQuote = 200;

/** The line that holds a position, for a message. */
function quoteLine(file: ts.SourceFile, position: number): string {
  const start = position - file.getLineAndCharacterOfPosition(position).character;
  const line = file.text.slice(start, file.getLineEndOfPosition(position));
  return JSON.stringify(line.trim().slice(0, longestQuote));
}
