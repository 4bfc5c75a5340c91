// Prints nodes from Go with the compiler's printer.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import { Refusal } from "../project/system.ts";
import { buildTree, type Sent } from "./build.ts";
import { withComments } from "./comments.ts";
import { difference } from "./shape.ts";
import { spellings, withoutMarks } from "./spellings.ts";

export interface Job {
  nodes: Sent[];
  /** The text into which the ranges point, for its comments. */
  source: string;
  name: string;
  scriptKind: string;
  /** Whether the result has to be free of syntax errors. */
  verify: boolean;
}

export function printJob(job: Job): string {
  try {
    return printTree(job);
  } catch (error) {
    const isFailedAssertion = String(error).includes("Debug Failure");
    if (!isFailedAssertion) throw error;

    throw new Refusal(
      "the compiler cannot print this tree, which no valid code has; " +
        "mend its syntax errors, or the node that is out of place",
    );
  }
}

const commentStart = /\/[/*]/;

function printTree(job: Job): string {
  const scriptKind = scriptKinds[job.scriptKind];
  const source = withoutSlashesInJSXText(job);
  const print = (node: ts.Node): string => printNode(node, job.name, source);

  const root = buildTree(job.nodes, { distrust: false, print });
  let text = print(root);
  if (!ts.isSourceFile(root)) {
    if (job.verify && ts.isStatement(root)) verify(text, scriptKind);
    return text;
  }

  const printed = parse(text, scriptKind);
  if (difference(printed, root)) {
    // A tree from JSON looks intact even if it was changed. The factory adds more brackets than are needed,
    // so it is asked only if the text does not give the tree back.
    text = print(buildTree(job.nodes, { distrust: true, print }));
  } else if (printed.parseDiagnostics.length === 0) {
    if (!commentStart.test(job.source)) return text;
    return withComments(parse(job.source, scriptKind), root, printed);
  }

  if (job.verify) verify(text, scriptKind);
  return text;
}

/** The printer would take the // of a JSX text for a comment. It has the text itself from the node. */
function withoutSlashesInJSXText({ source, nodes }: Job): string {
  const ranges = nodes.flatMap(({ kind, range }) => (kind === ts.SyntaxKind.JsxText && range ? [range] : []));
  ranges.sort((a, b) => a[0] - b[0]);

  let masked = "";
  for (const [start, end] of ranges) {
    // A tree may hold one text several times.
    if (start < masked.length) continue;

    masked += source.slice(masked.length, start);
    masked += source.slice(start, end).replaceAll("/", "_");
  }
  return masked + source.slice(masked.length);
}

/** Prints a built node, with the spellings of the nodes in it, and with their comments from the source. */
function printNode(root: ts.Node, name: string, source: string): string {
  const output = ts.createTextWriter("\n");

  // The spelling of the node that is being written, if it has one.
  let spelling: string | undefined;
  const handlers: ts.PrintHandlers = {
    isEmitNotificationEnabled: (node) => spellings.has(node),
    onEmitNode(hint, node, emit) {
      spelling = spellings.get(node);
      if (ts.isLiteralExpression(node)) {
        // A literal goes through the printer for the sake of its comments, and gets its spelling from the writer.
        emit(hint, node);
      } else {
        output.write(spelling ?? "");
      }
      spelling = undefined;
    },
  };
  const writeLiteral = (text: string): void => output.write(spelling ?? text);
  const writer = { ...output, writeStringLiteral: writeLiteral, writeLiteral };

  const file = unparsedFile(name, source);
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed, neverAsciiEscape: true }, handlers);
  if (ts.isSourceFile(root)) {
    moveStatements(root, file);
    printer.writeFile(file, writer);
  } else {
    printer.writeNode(ts.EmitHint.Unspecified, root, file, writer);
  }
  return withoutMarks(output.getText());
}

/** A file that has a text and no nodes. The printer only reads comments from it, so the text need not be parsed. */
function unparsedFile(name: string, text: string): ts.SourceFile {
  const file = ts.createSourceFile(name, "", ts.ScriptTarget.Latest);
  return Object.assign(file, { text, end: text.length, lineMap: undefined });
}

/** A built file lacks much of what the printer expects of one, so its statements are printed as those of a real one. */
function moveStatements({ statements, endOfFileToken }: ts.SourceFile, file: ts.SourceFile): void {
  const isFromSource = endOfFileToken.pos >= 0;
  if (isFromSource) ts.setTextRange(statements, { pos: 0, end: endOfFileToken.pos });

  Object.assign(file, { statements, endOfFileToken });
}

function parse(text: string, scriptKind: ts.ScriptKind | undefined): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile("code.ts", text, options, false, scriptKind);
}

/** How much of the text on each side of an error a message shows. */
const excerptReach = 40;

/**
 * Refuses a statement or a file that is valid nowhere. A built tree does not say which language it is in, or what is
 * around it.
 */
function verify(text: string, scriptKind: ts.ScriptKind | undefined): void {
  const kinds = new Set([scriptKind ?? ts.ScriptKind.TS, ts.ScriptKind.TS, ts.ScriptKind.TSX]);
  const isValid = (code: string): boolean => [...kinds].some((kind) => parse(code, kind).parseDiagnostics.length === 0);
  const inFunction = `async function* f() {\n${text}\n}`;
  if (isValid(text) || isValid(inFunction)) return;

  const [error] = parse(text, scriptKind).parseDiagnostics as [ts.DiagnosticWithLocation];
  const excerpt = text.slice(Math.max(error.start - excerptReach, 0), error.start + excerptReach).trim();
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new Refusal(
    `the tree would be printed with a syntax error (${message}) near ${JSON.stringify(excerpt)}; ` +
      "mend the node that is missing or out of place",
  );
}
