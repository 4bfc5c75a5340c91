// Runs users' scripts, which internal/script has bundled.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { Refusal } from "../project/system.ts";
import * as tsast from "./tsast.ts";

type Exports = Record<string, unknown>;

/** JSON has no form for one. */
function spellBigInt(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? `${value}n` : value;
}

/** A value as console.log prints it. */
export function describeValue(value: unknown): string {
  if (value instanceof Error) return value.stack ?? String(value);
  if (typeof value !== "object" || value === null) return String(value);

  const { kind, pos } = value as Partial<ts.Node>;
  const isNode = typeof kind === "number" && typeof pos === "number";
  if (isNode) return `[${ts.Debug.formatSyntaxKind(kind)}]`;

  try {
    const isCollection = value instanceof Set || value instanceof Map;
    return JSON.stringify(isCollection ? [...value] : value, spellBigInt);
  } catch {
    return "[object with a cycle]";
  }
}

function log(...values: unknown[]): void {
  ask("console", values.map(describeValue).join(" "));
}

const scriptConsole = { log, info: log, warn: log, error: log, debug: log, trace: log, dir: log };

/** All other modules are in the script's bundle. */
function scriptRequire(name: string): unknown {
  if (name === "typescript") return ts;
  if (name === "tsast") return tsast;
  throw new Error(
    `cannot load ${JSON.stringify(name)}: a script has no Node API, and can import only what is named literally`,
  );
}

/** Go turns the stack into a place in the script's own source. */
function describeFailure(error: unknown): string {
  if (error instanceof Error) return `${String(error)}\n${error.stack ?? ""}`;
  return `it threw ${describeValue(error)}`;
}

/** Runs a script's code, and blames the script for an exception. */
export function blaming<T>(script: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const explanation = ask("explain", script, describeFailure(error));
    throw new Refusal(explanation);
  }
}

/** Go's answer when it is asked for a script. */
interface Bundle {
  code: string;
  error?: string;
}

/** An error's stack has to reach from deep in the compiler back to the script. */
const stackFrames = 50;

const loaded = new Map<string, Exports>();

/** Name is a path, or else a package that is looked for from a folder. */
export function loadScript(name: string, from = ""): Exports {
  const key = name + from;
  const known = loaded.get(key);
  if (known) return known;

  const { code, error } = JSON.parse(ask("script", name, from) ?? "") as Bundle;
  if (error) throw new Refusal(error);

  Error.stackTraceLimit = stackFrames;
  const exports = blaming(name, () => runModule(code));
  loaded.set(key, exports);
  return exports;
}

/** Runs a bundle as a CommonJS module. Its code closes the function that is opened here. */
function runModule(code: string): Exports {
  // The last two parameters hide our own globals.
  const source = `(function (module, exports, require, console, host, tsast) {\n${code}`;
  // Called as a property, eval does not show the script the variables around it.
  const run = globalThis.eval(source) as (...args: unknown[]) => void;

  const module = { exports: {} };
  run(module, module.exports, scriptRequire, scriptConsole);
  return module.exports;
}

/** Returns the value of an expression, which sees the globals that a script sees. */
export function evaluate(expression: string): unknown {
  return runModule(`"use strict"; module.exports = ${expression}\n})`);
}

export function defaultExport(exports: Exports): unknown {
  return exports.default ?? exports;
}

/** What a script without `types: true` gets in place of the checker. */
export function withoutTypes(): never {
  throw new Error("the checker is not loaded; set types: true");
}
