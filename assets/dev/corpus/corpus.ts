// The real code on which tsast is compared and measured: pinned npm packages.
import { readdirSync } from "node:fs";
import { join } from "node:path";

export const corpusFolders = ["effect", "rxjs", "zod", "@tanstack/react-query"].map(
  (name) => `node_modules/${name}/src`,
);

export function filesUnder(folder: string, pattern = /\.[cm]?[jt]sx?$/): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function corpusFiles(): string[] {
  return corpusFolders.flatMap((folder) => filesUnder(folder));
}
