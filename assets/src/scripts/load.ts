// Runs users' scripts, which internal/script has bundled.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { Refusal } from "../project/system.ts";
import * as tsast from "./tsast.ts";

type Exports = Record<string, unknown>;

function show(value: unknown): string {
  if (value instanceof Error) return value.stack ?? String(value);
  if (typeof value !== "object" || value === null) return String(value);
  const { kind, pos } = value as Partial<ts.Node>;
  if (typeof kind === "number" && typeof pos === "number") return `[${ts.Debug.formatSyntaxKind(kind)}]`;
  try {
    return JSON.stringify(value instanceof Set || value instanceof Map ? [...value] : value);
  } catch {
    return "[object with a cycle]";
  }
}

const log = (...values: unknown[]): void => void ask("console", values.map(show).join(" "));
const console = { log, info: log, warn: log, error: log, debug: log, trace: log, dir: log };

function require(name: string): unknown {
  if (name === "typescript") return ts;
  if (name === "tsast") return tsast;
  throw new Error(
    `cannot load ${JSON.stringify(name)}: a script has no Node API, and can import only what is named literally`,
  );
}

/** Go turns the stack into a place in the script's own source. */
export function describeFailure(error: unknown): string {
  return error instanceof Error ? `${String(error)}\n${error.stack ?? ""}` : `it threw ${show(error)}`;
}

/** Runs a script's code, and blames the script for an exception. */
export function blaming<T>(script: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(ask("explain", script, describeFailure(error)));
  }
}

const loaded = new Map<string, Exports>();

/** Name is a path, or else a package that is looked for from a folder. */
export function loadScript(name: string, from = ""): Exports {
  const known = loaded.get(name + from);
  if (known) return known;
  const { code, error } = JSON.parse(ask("script", name, from) ?? "") as { code: string; error?: string };
  if (error) throw new Refusal(error);
  Error.stackTraceLimit = 50;
  const module = { exports: {} };
  // The last two parameters hide our own globals.
  blaming(name, () =>
    (
      (0, eval)(`(function (module, exports, require, console, host, tsast) {\n${code}`) as (...args: unknown[]) => void
    )(module, module.exports, require, console),
  );
  loaded.set(name + from, module.exports);
  return module.exports;
}

export function defaultExport(exports: Exports): unknown {
  return exports.default ?? exports;
}

/** What a script without `types: true` gets in place of the checker. */
export function withoutTypes(): never {
  throw new Error("the checker is not loaded; set types: true");
}
