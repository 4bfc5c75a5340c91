// tsast print: a printed tree has to parse as the tree of the source.
import { readFileSync } from "node:fs";
import { corpusFiles } from "../corpus/corpus.ts";
import { parseAndPrint } from "./run.ts";
import { assertSameTree } from "./same-code.ts";
import { sampled } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";

function comparePrinting(tally: Tally): void {
  for (const { file, text } of parseAndPrint(sampled(corpusFiles()))) {
    tally.check(file, () => assertSameTree(file, text, readFileSync(file, "utf8")));
  }
}

export const printSuites: Suites = { "change: print": comparePrinting };
