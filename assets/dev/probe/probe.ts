// Scripts that misbehave, for the tests of internal/engine.
import { ask } from "../../src/bridge/host.ts";

export const echo = (text: string): string => text;
export const relay = (request: string): string => ask(request, "detail") ?? "no answer";

export function fail(message: string): never {
  throw new TypeError(message);
}

export function spin(): never {
  for (ask("spinning"); ;);
}

export function recurse(): string {
  return recurse() + ".";
}

/** Holds that many MiB in small pieces. */
export function hold(mebibytes: string): string {
  const held: number[][] = [];
  while (held.length < Number(mebibytes) * 16) held.push(new Array<number>(8192).fill(0.5));
  return String(held.length / 16);
}

export function growArray(): never {
  for (const all: object[] = []; ;) all.push({ all });
}

const leaked: number[][] = [];

export function leak(): string {
  for (let i = 0; i < 1600; i++) leaked.push(new Array<number>(8192).fill(0.5));
  return "";
}

/** Holds two strings of that many MiB, each made in one allocation. V8 lets the first pass without asking. */
export function flatten(mebibytes: string): string {
  const texts = ["茶", "水"].map((character) => character.repeat(Number(mebibytes) * 2 ** 19));
  return texts
    .map((text) => text.lastIndexOf("a"))
    .map(String)
    .join();
}

/** V8 aborts on this, whatever the heap limit. */
export function overflowArray(): string {
  return String("a".repeat(2 ** 28).split("").length);
}
