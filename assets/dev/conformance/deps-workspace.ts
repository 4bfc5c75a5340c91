// A workspace with each way to reach a file: references, paths, exports, imports, links and triple-slash references.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratch, writeScratch } from "./scratch.ts";

const json = (value: object): string => JSON.stringify(value);

function project(options: object, references: string[] = []): string {
  const compilerOptions = { outDir: "dist", rootDir: "src", ...options };
  return json({
    extends: "../../base.json",
    compilerOptions,
    include: ["src"],
    references: references.map((path) => ({ path })),
  });
}

const files: Record<string, string> = {
  "tsconfig.json": json({
    files: [],
    references: ["app", "core", "old"].map((name) => ({ path: `packages/${name}` })),
  }),
  "base.json": json({ compilerOptions: { composite: true, module: "nodenext", types: [], lib: ["es2022"] } }),

  "packages/core/tsconfig.json": project({ paths: { "~/*": ["./src/inner/*"] } }),
  "packages/core/package.json": json({
    name: "@ws/core",
    type: "module",
    exports: {
      ".": { import: "./dist/index.js", require: "./dist/legacy.cjs" },
      "./parts/*": { types: "./dist/inner/*.d.ts", default: "./dist/inner/*.js" },
      "./special": { mine: "./dist/inner/b.js", default: "./dist/inner/a.js" },
    },
    imports: { "#a": "./dist/inner/a.js" },
  }),
  "packages/core/src/index.ts": `
    export * from "~/a.js";
    export type { B } from "./inner/b.js";
    export * as self from "@ws/core/parts/b";
    import "#a";
    import "./inner/a";`,
  "packages/core/src/legacy.cts": `import dual = require("dual"); export = [dual, import("dual")];`,
  "packages/core/src/inner/a.ts": `export const a = 1;`,
  "packages/core/src/inner/b.ts": `export type B = typeof import("./a.js");`,

  "packages/old/tsconfig.json": project({ allowJs: true, rootDirs: ["src", "src/generated"] }, ["../core"]),
  "packages/old/package.json": json({ name: "@ws/old", main: "dist/index.js" }),
  "packages/old/src/index.js": `
    /** @import { B } from "@ws/core/parts/b" */
    /** @typedef {import("./made").Made} Made */
    const core = require("@ws/core");
    const later = () => import("@ws/core");
    require(\`./folder\`);`,
  "packages/old/src/folder/index.js": `module.exports = require("dual");`,
  "packages/old/src/generated/made.ts": `export type Made = 1;`,

  "packages/app/tsconfig.json": project(
    {
      module: "preserve",
      customConditions: ["mine"],
      moduleSuffixes: [".web", ""],
      paths: { "~/*": ["./src/missing/*", "./src/*"], "old-source": ["../old/src/folder/index.js"] },
    },
    ["../core", "../old"],
  ),
  "packages/app/package.json": json({ name: "app" }),
  "packages/app/src/main.ts": `
    /// <reference path="./globals.d.ts" />
    /// <reference path="./more" />
    /// <reference types="ambient" />
    import "~/a";
    import "@ws/core";
    import "@ws/core/special";
    import "@ws/core/hidden";
    import "@ws/old";
    import "old-source";
    import "dual";
    import "untyped";
    import "typed-elsewhere";
    import type { D } from "dual" with { "resolution-mode": "require" };
    export type E = import("dual", { with: { "resolution-mode": "require" } }).D | D;`,
  "packages/app/src/a.ts": "export {};",
  "packages/app/src/a.web.ts": "export {};",
  "packages/app/src/more.ts": "export {};",
  "packages/app/src/globals.d.ts": `declare module "inside" { export * from "dual"; }`,

  "node_modules/dual/package.json": json({
    name: "dual",
    version: "1.0.0",
    exports: { import: "./a.mjs", require: "./a.cjs" },
  }),
  "node_modules/dual/a.d.mts": "export type D = 1;",
  "node_modules/dual/a.d.cts": "export type D = 2;",
  "node_modules/untyped/index.js": "",
  "node_modules/typed-elsewhere/index.js": "",
  "node_modules/@types/typed-elsewhere/index.d.ts": "export {};",
  "node_modules/@types/ambient/index.d.ts": "",
};

/** Writes the workspace into a folder of the scratch folder, and returns that folder with its projects' tsconfigs. */
export function writeWorkspace(name: string): { folder: string; configs: string[] } {
  for (const [path, text] of Object.entries(files)) writeScratch(`${name}/${path}`, text);

  const folder = join(scratch, name);
  mkdirSync(join(folder, "node_modules/@ws"));
  for (const linked of ["core", "old"])
    symlinkSync(`../../packages/${linked}`, join(folder, "node_modules/@ws", linked));

  const configs = ["app", "core", "old"].map((member) => join(folder, "packages", member, "tsconfig.json"));
  return { folder, configs };
}
