// Runs the expressions of --let for the matches of one file. The other side is internal/let.
import * as ts from "typescript";
import { scriptKinds } from "../bridge/facts.ts";
import { Refusal } from "../project/system.ts";
import { describeValue, evaluate } from "./load.ts";
import { shapesOf, type Shape } from "./shapes.ts";

type Range = [start: number, end: number];

export interface LetJob {
  /** Each comes after those that it reads. */
  definitions: [name: string, expression: string][];
  captures: { name: string; isList: boolean }[];
  text: string;
  /** That of the file, as Go names it. */
  scriptKind: string;
  /** For each match and each of the captures, the ranges of its texts, or null if it is absent. */
  matches: (Range[] | null)[][];
}

/** What an expression gave, or else why it gave nothing. */
type Value = { texts: string[]; isList: boolean; shapes?: Record<string, Shape> } | { failure: string };

/** It takes the captures, and then the results of the definitions before it. */
type Computation = (...values: unknown[]) => unknown;

interface Step {
  name: string;
  compute: Computation;
}

/** The compiler puts this before what it has transpiled. */
const useStrict = /^"use strict";/;

const computations = new Map<string, Computation>();

function computationOf(parameters: string[], expression: string): Computation {
  const source = `(${parameters.join(", ")}) => (${expression}\n)`;
  let computation = computations.get(source);
  if (!computation) {
    const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2022 } });
    computation = compile(outputText.replace(useStrict, ""), expression);
    computations.set(source, computation);
  }
  return computation;
}

/** V8 finds some errors that the parser leaves to the checker, such as those in a regular expression. */
function compile(code: string, expression: string): Computation {
  try {
    return evaluate(code) as Computation;
  } catch (error) {
    throw new Refusal(`${JSON.stringify(expression)} cannot be run (${String(error)}); check it`);
  }
}

export function computeLets({ definitions, captures, text, scriptKind, matches }: LetJob): Record<string, Value>[] {
  const known = captures.map(({ name }) => name);
  const steps = definitions.map(([name, expression]) => {
    const compute = computationOf(known, expression);
    known.push(name);
    return { name, compute };
  });

  return matches.map((match) => {
    const inputs = captures.map(({ isList }, i) => textsOf(text, match[i], isList));
    const values = valuesFor(steps, inputs);
    for (const [, value] of values) {
      if ("texts" in value) value.shapes = shapesOf(value.texts, scriptKinds[scriptKind]);
    }
    return Object.fromEntries(values);
  });
}

/** Once an expression has thrown, those after it fail for the same reason. */
function valuesFor(steps: Step[], captured: unknown[]): [string, Value][] {
  const inputs = [...captured];
  let thrown: Value | undefined;
  return steps.map(({ name, compute }) => {
    if (thrown) return [name, thrown];
    try {
      const result = compute(...inputs.map(ownCopy));
      inputs.push(result);
      return [name, valueOf(name, result)];
    } catch (error) {
      thrown = failure(name, `threw ${error instanceof Error ? String(error) : describeValue(error)}`);
      return [name, thrown];
    }
  });
}

function textsOf(text: string, ranges: Range[] | null | undefined, isList: boolean): string | string[] | undefined {
  const texts = ranges?.map(([start, end]) => text.slice(start, end));
  return isList ? texts : texts?.[0];
}

/** An expression such as XS.reverse() must not change what the next one gets. */
function ownCopy(input: unknown): unknown {
  return Array.isArray(input) ? [...(input as unknown[])] : input;
}

function failure(name: string, deed: string): Value {
  return { failure: `the expression for ${name} ${deed}` };
}

const halfOfACharacter = /\p{Surrogate}/u;

function valueOf(name: string, result: unknown): Value {
  const isList = Array.isArray(result);
  const items: unknown[] = isList ? [...(result as unknown[])] : [result];

  const wrong = items.findIndex((item) => !isText(item));
  if (wrong >= 0) {
    const holder = isList ? "an array with " : "";
    return failure(name, `gave ${holder}${describeWrong(items[wrong])}, and not a string or an array of strings`);
  }

  const texts = items.map(String);
  if (texts.some((text) => halfOfACharacter.test(text))) return failure(name, "gave a text with half of a character");
  return { texts, isList };
}

/** A number or a boolean is spelt in code as it is in a text. NaN is mostly a mistake. */
function isText(item: unknown): boolean {
  return typeof item === "string" || typeof item === "boolean" || Number.isFinite(item);
}

function describeWrong(item: unknown): string {
  if (item === undefined || item === null || typeof item === "number") return String(item);
  if (Array.isArray(item)) return "an array";
  return typeof item === "object" ? "an object" : `a ${typeof item}`;
}
