// Sends a whole tree to Go, where internal/tree/wire receives it.
import type * as ts from "typescript";
import { encoders } from "./encode.generated.ts";
import { facts } from "./facts.ts";
import { ask } from "./host.ts";
import { flushTexts, isChunkFull, number, takeChunk } from "./output.ts";
import { counts, literals, queue, reset } from "./record.ts";
import { forEachComment, forEachToken, type Visit } from "./tokens.ts";

/** Sends the records so far, after the texts and the counts that Go needs to decode them. */
function flushNodes(): void {
  const records = takeChunk();
  for (let kind = 0; kind < counts.length; kind++) {
    const count = counts[kind] as number;
    if (count === 0) continue;
    number(kind);
    number(count);
    counts[kind] = 0;
  }

  flushTexts();
  ask("counts", takeChunk());
  ask("records", records);
}

/** Each encoder queues its node's children. */
function sendNodes(file: ts.SourceFile): void {
  for (let node: ts.Node | undefined = file; node !== undefined; node = queue.pop()) {
    if (isChunkFull()) flushNodes();
    const encode = encoders[node.kind] as (node: ts.Node) => void;
    encode(node);
  }
  flushNodes();
}

/** Sends all tokens, or only the comments. Each kind is one too high, so that a 0 can end them. */
function sendRanges(file: ts.SourceFile, withTokens: boolean): void {
  let previousEnd = 0;
  const send: Visit = (kind, start, end) => {
    if (isChunkFull()) ask("records", takeChunk());
    number(kind + 1);
    number(start - previousEnd);
    number(end - start);
    previousEnd = end;
  };

  number(withTokens ? 1 : 0);
  if (withTokens) forEachToken(file, send);
  else forEachComment(file, literals, send);
  number(0);
  ask("records", takeChunk());
}

/** Sends every section but the facts, which it returns. */
export function sendTree(file: ts.SourceFile, withTokens: boolean): string {
  reset(file.text);
  sendNodes(file);
  sendRanges(file, withTokens);

  // The isolate lives on, and should not keep the text.
  reset("");
  return JSON.stringify(facts(file));
}
