// tsast parse --format estree, against typescript-estree.
import { parse, TSError } from "@typescript-eslint/typescript-estree";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import { tsast, sampled, type Suites } from "./harness.ts";

function expected(filePath: string): string {
  try {
    const program = parse(readFileSync(filePath, "utf8"), {
      filePath,
      range: true,
      loc: true,
      tokens: true,
      comment: true,
      jsDocParsingMode: "none",
    });
    // JSON has neither; ESTree allows null for them.
    return JSON.stringify(program, (key, value: unknown) =>
      key === "value" && (typeof value === "bigint" || value instanceof RegExp) ? null : value,
    );
  } catch (error) {
    if (error instanceof TSError) return "null";
    throw error;
  }
}

export const estreeSuites: Suites = {
  "estree: corpus and our test data": async (tally) => {
    const files = [...sampled(corpusFiles()), ...filesUnder("testdata/kinds")];
    let refused = 0;
    for await (const line of tsast(["parse", "--format", "estree", "--files-from", "-"], files.join("\n"))) {
      const file = files[tally.passed + tally.failed] ?? "";
      const [ours, theirs] = [line.slice(line.indexOf('"root":') + 7, -1), expected(file)];
      if (theirs === "null") refused++;
      tally.check(file, () => ours === theirs || assert.deepEqual(JSON.parse(ours), JSON.parse(theirs)));
    }
    assert.equal(tally.passed + tally.failed, files.length);
    tally.remark = `${refused} refused by both`;
  },
};
