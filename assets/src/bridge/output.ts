// Sends numbers and texts to Go, in the format that internal/tree/wire specifies. They leave in chunks,
// so that a large tree is never in V8's heap twice.
import { ask } from "./host.ts";

const chunkSize = 16384;
const textChunkSize = 1 << 20;

// V8 spreads an array without holes into arguments much faster than a typed one.
const chunk: number[] = [];
while (chunk.length < chunkSize + 8) chunk.push(0);
let used = 0;

let texts: string[] = [];
let textLength = 0;

export function flushNumbers(section: "records" | "counts"): void {
  ask(section, String.fromCharCode.apply(null, chunk.slice(0, used)));
  used = 0;
}

export function flushTexts(): void {
  if (texts.length === 0) return;
  texts.push("");
  ask("texts", texts.join("\n"));
  texts = [];
  textLength = 0;
}

export function number(value: number): void {
  if (used > chunkSize) flushNumbers("records");
  let at = used;
  for (; value > 63; value >>>= 6) chunk[at++] = (value & 63) | 64;
  chunk[at] = value;
  used = at + 1;
}

export function signed(value: number): void {
  number((value << 1) ^ (value >> 31));
}

export function text(value: string): void {
  texts.push(value);
  textLength += value.length;
  if (textLength > textChunkSize) flushTexts();
}
