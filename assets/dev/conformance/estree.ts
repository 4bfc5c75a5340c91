// tsast parse --format estree, against typescript-estree.
import { parse, TSError } from "@typescript-eslint/typescript-estree";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import { streamTsast } from "./run.ts";
import { sampled } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";

/** The JSON that stands for the tree of a file that is refused. */
const noTree = "null";

/** JSON has neither big integers nor regular expressions; ESTree allows null for them. */
function withNullValues(key: string, value: unknown): unknown {
  const isBeyondJSON = typeof value === "bigint" || value instanceof RegExp;
  return key === "value" && isBeyondJSON ? null : value;
}

function expectedJSON(filePath: string): string {
  try {
    const program = parse(readFileSync(filePath, "utf8"), {
      filePath,
      range: true,
      loc: true,
      tokens: true,
      comment: true,
      jsDocParsingMode: "none",
    });
    return JSON.stringify(program, withNullValues);
  } catch (error) {
    if (error instanceof TSError) return noTree;
    throw error;
  }
}

/** The JSON of the tree, which is the last property in a line of tsast's output. */
function rootJSON(line: string): string {
  const key = '"root":';
  return line.slice(line.indexOf(key) + key.length, -1);
}

async function compareESTrees(tally: Tally): Promise<void> {
  const files = [...sampled(corpusFiles()), ...filesUnder("testdata/kinds")];
  const lines = streamTsast(["parse", "--format", "estree", "--files-from", "-"], { input: files.join("\n") });

  let refused = 0;
  for await (const line of lines) {
    // There is one line, and one comparison, for each file.
    const file = files[tally.total] ?? "";
    const ours = rootJSON(line);
    const theirs = expectedJSON(file);
    if (theirs === noTree) refused++;

    tally.check(file, () => {
      // Comparing the texts is much quicker, and they are mostly equal.
      if (ours !== theirs) assert.deepEqual(JSON.parse(ours), JSON.parse(theirs));
    });
  }

  assert.equal(tally.total, files.length);
  tally.remark = `${refused} refused by both`;
}

export const estreeSuites: Suites = { "estree: corpus and our test data": compareESTrees };
