// Prints nodes from Go with the compiler's printer.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import { Refusal } from "../project/system.ts";
import { buildTree, spellings, withoutMarks, type Sent } from "./build.ts";
import { withComments } from "./comments.ts";
import { difference } from "./shape.ts";

export interface Job {
  nodes: Sent[];
  /** The text into which the ranges point, for its comments. */
  source: string;
  name: string;
  scriptKind: string;
  /** Whether the result has to be free of syntax errors. */
  verify: boolean;
}

function printNode(root: ts.Node, { source, name }: Job): string {
  const writer = ts.createTextWriter("\n");
  let spelling: string | undefined;
  const handlers: ts.PrintHandlers = {
    isEmitNotificationEnabled: (node) => spellings.has(node),
    // A literal goes through the printer for the sake of its comments.
    onEmitNode(hint, node, emit) {
      spelling = spellings.get(node);
      if (ts.isLiteralExpression(node)) emit(hint, node);
      else writer.write(spelling ?? "");
      spelling = undefined;
    },
  };
  const writeLiteral = (text: string): void => writer.write(spelling ?? text);
  const file = Object.assign(ts.createSourceFile(name, "", ts.ScriptTarget.Latest), {
    text: source,
    end: source.length,
    lineMap: undefined,
  });
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed, neverAsciiEscape: true }, handlers);
  if (ts.isSourceFile(root)) {
    const end = root.endOfFileToken.pos;
    Object.assign(file, {
      statements: ts.setTextRange(root.statements, end < 0 ? undefined : { pos: 0, end }),
      endOfFileToken: root.endOfFileToken,
    });
  }
  const spelt = { ...writer, writeStringLiteral: writeLiteral, writeLiteral };
  if (ts.isSourceFile(root)) printer.writeFile(file, spelt);
  else printer.writeNode(ts.EmitHint.Unspecified, root, file, spelt);
  return withoutMarks(writer.getText());
}

function parse(text: string, kind: ts.ScriptKind | undefined): ts.SourceFile {
  return ts.createSourceFile(
    "code.ts",
    text,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
    false,
    kind,
  );
}

/** Refuses a statement or a file that is valid nowhere. A built tree does not say which language it is in, or what is around it. */
function verify(text: string, { scriptKind }: Job): void {
  const kinds = new Set([scriptKinds[scriptKind] ?? ts.ScriptKind.TS, ts.ScriptKind.TS, ts.ScriptKind.TSX]);
  const places = [text, `async function* f() {\n${text}\n}`];
  const isValid = (code: string): boolean => [...kinds].some((kind) => parse(code, kind).parseDiagnostics.length === 0);
  if (places.some(isValid)) return;

  const [error] = parse(text, scriptKinds[scriptKind]).parseDiagnostics as [ts.DiagnosticWithLocation];
  const near = text.slice(Math.max(error.start - 40, 0), error.start + 40).trim();
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new Refusal(
    `the tree would be printed with a syntax error (${message}) near ${JSON.stringify(near)}; mend the node that is missing or out of place`,
  );
}

/** The printer would take the // of a JSX text for a comment. It has the text itself from the node. */
function withoutSlashesInJSXText({ source, nodes }: Job): string {
  const ranges = nodes.flatMap(({ kind, range }) => (kind === ts.SyntaxKind.JsxText && range ? [range] : []));
  let masked = "";
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    if (start >= masked.length)
      masked += source.slice(masked.length, start) + source.slice(start, end).replaceAll("/", "_");
  }
  return masked + source.slice(masked.length);
}

function printTree(job: Job): string {
  const forPrinter = { ...job, source: withoutSlashesInJSXText(job) };
  const print = (node: ts.Node): string => printNode(node, forPrinter);
  const root = buildTree(job.nodes, false, print);
  let text = print(root);
  let isSound = !ts.isStatement(root);
  if (ts.isSourceFile(root)) {
    // A tree from JSON looks intact even if it was changed. The factory adds more brackets than are needed,
    // so it is asked only if the text does not give the tree back.
    const again = parse(text, scriptKinds[job.scriptKind]);
    const differs = difference(again, root) !== undefined;
    if (differs) text = print(buildTree(job.nodes, true, print));
    isSound = !differs && again.parseDiagnostics.length === 0;
    if (isSound && /\/[/*]/.test(job.source))
      text = withComments(parse(job.source, scriptKinds[job.scriptKind]), root, again);
  }
  if (job.verify && !isSound) verify(text, job);
  return text;
}

export function printJob(job: Job): string {
  try {
    return printTree(job);
  } catch (error) {
    if (!String(error).includes("Debug Failure")) throw error;
    throw new Refusal(
      "the compiler cannot print this tree, which no valid code has; mend its syntax errors, or the node that is out of place",
    );
  }
}
