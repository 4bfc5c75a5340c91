// Prints nodes from Go with the compiler's printer.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import { Refusal } from "../checker/system.ts";
import { buildTree, spellings, type Sent } from "./build.ts";
import { difference } from "./shape.ts";

export interface Job {
  nodes: Sent[];
  /** The text into which the ranges point, for its comments. */
  source: string;
  name: string;
  scriptKind: string;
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
  const file = Object.assign(ts.createSourceFile(name, "", ts.ScriptTarget.Latest), { text: source, end: source.length, lineMap: undefined });
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed, neverAsciiEscape: true }, handlers);
  if (ts.isSourceFile(root)) {
    const end = root.endOfFileToken.pos;
    Object.assign(file, { statements: ts.setTextRange(root.statements, end < 0 ? undefined : { pos: 0, end }), endOfFileToken: root.endOfFileToken });
  }
  const spelt = { ...writer, writeStringLiteral: writeLiteral, writeLiteral };
  if (ts.isSourceFile(root)) printer.writeFile(file, spelt);
  else printer.writeNode(ts.EmitHint.Unspecified, root, file, spelt);
  return writer.getText();
}

function printTree(job: Job): string {
  const root = buildTree(job.nodes, false);
  const text = printNode(root, job);
  if (!ts.isSourceFile(root)) return text;
  // A tree from JSON looks intact even if it was changed. The factory adds more brackets than are needed,
  // so it is asked only if the text does not give the tree back.
  const again = ts.createSourceFile(job.name, text, ts.ScriptTarget.Latest, false, scriptKinds[job.scriptKind]);
  return difference(again, root) ? printNode(buildTree(job.nodes, true), job) : text;
}

export function printJob(job: Job): string {
  try {
    return printTree(job);
  } catch (error) {
    if (!String(error).includes("Debug Failure")) throw error;
    throw new Refusal("the compiler cannot print this tree, which no valid code has; mend its syntax errors, or the node that is out of place");
  }
}
