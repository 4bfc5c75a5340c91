// tsast query, against tsquery for selectors, and ast-grep for patterns and composed queries.
import * as tsquery from "@phenomnomnominal/tsquery";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { corpusFiles } from "../corpus/corpus.ts";
import { composedQueries } from "./composed-queries.ts";
import { byteOffsets } from "./offsets.ts";
import { childrenOf, forEachNode } from "./oracle.ts";
import { placeKey, placeOf, type Place } from "./places.ts";
import { explainedDifferences, patterns, selectors, type Side } from "./queries.ts";
import { tsastJSON, wholeOutput } from "./run.ts";
import type { Suites, Tally } from "./tally.ts";

interface Match extends Place {
  text: string;
}

async function search(args: string[]): Promise<Match[]> {
  const matches: Match[] = [];
  for await (const match of tsastJSON<Match>(["query", ...args], corpusFiles())) matches.push(match);
  return matches;
}

interface Difference {
  side: Side;
  key: string;
}

function differences(ourKeys: string[], theirKeys: string[]): Difference[] {
  const ours = new Set(ourKeys);
  const theirs = new Set(theirKeys);

  const found: Difference[] = [];
  for (const key of ourKeys) {
    if (!theirs.has(key)) found.push({ side: "only ours", key });
  }
  for (const key of theirKeys) {
    if (!ours.has(key)) found.push({ side: "only theirs", key });
  }
  return found;
}

/**
 * tsquery walks getChildren(), which adds punctuation, keywords and SyntaxList nodes that are no part
 * of the tree, and so of ours. This gives it the tree itself. Doc comments are left unparsed, because
 * tsquery enters them always and tsast only on request.
 */
function treeForTsquery(path: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), options, true);
  forEachNode(file, (node) => {
    const children = childrenOf(node);
    node.getChildren = () => children;
  });
  return file;
}

/** The keys of tsquery's matches for each selector. Each file is parsed once for all of them. */
function tsqueryMatches(): { selector: string; keys: string[] }[] {
  const searches = selectors.map((selector) => ({
    selector,
    compiled: tsquery.parse.ensure(selector),
    keys: new Array<string>(),
  }));

  for (const path of corpusFiles()) {
    const file = treeForTsquery(path);
    const toBytes = byteOffsets(file.text);
    for (const { compiled, keys } of searches) {
      for (const node of tsquery.match(file, compiled)) keys.push(placeKey(placeOf(node, file, path, toBytes)));
    }
  }
  return searches;
}

async function compareSelectors(tally: Tally): Promise<void> {
  let matchCount = 0;
  for (const { selector, keys: theirKeys } of tsqueryMatches()) {
    const ours = await search([selector]);
    tally.check(selector, () => {
      assert.notEqual(ours.length, 0);
      assert.deepEqual(differences(ours.map(placeKey), theirKeys), []);
    });
    matchCount += theirKeys.length;
  }
  tally.remark = `${matchCount} matches`;
}

interface AstGrepMatch {
  file: string;
  text: string;
  range: { byteOffset: { start: number; end: number } };
}

function astGrep(args: string[]): Match[] {
  const platform = readdirSync("node_modules/@ast-grep").find((name) => name.startsWith("cli-")) ?? "";
  const binary = `node_modules/@ast-grep/${platform}/ast-grep`;
  const run = spawnSync(binary, [...args, "--json=stream", ...corpusFiles()], wholeOutput);
  assert.ok(run.status === 0 || run.status === 1, run.stderr);

  const lines = run.stdout.split("\n").filter((line) => line !== "");
  return lines.map((line) => {
    const { file, text, range } = JSON.parse(line) as AstGrepMatch;
    return { file, text, kind: "", start: range.byteOffset.start, end: range.byteOffset.end };
  });
}

/** Names a match by its range alone, because ast-grep has other kinds. Its tree has "export" outside a declaration. */
function rangeKey({ file, start, end, text }: Match): string {
  const exportKeywords = /^export (default )?/.exec(text)?.[0] ?? "";
  return `${file} ${start + exportKeywords.length} ${end}`;
}

function overlaps(a: Match, b: Match): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

/** The known reason for which only one side has a match, if there is one. */
function explain(side: Side, match: Match, misparsed: Match[]): string | undefined {
  const explanation = explainedDifferences.find((known) => known.side === side && known.applies(match.text));
  if (explanation) return explanation.reason;
  if (misparsed.some((error) => overlaps(error, match))) return "in code that ast-grep fails to parse";
  return undefined;
}

/** The arguments for tsast query and for ast-grep that should find the same. */
type Pair = [ours: string[], theirs: string[]];

function comparePatterns(tally: Tally): Promise<void> {
  const pairs = patterns.map((pattern): Pair => [
    ["--pattern", pattern],
    ["run", "--pattern", pattern],
  ]);
  return compareWithAstGrep(tally, pairs);
}

function compareComposed(tally: Tally): Promise<void> {
  const pairs = composedQueries.map(({ ours, theirs }): Pair => {
    // A rule is for one language, and JSON is YAML.
    const rules = ["ts", "tsx"].map((language) => JSON.stringify({ id: language, language, ...theirs }));
    return [ours, ["scan", "--inline-rules", rules.join("\n---\n")]];
  });
  return compareWithAstGrep(tally, pairs);
}

async function compareWithAstGrep(tally: Tally, pairs: Pair[]): Promise<void> {
  const misparsed = astGrep(["run", "--kind", "ERROR"]);
  const counts = new Map<string, number>();
  const count = (what: string, more: number): void => {
    counts.set(what, (counts.get(what) ?? 0) + more);
  };

  for (const [ourArguments, theirArguments] of pairs) {
    const ours = await search(ourArguments);
    const theirs = astGrep(theirArguments);
    const matchesByKey = new Map([...ours, ...theirs].map((match) => [rangeKey(match), match]));
    count("matches", ours.length);

    const unexplained: string[] = [];
    for (const { side, key } of differences(ours.map(rangeKey), theirs.map(rangeKey))) {
      const match = matchesByKey.get(key) as Match;
      const reason = explain(side, match, misparsed);
      if (reason) count(reason, 1);
      else unexplained.push(`${side}: ${key} ${match.text.slice(0, 100)}`);
    }

    tally.check(ourArguments.join(" "), () => {
      assert.notEqual(ours.length, 0);
      assert.deepEqual(unexplained, []);
    });
  }
  tally.remark = [...counts].map(([what, number]) => `${number} ${what}`).join("; ");
}

export const querySuites: Suites = {
  "query: selectors": compareSelectors,
  "query: patterns": comparePatterns,
  "query: composed": compareComposed,
};
