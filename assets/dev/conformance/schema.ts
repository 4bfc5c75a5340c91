// tsast schema, against tsc: a value passes a schema exactly when tsc takes it for the type.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Shapes, prelude, typeOfValue } from "./random-data.ts";
import { Random } from "./random.ts";
import { tsast, tsc, wholeOutput } from "./run.ts";
import { scratch, writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

interface Case {
  name: string;
  text: string;
  value: unknown;
}

const typeCount = 1500;
const valuesOfEachType = 10;

/** tsc checks a file that starts with one assignment a line. */
function acceptedByTsc(cases: Case[], declarations: string): boolean[] {
  const lines = cases.map(
    ({ name, value }, i) => `declare const s${i}: ${typeOfValue(value)}; const t${i}: ${name} = s${i};`,
  );
  writeScratch("values.ts", [...lines, declarations].join("\n"));

  const errors = tsc(["--noEmit", "values.ts"], scratch).flatMap(
    (error) => /^values\.ts\((\d+)/.exec(error)?.[1] ?? [],
  );
  const linesWithErrors = new Set(errors.map(Number));
  assert.ok(Math.max(...linesWithErrors) <= cases.length, "a type is wrong");
  return cases.map((_, i) => !linesWithErrors.has(i + 1));
}

async function acceptedBySchema(cases: Case[], declarations: string): Promise<boolean[]> {
  const schema = join(scratch, "schema.json");
  await tsast(["schema", writeScratch("types.ts", declarations), "--all", "--out", schema], { worstStatus: 0 });
  const input = JSON.stringify(cases);
  return JSON.parse(
    execFileSync("bin/tools/conformance", ["validate", schema], { ...wholeOutput, input }),
  ) as boolean[];
}

async function compareSchemas(tally: Tally): Promise<void> {
  const random = new Random(16);
  const shapes = new Shapes(random);
  const cases: Case[] = [];
  let declarations = prelude;
  for (let i = 0; i < typeCount; i++) {
    const { text, sample } = shapes.make(1 + random.below(3));
    const name = `T${i}`;
    declarations += `export type ${name} = ${text};\n`;
    for (let j = 0; j < valuesOfEachType; j++) cases.push({ name, text, value: sample() });
  }

  const expected = acceptedByTsc(cases, declarations);
  const ours = await acceptedBySchema(cases, declarations);
  for (const [i, { text, value }] of cases.entries()) {
    tally.check(`${JSON.stringify(value)} for ${text}`, () => assert.equal(ours[i], expected[i]));
  }

  const accepted = expected.filter(Boolean).length;
  assert.ok(accepted > cases.length / 4 && accepted < (cases.length * 3) / 4);
  tally.remark = `${typeCount} types, ${accepted} values accepted`;
}

export const schemaSuites: Suites = { "schema: random types and values": compareSchemas };
