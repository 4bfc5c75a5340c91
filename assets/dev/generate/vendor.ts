// Copies the parts of the published typescript package that tsast uses, byte for byte.
import { cpSync, readdirSync, rmSync } from "node:fs";

const published = "node_modules/typescript";
const vendored = "assets/typescript";

/** Matches the lib files, such as lib.es5.d.ts, and typescript.js with its declarations. */
const usedInLib = /^(lib\..*d\.ts|typescript\.(js|d\.ts))$/;

export function vendor(): void {
  const libPaths = readdirSync(`${published}/lib`)
    .filter((name) => usedInLib.test(name))
    .map((name) => `lib/${name}`);
  const paths = ["package.json", "LICENSE.txt", "ThirdPartyNoticeText.txt", ...libPaths];

  rmSync(vendored, { recursive: true, force: true });
  for (const path of paths) {
    cpSync(`${published}/${path}`, `${vendored}/${path}`);
  }
}
