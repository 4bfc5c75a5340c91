// tsast query, against tsquery for selectors and ast-grep for patterns.
import { match, parse } from "@phenomnomnominal/tsquery";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { corpusFiles } from "../corpus/corpus.ts";
import { byteOffsets, tsastJSON, type Suites, type Tally } from "./harness.ts";
import { kindName } from "./oracle.ts";
import { explainedDifferences, patterns, selectors } from "./queries.ts";

interface Match {
  file: string;
  kind: string;
  start: number;
  end: number;
  text: string;
}

async function search(args: string[]): Promise<Match[]> {
  const matches: Match[] = [];
  for await (const found of tsastJSON<Match>(["query", ...args], corpusFiles())) matches.push(found);
  return matches;
}

/**
 * tsquery walks getChildren(), which adds punctuation, keywords and SyntaxList nodes that are no part
 * of the tree, and so of ours. This gives it the tree itself. Doc comments are left unparsed, because
 * tsquery enters them always and tsast only on request.
 */
function treeForTsquery(path: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), options, true);
  const visit = (node: ts.Node): void => {
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    node.getChildren = () => children;
    children.forEach(visit);
  };
  visit(file);
  return file;
}

async function compareSelectors(tally: Tally): Promise<void> {
  const expected = selectors.map((): string[] => []);
  const compiled = selectors.map((selector) => parse.ensure(selector));
  for (const path of corpusFiles()) {
    const file = treeForTsquery(path);
    const bytes = byteOffsets(file.text);
    compiled.forEach((selector, i) => {
      for (const node of match(file, selector))
        expected[i]?.push(`${path} ${kindName(node.kind)} ${bytes(node.getStart(file))} ${bytes(node.end)}`);
    });
  }
  for (const [i, selector] of selectors.entries()) {
    const ours = (await search([selector])).map(({ file, kind, start, end }) => `${file} ${kind} ${start} ${end}`);
    tally.check(selector, () => {
      assert.notEqual(ours.length, 0);
      assert.deepEqual(differences(ours, expected[i] ?? []), []);
    });
  }
  tally.remark = `${expected.flat().length} matches`;
}

function differences(ours: string[], theirs: string[]): string[] {
  const [ourSet, theirSet] = [new Set(ours), new Set(theirs)];
  return [
    ...ours.filter((x) => !theirSet.has(x)).map((x) => `only ours: ${x}`),
    ...theirs.filter((x) => !ourSet.has(x)).map((x) => `only theirs: ${x}`),
  ];
}

function astGrep(args: string[], files: string[]): Match[] {
  const platform = readdirSync("node_modules/@ast-grep").find((name) => name.startsWith("cli-")) ?? "";
  const run = spawnSync(`node_modules/@ast-grep/${platform}/ast-grep`, ["run", "--json=stream", ...args, ...files], {
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  assert.ok(run.status === 0 || run.status === 1, run.stderr);
  return run.stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const { file, text, range } = JSON.parse(line) as {
        file: string;
        text: string;
        range: { byteOffset: ts.TextRange & { start: number } };
      };
      return { file, text, kind: "", start: range.byteOffset.start, end: range.byteOffset.end };
    });
}

async function comparePatterns(tally: Tally): Promise<void> {
  const misparsed = astGrep(["--kind", "ERROR"], corpusFiles());
  const isMisparsed = (found: Match): boolean =>
    misparsed.some(({ file, start, end }) => file === found.file && start < found.end && found.start < end);
  // ast-grep's tree has "export" outside a declaration.
  const place = ({ file, start, end, text }: Match): string =>
    `${file} ${start + (/^export (default )?/.exec(text)?.[0].length ?? 0)} ${end}`;
  const counts = new Map<string, number>();
  const count = (what: string, more = 1): unknown => counts.set(what, (counts.get(what) ?? 0) + more);
  for (const pattern of patterns) {
    const [ours, theirs] = [await search(["--pattern", pattern]), astGrep(["--pattern", pattern], corpusFiles())];
    const matches = new Map([...ours, ...theirs].map((found) => [place(found), found]));
    count("matches", ours.length);
    const unexplained = differences(ours.map(place), theirs.map(place)).flatMap((difference) => {
      const [side = "", where = ""] = difference.split(": ");
      const found = matches.get(where) as Match;
      const { text } = found;
      const reason =
        explainedDifferences.find((known) => known.side === side && known.applies(pattern, text))?.reason ??
        (isMisparsed(found) && "in code that ast-grep fails to parse");
      if (reason) count(reason);
      return reason ? [] : [`${difference} ${text.slice(0, 100)}`];
    });
    tally.check(pattern, () => {
      assert.notEqual(ours.length, 0);
      assert.deepEqual(unexplained, []);
    });
  }
  tally.remark = [...counts].map(([what, number]) => `${number} ${what}`).join("; ");
}

export const querySuites: Suites = { "query: selectors": compareSelectors, "query: patterns": comparePatterns };
