// check and emit after one edit after the other, from the snapshots and the history, against a tsc that has neither.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { filesUnder } from "../corpus/corpus.ts";
import { compareEmit } from "./emit.ts";
import { withSomeMistakes } from "./mistakes.ts";
import { copyProject, projects } from "./projects.ts";
import { Random } from "./random.ts";
import { tsast, tsc } from "./run.ts";
import type { Suites, Tally } from "./tally.ts";

type Edit = (text: string, random: Random) => string;

const inABody: Edit = (text) => text.replace(/^ +return /m, (start) => `void ("b" as "b" | "a");\n${start}`);
const anywhere: Edit = (text, random) => withSomeMistakes(text, random, 3);

/** Makes an edit in a random file in which it changes something. */
function editSomeFile(folder: string, edit: Edit, random: Random): string {
  const paths = filesUnder(folder, /\.ts$/);
  for (;;) {
    const path = random.pick(paths);
    const text = readFileSync(path, "utf8");
    const edited = edit(text, random);
    if (edited === text) continue;
    writeFileSync(path, edited);
    return path;
  }
}

async function compareAfterEdits(tally: Tally, name: string): Promise<void> {
  const project = copyProject(name, name);
  const random = new Random(15);
  await tsast(["cache", "prepare"]);
  await tsast(["check", "-p", project]);
  await compareEmit(tally, name, project);

  for (const edit of [inABody, anywhere, inABody, anywhere, inABody]) {
    const path = editSomeFile(dirname(project), edit, random);
    const ours = await tsast(["check", "-p", project]);
    tally.check(`after an edit of ${path}`, () => assert.deepEqual(ours, tsc(["-p", project])));
    await compareEmit(tally, name, project);
  }
}

export const incrementalSuites: Suites = {};
for (const name of projects) {
  incrementalSuites[`incremental: check and emit ${name}`] = (tally) => compareAfterEdits(tally, name);
}
