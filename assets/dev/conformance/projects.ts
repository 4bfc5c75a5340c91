// The real projects of the comparisons, and tsc.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { filesUnder } from "../corpus/corpus.ts";
import { sampled, write } from "./harness.ts";

export const projects = sampled(["rxjs", "zod"]);

export function tsc(args: string[], cwd: string): string[] {
  const run = spawnSync("node", [resolve("node_modules/typescript/bin/tsc"), "--pretty", "false", ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  assert.equal(run.stderr, "");
  return run.stdout.split("\n").slice(0, -1);
}

/** Copies a project into a folder of the scratch folder, and returns its tsconfig. */
export function copyProject(name: string, to: string, change = (text: string): string => text): string {
  const folder = `node_modules/${name}/src`;
  for (const path of filesUnder(folder, /\.ts$/).filter((file) => !/\/(tests|benchmarks)\//.test(file))) {
    write(`${to}/${relative(folder, path)}`, change(readFileSync(path, "utf8")));
  }
  return write(
    `${to}/tsconfig.json`,
    JSON.stringify({ extends: resolve(`testdata/projects/${name}.json`), include: ["."] }),
  );
}
