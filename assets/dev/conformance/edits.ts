// What no edit may change: the tree around it, the comments, and what JSX shows. No peer makes these edits, so the
// suites make an edit and then its opposite, and compare the result with the original.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import { changedTexts, parseAndPrint } from "./run.ts";
import { assertSameComments, assertSameJSX, assertSameTree } from "./same-code.ts";
import { sampled } from "./sample.ts";
import { writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

/** The corpus, and a package with much JSX. */
function allFiles(): string[] {
  return sampled([...corpusFiles(), ...filesUnder("node_modules/@tanstack/query-devtools/src")]);
}

function rewriteCommand(pattern: string, template: string): string[] {
  return ["rewrite", "--pattern", pattern, "--to", template];
}

/** Rewrites that can be undone, because no source has the names that end in __. */
const reversibleRewrites: [pattern: string, template: string][] = [
  ["$A === $B", "same__($B, $A)"],
  ["$C ? $A : $B", "pick__($C, () => $A, () => $B)"],
  ["return $A;", "return back__($A);"],
  ["$O.map($$$A)", "$O.map__(0, $$$A)"],
  ["const $A = $B", "const $A = held__([$B])"],
  ["if ($C) { $$$B }", "while (once__($C)) {\n  $$$B\n}"],
  ["<div $$$P>$$$C</div>", "<Div__ $$$P>\n  $$$C\n</Div__>"],
  ["<$T $$$P>$$$C</$T>", "<Around__>\n  <$T $$$P>\n    $$$C\n  </$T>\n</Around__>"],
];

/** The three texts of a file that was edited there and back. */
interface RoundTrip {
  path: string;
  original: string;
  edited: string;
  restored: string;
}

/** Runs one command on files, and a second on copies of those that the first has changed. */
async function roundTrips(files: string[], there: string[], back: string[]): Promise<RoundTrip[]> {
  const editedTexts = await changedTexts(there, files);
  const copies = [...editedTexts].map(([name, edited], i) => ({
    path: resolve(name),
    edited,
    copyPath: writeScratch(`there/${i}/${basename(name)}`, edited),
  }));

  const copyPaths = copies.map((copy) => copy.copyPath);
  const restoredTexts = new Map<string, string>();
  for (const [name, text] of await changedTexts(back, copyPaths)) restoredTexts.set(resolve(name), text);

  return copies.map(({ path, edited, copyPath }) => ({
    path,
    original: readFileSync(path, "utf8"),
    edited,
    restored: restoredTexts.get(copyPath) ?? edited,
  }));
}

async function rewriteThereAndBack(tally: Tally, pattern: string, template: string): Promise<void> {
  const trips = await roundTrips(allFiles(), rewriteCommand(pattern, template), rewriteCommand(template, pattern));
  const isJSX = pattern.startsWith("<");

  for (const { path, original, edited, restored } of trips) {
    tally.check(`the comments of ${path}`, () => assertSameComments(path, edited, original));
    tally.check(`the comments of ${path}, restored`, () => assertSameComments(path, restored, original));
    tally.check(path, () => {
      if (isJSX) assertSameJSX(path, restored, original);
      else assertSameTree(path, restored, original, { ignoreBrackets: true });
    });
  }
  tally.remark = `${trips.length} files`;
}

/** The names, such as gone(, at which moves.ts makes changes that a second run does not undo. */
const irreversibleMarker = /\b(same|swap|gone|Same|Gone|ON|FLIP)\b *[()]/;

/** The transformer turns each object and each union round, so twice gives the tree back. */
async function reorderThereAndBack(tally: Tally): Promise<void> {
  const command = ["transform", "testdata/transformers/moves.ts"];
  const files = allFiles().filter((path) => !irreversibleMarker.test(readFileSync(path, "utf8")));
  const trips = await roundTrips(files, command, command);

  for (const { path, original, edited, restored } of trips) {
    tally.check(`the comments of ${path}`, () => assertSameComments(path, edited, original));
    tally.check(path, () => assertSameTree(path, restored, original, { ignoreBrackets: true }));
  }
  tally.remark = `${trips.length} files`;
}

/** Replacing code by itself has to leave every file as it is. */
async function replaceByItself(tally: Tally): Promise<void> {
  const commands = [
    ["transform", "testdata/transformers/rebuild.ts"],
    ...reversibleRewrites.map(([pattern]) => rewriteCommand(pattern, pattern)),
  ];
  for (const command of commands) {
    const texts = await changedTexts(command, allFiles());
    tally.check(command.join(" "), () => assert.deepEqual([...texts.keys()], []));
  }
}

function comparePrintedComments(tally: Tally): void {
  for (const { file, text } of parseAndPrint(allFiles())) {
    tally.check(file, () => assertSameComments(file, text, readFileSync(file, "utf8")));
  }
}

export const editSuites: Suites = { "edits: identity": replaceByItself };
for (const [pattern, template] of reversibleRewrites) {
  editSuites[`edits: there and back, ${pattern}`] = (tally) => rewriteThereAndBack(tally, pattern, template);
}
editSuites["edits: there and back, reordered lists"] = reorderThereAndBack;
editSuites["edits: comments of print"] = comparePrintedComments;
