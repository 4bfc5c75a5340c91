// A rewrite that keeps the meaning has to keep the value under Node. It does so only if tsast puts brackets wherever
// they are needed, so the inputs are random expressions that mix many precedences.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { Random } from "./random.ts";
import { tsast, type FileText } from "./run.ts";
import { writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

const leaves = ["none", "box", "2", '"a"', "null"];

/** X is any expression, and H one that a member can follow. */
const forms = [
  "X ?? X",
  "X || X",
  "X + X",
  "X ** 2",
  "-X",
  "typeof X",
  "X ? X : X",
  "(X, X)",
  "X as any",
  "H!",
  "H?.next",
  "H.next",
  "H?.[0]",
  "H?.old(X)",
  "H.old(X)",
  "new Box(X)",
  "new Box",
  "(() => X)()",
  "(() => X)",
  "({ next: X })",
  "[X]",
  "id(X)",
  "plus(X, X)",
  "orElse(X, 2)",
  "nextOf(X)",
  "call(X)",
  "make(Box)",
  "make(id(Box))",
];

const placeholder = /\b[XH]\b/g;

/** Matches a name with any members after it, such as box?.next.next or box?.[0]. */
const memberChain = /^[a-z]\w*(\??\.\w+|\?\.\[0\])*$/;

/** Matches the likes of 2 and "a". */
const oneToken = /^(\w+|"a")$/;

/** Matches id((a + b)), and captures the function, the argument without its brackets, and what follows that. */
const bracketedFirstArgument = /\b(id|plus|orElse|nextOf|call)\(\(([^(),]*)\)([,)])/g;

function needsBrackets(expression: string, place: string): boolean {
  if (memberChain.test(expression) && expression !== "null") return false;
  return place === "H" || !oneToken.test(expression);
}

function randomExpression(random: Random, depth: number): string {
  if (depth === 0) return random.pick(leaves);

  const form = random.pick(forms);
  const filled = form.replace(placeholder, (place) => {
    const inner = randomExpression(random, random.below(depth));
    return needsBrackets(inner, place) ? `(${inner})` : inner;
  });

  // An argument needs no brackets, and without them it is the rewrite that has to add some.
  return filled.replace(bracketedFirstArgument, "$1($2$3");
}

/** Declares the names in the expressions, and `value`, which describes what an expression gives or throws. */
const prelude = `
class Box {
  constructor(next) { this.next = next; }
  old(a) { return new Box(a); }
  fresh(a) { return new Box(a); }
}
const none = undefined;
const box = new Box(new Box(1));
const id = (a) => a;
const plus = (a, b) => a + b;
const orElse = (a, b) => a ?? b;
const nextOf = (a) => a.next;
const call = (a) => [a];
const make = (a) => new a(1);

// A rewrite changes the text of a function, which must not show in a value.
Function.prototype.toString = () => "function";

const values = [];
const value = (run) => {
  try {
    const result = run();
    return typeof result + JSON.stringify(result);
  } catch (error) {
    return "throws " + error.name;
  }
};
`;

/** Rewrites that keep the value. */
const equivalents: [pattern: string, template: string][] = [
  ["id($A)", "$A"],
  ["plus($A, $B)", "$A + $B"],
  ["nextOf($A)", "$A.next"],
  ["call($A)", "(() => [$A])()"],
  ["make($A)", "new $A(1)"],
  ["$O.old($A)", "$O.fresh($A)"],
  ["$A as any", "$A"],
  ["($A)", "$A"],
  ["orElse($A, 2)", "$A ?? 2"],
];

function randomStatement(random: Random): string {
  return `values[values.length] = value(function () { return ${randomExpression(random, 4)}; });`;
}

/** Runs some statements, and returns the value of each. */
function valuesOf(source: string): string[] {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ESNext } });
  return runInNewContext(`${prelude}\n${outputText}\nvalues`) as string[];
}

async function compareValues(tally: Tally): Promise<void> {
  const random = new Random(13);
  const statements = Array.from({ length: 3000 }, () => randomStatement(random));
  const source = statements.join("\n");
  const expected = valuesOf(source);
  const path = writeScratch("values.ts", source);

  for (const [pattern, template] of equivalents) {
    const [line = "{}"] = await tsast(["rewrite", "--pattern", pattern, "--to", template, "--format", "json", path]);
    const { text } = JSON.parse(line) as FileText;
    const edited = text.split("\n");

    for (const [i, value] of valuesOf(text).entries()) {
      if (edited[i] === statements[i]) continue;
      tally.check(`${statements[i]} as ${edited[i]}`, () => assert.equal(value, expected[i]));
    }
  }
}

export const valueSuites: Suites = { "edits: values under Node": compareValues };
