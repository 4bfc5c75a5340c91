// tsast check, the text of types, and tsast match, against tsc.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { Random, byteOffsets, lines, scratch, tsast, write, type Suites, type Tally } from "./harness.ts";
import { kindName } from "./oracle.ts";
import { copyProject, projects, tsc } from "./projects.ts";
import { randomPair } from "./random-types.ts";

/** Changes that keep the syntax and break the types. */
const mistakes: [RegExp, string][] = [
  [/\bnumber\b(?=[;,)])/g, "string"],
  [/: boolean\b/g, ": Date"],
  [/\btrue\b(?=[;)])/g, '"🍵"'],
  [/\bthis\.(?=\w)/g, "this.no"],
];

function withSeededErrors(name: string): string {
  const random = new Random(6);
  return copyProject(name, name, (text) =>
    mistakes.reduce((code, [from, to]) => code.replace(from, (old) => (random.below(12) === 0 ? to : old)), text),
  );
}

async function compareCheck(tally: Tally, name: string): Promise<void> {
  const counts: number[] = [];
  for (const [project, cwd] of [
    [`testdata/projects/${name}.json`, "."],
    [withSeededErrors(name), scratch],
  ] as const) {
    const expected = tsc(["--noEmit", "-p", project], cwd);
    for (const run of ["first", "cached"]) {
      const ours = await lines(["check", "-p", project], "", cwd);
      tally.check(`${project}, ${run} run`, () => assert.deepEqual(ours, expected));
    }
    counts.push(expected.length);
  }
  assert.ok((counts[1] ?? 0) > (counts[0] ?? 0) + 20, "the seeded errors have no effect");
  tally.remark = `${counts.join(" lines as it is, ")} with seeded errors`;
}

function compareTypeTexts(tally: Tally): Promise<void> {
  for (const [name, every] of [
    ["rxjs", 8],
    ["zod", 24],
  ] as const) {
    const project = `testdata/projects/${name}.json`;
    const output = execFileSync("bin/tools/conformance", ["types", project, String(every)], {
      encoding: "utf8",
      maxBuffer: 1 << 30,
    });
    const config = ts.getParsedCommandLineOfConfigFile(
      resolve(project),
      { stableTypeOrdering: true },
      { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => assert.fail() },
    );
    const program = ts.createProgram(config?.fileNames ?? [], config?.options ?? {});
    const checker = program.getTypeChecker();
    const nodes = new Map<string, ts.Node>();
    for (const file of program.getSourceFiles().filter((source) => !program.isSourceFileDefaultLibrary(source))) {
      const [bytes, path] = [byteOffsets(file.text), relative(".", file.fileName)];
      const visit = (node: ts.Node): void => {
        nodes.set(`${path} ${kindName(node.kind)} ${bytes(node.getStart(file))} ${bytes(node.end)}`, node);
        ts.forEachChild(node, visit);
      };
      visit(file);
    }
    const flags =
      ts.TypeFormatFlags.NoTruncation |
      ts.TypeFormatFlags.AllowUniqueESSymbolType |
      ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    for (const { file, kind, start, end, type } of JSON.parse(output) as {
      file: string;
      kind: string;
      start: number;
      end: number;
      type: string;
    }[]) {
      const key = `${file} ${kind} ${start} ${end}`;
      tally.check(key, () => {
        const expected = checker.typeToString(checker.getTypeAtLocation(nodes.get(key) as ts.Node), undefined, flags);
        assert.equal(type, expected.replaceAll(`import("${resolve("node_modules")}/`, 'import("'));
      });
    }
  }
  assert.ok(tally.passed + tally.failed >= 5000);
  return Promise.resolve();
}

async function compareMatch(tally: Tally): Promise<void> {
  const random = new Random(7);
  const pairs = Array.from({ length: 1000 }, () => randomPair(random));
  write(
    "pairs.ts",
    pairs
      .map(({ source, target }, i) => `declare const s${i}: ${source}; export const t${i}: ${target} = s${i};\n`)
      .join(""),
  );
  const refused = new Set(
    tsc(["--noEmit", "pairs.ts"], scratch).map((line) => Number(/^pairs\.ts\((\d+)/.exec(line)?.[1]) - 1),
  );
  const input = pairs.map((pair) => JSON.stringify(pair)).join("\n");
  const verdicts = async (...flags: string[]): Promise<{ assignable?: boolean; error?: string }[]> => {
    const all: string[] = [];
    // Without the lib files some pairs are refused, which is status 2.
    for await (const line of tsast(
      ["match", "--format", "json", "--batch", "-", ...flags],
      input,
      ".",
      flags.length > 0 ? 2 : 1,
    ))
      all.push(line);
    return all.map((line) => JSON.parse(line) as object);
  };
  const [withLib, withoutLib] = [await verdicts(), await verdicts("--no-lib")];
  pairs.forEach((pair, i) =>
    tally.check(JSON.stringify(pair), () => {
      assert.equal(withLib[i]?.assignable, !refused.has(i));
      if (!withoutLib[i]?.error) assert.equal(withoutLib[i]?.assignable, !refused.has(i), "without the lib files");
    }),
  );
  tally.remark = `${withLib.filter((v) => v.assignable).length} assignable; ${withoutLib.filter((v) => !v.error).length} answered without the lib files`;
}

export const typeSuites: Suites = {
  ...Object.fromEntries(projects.map((name) => [`types: check ${name}`, (tally: Tally) => compareCheck(tally, name)])),
  "types: texts": compareTypeTexts,
  "types: match": compareMatch,
};
