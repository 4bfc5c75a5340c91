// tsast emit, against tsc: the same diagnostics, the same files and the same bytes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesUnder } from "../corpus/corpus.ts";
import { copyProject, projects } from "./projects.ts";
import { tsast, tsc } from "./run.ts";
import { scratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

const emitEverything = ["--noEmit", "false", "--declaration", "--declarationMap", "--sourceMap"];

function emittedFiles(folder: string): string[] {
  return filesUnder(folder, /\.(js|ts|map)$/).map((path) => relative(folder, path));
}

export async function compareEmit(tally: Tally, name: string, project: string): Promise<void> {
  const flags = ["-p", project, ...emitEverything];

  // The folders are equally deep, so that the paths in source maps are the same.
  const theirFolder = join(scratch, "theirs", name);
  const ourFolder = join(scratch, "ours", name);
  const theirDiagnostics = tsc([...flags, "--outDir", theirFolder]);
  const ourDiagnostics = await tsast(["emit", ...flags, "--outDir", ourFolder]);

  const theirFiles = emittedFiles(theirFolder);
  tally.check("diagnostics and names", () => {
    assert.deepEqual(ourDiagnostics, theirDiagnostics);
    assert.deepEqual(emittedFiles(ourFolder), theirFiles);
  });

  assert.ok(theirFiles.length > 100);
  for (const path of theirFiles) {
    tally.check(join(name, path), () => {
      const ours = readFileSync(join(ourFolder, path));
      const theirs = readFileSync(join(theirFolder, path));
      assert.ok(ours.equals(theirs));
    });
  }
}

export const emitSuites: Suites = {};
for (const name of projects) {
  emitSuites[`change: emit ${name}`] = (tally) => compareEmit(tally, name, copyProject(name, `emit-${name}`));
}
