// Sends numbers and texts to Go, in the format that internal/tree/wire specifies. They leave in chunks,
// so that a large tree is never in V8's heap twice, and Go can decode one chunk while V8 writes the next.
import { ask } from "./host.ts";

const chunkSize = 8192;
const textChunkSize = 1 << 20;

/** A chunk ends only between records, and the longest record has far fewer characters than this. */
const spareRoom = 256;

/** A number is written in groups of six bits, the lowest first, one to a character. */
const enum Group {
  Bits = 6,
  Largest = 63,
  /** Added to each group but the last. */
  MoreFollow = 64,
}

// V8 spreads an array without holes into arguments much faster than a typed one.
const chunk: number[] = [];
while (chunk.length < chunkSize + spareRoom) chunk.push(0);
let used = 0;

let texts: string[] = [];
let textLength = 0;

export function isChunkFull(): boolean {
  return used > chunkSize;
}

/** Returns the numbers so far, and starts a new chunk. */
export function takeChunk(): string {
  const numbers = String.fromCharCode.apply(null, chunk.slice(0, used));
  used = 0;
  return numbers;
}

export function flushTexts(): void {
  if (texts.length === 0) return;
  // The last text also needs a line feed after it.
  texts.push("");
  ask("texts", texts.join("\n"));
  texts = [];
  textLength = 0;
}

export function number(value: number): void {
  let at = used;
  while (value > Group.Largest) {
    chunk[at] = (value & Group.Largest) | Group.MoreFollow;
    at++;
    value >>>= Group.Bits;
  }
  chunk[at] = value;
  used = at + 1;
}

/** Zigzag coding writes 0, -1, 1, -2 as 0, 1, 2, 3, so that a small negative number stays short. */
export function signed(value: number): void {
  number((value << 1) ^ (value >> 31));
}

export function text(value: string): void {
  texts.push(value);
  textLength += value.length;
  if (textLength > textChunkSize) flushTexts();
}
