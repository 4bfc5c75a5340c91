// The real code on which tsast is compared and measured: pinned npm packages.
import { readdirSync } from "node:fs";
import { join } from "node:path";

const packages = ["effect", "rxjs", "zod", "@tanstack/react-query"];

/** Matches .ts and .js, and their variants such as .tsx and .mjs. */
const sourceExtension = /\.[cm]?[jt]sx?$/;

/** The sorted paths of the files, at any depth, whose path inside the folder matches a pattern. */
export function filesUnder(folder: string, pattern = sourceExtension): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function corpusFiles(): string[] {
  return packages.flatMap((name) => filesUnder(`node_modules/${name}/src`));
}

/** Our own test data, which has the kinds of nodes that real code lacks. */
export function kindsFiles(): string[] {
  return filesUnder("testdata/kinds", /\./);
}
