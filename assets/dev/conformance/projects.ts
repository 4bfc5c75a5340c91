// The real projects of the comparisons.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { filesUnder } from "../corpus/corpus.ts";
import { sampled } from "./sample.ts";
import { writeScratch } from "./scratch.ts";

export const projects = sampled(["rxjs", "zod"]);

const testFolder = /\/(tests|benchmarks)\//;

/** Copies a project into a folder of the scratch folder, changing each text on the way, and returns its tsconfig. */
export function copyProject(name: string, to: string, change = (text: string): string => text): string {
  const folder = `node_modules/${name}/src`;
  for (const path of filesUnder(folder, /\.ts$/)) {
    if (testFolder.test(path)) continue;

    const text = change(readFileSync(path, "utf8"));
    writeScratch(`${to}/${relative(folder, path)}`, text);
  }

  const config = { extends: resolve(`testdata/projects/${name}.json`), include: ["."] };
  return writeScratch(`${to}/tsconfig.json`, JSON.stringify(config));
}
