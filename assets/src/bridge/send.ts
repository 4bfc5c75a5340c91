// Sends a whole tree to Go, where internal/tree/wire receives it.
import type * as ts from "typescript";
import { encoders } from "./encode.generated.ts";
import { facts } from "./facts.ts";
import { flushNumbers, flushTexts, number } from "./output.ts";
import { counts, literals, queue, reset } from "./record.ts";
import { forEachComment, forEachToken, type Visit } from "./tokens.ts";

/** Each encoder queues its node's children. */
function sendNodes(file: ts.SourceFile): void {
  for (let node: ts.Node | undefined = file; node !== undefined; node = queue.pop()) {
    const encode = encoders[node.kind] as (node: ts.Node) => void;
    encode(node);
  }
}

/** Sends all tokens, or only the comments. Each kind is one too high, so that a 0 can end them. */
function sendRanges(file: ts.SourceFile, withTokens: boolean): void {
  let previousEnd = 0;
  const send: Visit = (kind, start, end) => {
    number(kind + 1);
    number(start - previousEnd);
    number(end - start);
    previousEnd = end;
  };

  number(withTokens ? 1 : 0);
  if (withTokens) forEachToken(file, send);
  else forEachComment(file, literals, send);
  number(0);
}

function sendCounts(): void {
  for (let kind = 0; kind < counts.length; kind++) {
    const count = counts[kind] as number;
    if (count === 0) continue;
    number(kind);
    number(count);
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

  // The isolate lives on, and should not keep the text.
  reset("");
  return JSON.stringify(facts(file));
}
