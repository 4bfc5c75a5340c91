// Sends a whole tree to Go, where internal/tree/wire receives it.
import type * as ts from "typescript";
import { encoders } from "./encode.generated.ts";
import { facts } from "./facts.ts";
import { flushNumbers, flushTexts, number } from "./output.ts";
import { counts, literals, queue, reset } from "./record.ts";
import { forEachComment, forEachToken, type Visit } from "./tokens.ts";

function sendNodes(file: ts.SourceFile): void {
  for (let node: ts.Node | undefined = file; node !== undefined; node = queue.pop()) {
    (encoders[node.kind] as (node: ts.Node) => void)(node);
  }
}

function sendRanges(file: ts.SourceFile, withTokens: boolean): void {
  let position = 0;
  const send: Visit = (kind, start, end) => {
    number(kind + 1);
    number(start - position);
    number(end - start);
    position = end;
  };
  number(withTokens ? 1 : 0);
  if (withTokens) forEachToken(file, send);
  else forEachComment(file, literals, send);
  number(0);
}

function sendCounts(): void {
  for (let kind = 0; kind < counts.length; kind++) {
    if (counts[kind] === 0) continue;
    number(kind);
    number(counts[kind] as number);
  }
  flushNumbers("counts");
}

/** Sends every section but the facts, which it returns. */
export function sendTree(file: ts.SourceFile, withTokens: boolean): string {
  reset(file.text);
  sendNodes(file);
  sendRanges(file, withTokens);
  flushNumbers("records");
  flushTexts();
  sendCounts();
  reset("");
  return JSON.stringify(facts(file));
}
