// The built-in rules against ESLint with typescript-eslint, their fixes against tsc, and SARIF against its schema.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import Ajv from "ajv";
import { filesUnder } from "../corpus/corpus.ts";
import { copyProject, projects } from "./projects.ts";
import { tsast, tsc, wholeOutput } from "./run.ts";
import { scratch, writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

interface Problem {
  file: string;
  line: number;
  column: number;
  rule: string | undefined;
}

interface ESLintResult {
  filePath: string;
  messages: { ruleId: string | null; line: number; column: number; message: string }[];
}

function describeProblem({ file, line, column, rule }: Problem): string {
  return `${file}:${line}:${column} ${rule}`;
}

function eslintProblems(project: string): Problem[] {
  const folder = dirname(project);
  const script = resolve("node_modules/eslint/bin/eslint.js");
  const config = resolve("testdata/projects/eslint.config.js");
  const run = spawnSync("node", [script, "-c", config, "--format", "json", "."], {
    ...wholeOutput,
    cwd: folder,
    env: { ...process.env, RULES: "all", PROJECT: project },
  });
  assert.equal(run.stderr, "");

  const problems: Problem[] = [];
  for (const { filePath, messages } of JSON.parse(run.stdout) as ESLintResult[]) {
    const file = relative(folder, filePath);
    for (const { ruleId, line, column, message } of messages) {
      // A comment in the source may name a rule of some other plugin.
      if (message.startsWith("Definition for rule")) continue;

      const rule = ruleId?.replace("@typescript-eslint/", "");
      problems.push({ file, line, column, rule });
    }
  }
  return problems;
}

async function compareProblems(tally: Tally, project: string): Promise<void> {
  const lines = await tsast(["lint", "--format", "json"], { cwd: dirname(project) });
  const ourProblems = lines.map((line) => JSON.parse(line) as Problem);
  const theirProblems = eslintProblems(project);

  const ours = new Set(ourProblems.map(describeProblem));
  const theirs = new Set(theirProblems.map(describeProblem));
  for (const problem of new Set([...ours, ...theirs])) {
    tally.check(problem, () => {
      assert.ok(ours.has(problem), "only ESLint");
      assert.ok(theirs.has(problem), "only tsast");
    });
  }

  const rules = new Set(theirProblems.map((problem) => problem.rule));
  tally.remark = `${rules.size} rules found something`;
}

function compareRuleTests(tally: Tally): Promise<void> {
  cpSync("testdata/rules", join(scratch, "rules"), { recursive: true });
  return compareProblems(tally, join(scratch, "rules/tsconfig.json"));
}

/** A change that makes code worse. The packages are clean of most rules, so the rules need these to find anything. */
type Lapse = [pattern: RegExp, replacement: string];

const fixableLapses: Lapse[] = [
  // A constant whose name ends in a letter from a to m becomes a var, and most others a let.
  [/^( *)const (?=\w*[a-m] =)/gm, "$1var "],
  [/^( *)const (?=[a-z{[][^<>\n]* = )/gm, "$1let "],
  [/ === /g, " == "],
];

const allLapses: Lapse[] = [
  ...fixableLapses,
  // A promise is no longer awaited, and the result of a call no longer returned.
  [/\bawait /g, ""],
  [/^(\s+)return (?=\w+\(.*;$)/gm, "$1"],
];

function madeWorse(text: string, lapses: Lapse[]): string {
  for (const [pattern, replacement] of lapses) text = text.replace(pattern, replacement);
  return text;
}

/** The errors of tsc without their columns, which a fix may move. */
function errorsByLine(project: string): string[] {
  return tsc(["-p", project]).map((line) => line.replace(/,\d+\)/, ")"));
}

function sourceTexts(folder: string): string[] {
  return filesUnder(folder, /\.ts$/).map((path) => readFileSync(path, "utf8"));
}

async function checkFixes(tally: Tally): Promise<void> {
  // The package has nothing to fix, so this undoes what the fixes are to restore.
  const project = copyProject("rxjs", "fixed", (text) => madeWorse(text, fixableLapses));
  const folder = dirname(project);
  const errorsBefore = errorsByLine(project);
  const textsBefore = sourceTexts(folder);

  await tsast(["lint", "--fix"], { cwd: folder });

  tally.check("diagnostics", () => {
    const newErrors = errorsByLine(project).filter((line) => !errorsBefore.includes(line));
    assert.deepEqual(newErrors, []);
  });

  const fixed = sourceTexts(folder).filter((text, i) => text !== textsBefore[i]);
  assert.ok(fixed.length > 50);
  tally.remark = `${fixed.length} files fixed`;
}

const sarifSchemaPath = "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";

interface SARIFLog {
  runs: { results: unknown[] }[];
}

const sarifCommands = [
  { args: ["lint"], isClean: false },
  { args: ["parse"], isClean: false },
  { args: ["check", "a b#ü.ts"], isClean: false },
  // The missing package of types is an error that belongs to no file.
  { args: ["check", "--types", "none", "clean.ts"], isClean: false },
  { args: ["lint", "clean.ts"], isClean: true },
];

async function validateSARIF(tally: Tally): Promise<void> {
  const schema = JSON.parse(readFileSync(sarifSchemaPath, "utf8")) as object;
  const validate = new Ajv({ schemaId: "auto", meta: false, validateSchema: false }).compile(schema);

  writeScratch("sarif/a b#ü.ts", 'var a: { b: 1 } = {};\nlet c = "🍵" ==\n 1;');
  writeScratch("sarif/broken.ts", "f(");
  writeScratch("sarif/clean.ts", "");

  for (const { args, isClean } of sarifCommands) {
    const lines = await tsast([...args, "--format", "sarif"], { cwd: join(scratch, "sarif") });
    const log = JSON.parse(lines.join("")) as SARIFLog;
    tally.check(args.join(" "), () => {
      const isValid = validate(log);
      assert.ok(isValid, JSON.stringify(validate.errors));
      assert.equal(log.runs[0]?.results.length === 0, isClean);
    });
  }
}

export const lintSuites: Suites = {};
for (const name of projects) {
  lintSuites[`lint: ${name}`] = (tally) => compareProblems(tally, copyProject(name, name));
  lintSuites[`lint: ${name} made worse`] = (tally) => {
    const project = copyProject(name, name, (text) => madeWorse(text, allLapses));
    return compareProblems(tally, project);
  };
}
lintSuites["lint: the rules' own tests"] = compareRuleTests;
lintSuites["lint: fixes"] = checkFixes;
lintSuites["lint: SARIF"] = validateSARIF;
