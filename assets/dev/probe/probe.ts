// Scripts that misbehave, for the tests of internal/engine.
import { ask } from "../../src/bridge/host.ts";

const mebibyte = 2 ** 20;

/** A piece is an array of doubles, of eight bytes each. */
const doublesInPiece = 8192;
const piecesInMebibyte = mebibyte / (doublesInPiece * 8);

function newPiece(): number[] {
  return new Array<number>(doublesInPiece).fill(0.5);
}

export function echo(text: string): string {
  return text;
}

export function relay(request: string): string {
  return ask(request, "detail") ?? "no answer";
}

export function fail(message: string): never {
  throw new TypeError(message);
}

/** Tells Go that it has begun, and never ends. */
export function spin(): never {
  ask("spinning");
  for (;;) {
    // Only the engine can stop this.
  }
}

export function recurse(): string {
  return recurse() + ".";
}

/** Holds that many MiB in small pieces. */
export function hold(mebibytes: string): string {
  const held: number[][] = [];
  while (held.length < Number(mebibytes) * piecesInMebibyte) held.push(newPiece());
  return String(held.length / piecesInMebibyte);
}

export function growArray(): never {
  const all: object[] = [];
  for (;;) all.push({ all });
}

const leaked: number[][] = [];

/** Keeps 100 MiB beyond the end of the call. */
export function leak(): string {
  for (let i = 0; i < 100 * piecesInMebibyte; i++) leaked.push(newPiece());
  return "";
}

/** Holds two strings of that many MiB, each made in one allocation. V8 lets the first pass without asking. */
export function flatten(mebibytes: string): string {
  // These characters take two bytes each.
  const length = (Number(mebibytes) * mebibyte) / 2;
  const texts = ["茶", "水"].map((character) => character.repeat(length));

  // A repeated string is a small tree of pieces until a search makes V8 flatten it.
  const positions = texts.map((text) => text.lastIndexOf("a"));
  return positions.join();
}

/** V8 aborts on this, whatever the heap limit. */
export function overflowArray(): string {
  const characters = "a".repeat(2 ** 28).split("");
  return String(characters.length);
}

let characters: string[] = [];

/** V8 has one string for each character, which all the isolates of a process share. */
export function prepare(_name: string, text: string): void {
  characters = text.split("");
}

/** Returns "" in an isolate that has not started from a snapshot. */
export function prepared(): string {
  return characters.join("");
}
