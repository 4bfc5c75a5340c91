// The built-in rules against ESLint with typescript-eslint, their fixes against tsc, and SARIF against its schema.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import Ajv from "ajv";
import { filesUnder } from "../corpus/corpus.ts";
import { lines, scratch, write, type Suites, type Tally } from "./harness.ts";
import { copyProject, projects, tsc } from "./projects.ts";

interface Linted {
  filePath: string;
  messages: { ruleId: string | null; line: number; column: number; message: string }[];
}

function eslint(project: string): string[] {
  const args = [
    resolve("node_modules/eslint/bin/eslint.js"),
    "-c",
    resolve("testdata/projects/eslint.config.js"),
    "--format",
    "json",
    ".",
  ];
  const run = spawnSync("node", args, {
    cwd: dirname(project),
    encoding: "utf8",
    maxBuffer: 1 << 30,
    env: { ...process.env, RULES: "all", PROJECT: project },
  });
  assert.equal(run.stderr, "");
  return (JSON.parse(run.stdout) as Linted[]).flatMap(({ filePath, messages }) =>
    messages
      // A comment in the source may name a rule of some other plugin.
      .filter(({ message }) => !message.startsWith("Definition for rule"))
      .map(
        ({ ruleId, line, column }) =>
          `${relative(dirname(project), filePath)}:${line}:${column} ${ruleId?.replace("@typescript-eslint/", "")}`,
      ),
  );
}

async function comparePlaces(tally: Tally, project: string): Promise<void> {
  const problems = (await lines(["lint", "--format", "json"], "", dirname(project))).map(
    (line) => JSON.parse(line) as Record<string, string>,
  );
  const [ours, theirs] = [
    new Set(problems.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`)),
    new Set(eslint(project)),
  ];
  for (const place of new Set([...ours, ...theirs]))
    tally.check(place, () =>
      assert.ok(ours.has(place) && theirs.has(place), ours.has(place) ? "only tsast" : "only ESLint"),
    );
  tally.remark = `${new Set([...theirs].map((place) => place.split(" ")[1])).size} rules found something`;
}

/** The packages are clean of most rules, so their code is also made worse. */
const lapses: [RegExp, string][] = [
  [/^( *)const (?=\w*[a-m] =)/gm, "$1var "],
  [/^( *)const (?=[a-z{[][^<>\n]* = )/gm, "$1let "],
  [/ === /g, " == "],
  [/\bawait /g, ""],
  [/^(\s+)return (?=\w+\(.*;$)/gm, "$1"],
];
const worse = (text: string): string => lapses.reduce((code, [from, to]) => code.replace(from, to), text);

async function compareFixed(tally: Tally): Promise<void> {
  // The package has nothing to fix, so this undoes what the fixes are to restore.
  const project = copyProject("rxjs", "fixed", (text) =>
    lapses.slice(0, 3).reduce((code, [from, to]) => code.replace(from, to), text),
  );
  const errors = (): string[] => tsc(["-p", project], ".").map((line) => line.replace(/,\d+\)/, ")"));
  const texts = (): string[] => filesUnder(dirname(project), /\.ts$/).map((path) => readFileSync(path, "utf8"));
  const [before, old] = [errors(), texts()];
  await lines(["lint", "--fix"], "", dirname(project));
  const changed = texts().filter((text, i) => text !== old[i]).length;
  tally.check("diagnostics", () =>
    assert.deepEqual(
      errors().filter((line) => !before.includes(line)),
      [],
    ),
  );
  assert.ok(changed > 50);
  tally.remark = `${changed} files fixed`;
}

async function validateSARIF(tally: Tally): Promise<void> {
  const schema = JSON.parse(
    readFileSync("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json", "utf8"),
  ) as object;
  const validate = new Ajv({ schemaId: "auto", meta: false, validateSchema: false }).compile(schema);
  const folder = dirname(write("sarif/a b#ü.ts", 'var a: { b: 1 } = {};\nlet c = "🍵" ==\n 1;'));
  write("sarif/broken.ts", "f(");
  write("sarif/clean.ts", "");
  for (const args of [
    ["lint"],
    ["parse"],
    ["check", "a b#ü.ts"],
    ["check", "--types", "none", "clean.ts"],
    ["lint", "clean.ts"],
  ]) {
    const log = JSON.parse((await lines([...args, "--format", "sarif"], "", folder)).join("")) as {
      runs: { results: unknown[] }[];
    };
    tally.check(args.join(" "), () => {
      assert.ok(validate(log), JSON.stringify(validate.errors));
      assert.equal(log.runs[0]?.results.length === 0, args[1] === "clean.ts");
    });
  }
}

export const lintSuites: Suites = {
  ...Object.fromEntries(
    projects.flatMap((name) => [
      [`lint: ${name}`, (tally: Tally) => comparePlaces(tally, copyProject(name, name))],
      [`lint: ${name} made worse`, (tally: Tally) => comparePlaces(tally, copyProject(name, name, worse))],
    ]),
  ),
  "lint: the rules' own tests": (tally) => {
    cpSync("testdata/rules", join(scratch, "rules"), { recursive: true });
    return comparePlaces(tally, join(scratch, "rules/tsconfig.json"));
  },
  "lint: fixes": compareFixed,
  "lint: SARIF": validateSARIF,
};
