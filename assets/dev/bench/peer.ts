// What a peer is, and how it loads its library.
import { createRequire } from "node:module";
import type ts from "typescript";

/** The work that is measured. It may return a promise. */
export type Job = () => unknown;

/** Each function prepares a job from its arguments, which is not measured in a warm run. */
export type Peers = Record<string, (args: string[]) => Job | Promise<Job>>;

/** Loads a CommonJS package. An import would first scan its text for exports, which costs a peer time. */
export const load = createRequire(__filename);

export function loadCompiler(): typeof ts {
  return load("typescript") as typeof ts;
}
