// tsast check, the text of types, and tsast match, against tsc.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import type ts from "typescript";
import { loadProgram, nodesByPlace, textOfType } from "./checker.ts";
import { withSomeMistakes } from "./mistakes.ts";
import { placeKey, type Place } from "./places.ts";
import { copyProject, projects } from "./projects.ts";
import { randomPair, type Pair } from "./random-types.ts";
import { Random } from "./random.ts";
import { tsast, tsc, wholeOutput } from "./run.ts";
import { scratch, writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

/** Compares the diagnostics of a project, and returns the number of their lines. */
async function compareDiagnostics(tally: Tally, project: string, cwd: string): Promise<number> {
  const expected = tsc(["--noEmit", "-p", project], cwd);
  for (const run of ["first", "cached"]) {
    const ours = await tsast(["check", "-p", project], { cwd });
    tally.check(`${project}, ${run} run`, () => assert.deepEqual(ours, expected));
  }
  return expected.length;
}

async function compareCheck(tally: Tally, name: string): Promise<void> {
  const random = new Random(6);
  const brokenProject = copyProject(name, name, (text) => withSomeMistakes(text, random));

  const linesAsItIs = await compareDiagnostics(tally, `testdata/projects/${name}.json`, ".");
  const linesWhenBroken = await compareDiagnostics(tally, brokenProject, scratch);

  assert.ok(linesWhenBroken > linesAsItIs + 20, "the seeded errors have no effect");
  tally.remark = `${linesAsItIs} lines as it is, ${linesWhenBroken} with seeded errors`;
}

interface TypedPlace extends Place {
  type: string;
}

/** The type of every nth expression in a project, from internal/dev/conformance. */
function ourTypeTexts(project: string, every: number): TypedPlace[] {
  const output = execFileSync("bin/tools/conformance", ["types", project, String(every)], wholeOutput);
  return JSON.parse(output) as TypedPlace[];
}

function compareTypeTextsIn(tally: Tally, project: string, every: number): void {
  const ours = ourTypeTexts(project, every);
  const program = loadProgram(project);
  const checker = program.getTypeChecker();
  const nodes = nodesByPlace(program);

  for (const place of ours) {
    const key = placeKey(place);
    const type = checker.getTypeAtLocation(nodes.get(key) as ts.Node);
    tally.check(key, () => assert.equal(place.type, textOfType(checker, type)));
  }
}

function compareTypeTexts(tally: Tally): void {
  compareTypeTextsIn(tally, "testdata/projects/rxjs.json", 8);
  compareTypeTextsIn(tally, "testdata/projects/zod.json", 24);
  assert.ok(tally.total >= 5000);
}

/** Matches pairs.ts(12, and captures the line. */
const errorInPairs = /^pairs\.ts\((\d+)/;

/** Whether tsc lets each source be assigned to its target. It checks a file that has one pair a line. */
function assignableForTsc(pairs: Pair[]): boolean[] {
  const assignments = pairs.map(
    ({ source, target }, i) => `declare const s${i}: ${source}; export const t${i}: ${target} = s${i};\n`,
  );
  writeScratch("pairs.ts", assignments.join(""));

  const errors = tsc(["--noEmit", "pairs.ts"], scratch);
  const linesWithErrors = new Set(errors.map((error) => Number(errorInPairs.exec(error)?.[1])));
  return pairs.map((_, i) => !linesWithErrors.has(i + 1));
}

interface Verdict {
  assignable?: boolean;
  error?: string;
}

async function ourVerdicts(pairs: Pair[], flags: string[], worstStatus: number): Promise<Verdict[]> {
  const input = pairs.map((pair) => JSON.stringify(pair)).join("\n");
  const lines = await tsast(["match", "--format", "json", "--batch", "-", ...flags], { input, worstStatus });
  return lines.map((line) => JSON.parse(line) as Verdict);
}

async function compareMatch(tally: Tally): Promise<void> {
  const random = new Random(7);
  const pairs = Array.from({ length: 1000 }, () => randomPair(random));

  const expected = assignableForTsc(pairs);
  const withLib = await ourVerdicts(pairs, [], 1);
  // Without the lib files some pairs are refused, which is status 2.
  const withoutLib = await ourVerdicts(pairs, ["--no-lib"], 2);

  for (const [i, pair] of pairs.entries()) {
    tally.check(JSON.stringify(pair), () => {
      assert.equal(withLib[i]?.assignable, expected[i]);
      if (!withoutLib[i]?.error) assert.equal(withoutLib[i]?.assignable, expected[i], "without the lib files");
    });
  }

  const assignable = withLib.filter((verdict) => verdict.assignable);
  const answered = withoutLib.filter((verdict) => !verdict.error);
  tally.remark = `${assignable.length} assignable; ${answered.length} answered without the lib files`;
}

export const typeSuites: Suites = {};
for (const name of projects) {
  typeSuites[`types: check ${name}`] = (tally) => compareCheck(tally, name);
}
typeSuites["types: texts"] = compareTypeTexts;
typeSuites["types: match"] = compareMatch;
