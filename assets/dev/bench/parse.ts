// The peers that parse. Each takes the paths of its files.
import { readFileSync } from "node:fs";
import type { Node } from "typescript";
import { loadCompiler, type Job, type Peers } from "./peer.ts";

/** Reads the files now, and returns a job that parses them all. */
function parseEach(paths: string[], parse: (path: string, text: string) => unknown): Job {
  const sources = paths.map((path) => ({ path, text: readFileSync(path, "utf8") }));
  return () => {
    for (const { path, text } of sources) parse(path, text);
  };
}

function parseWithCompiler(paths: string[], { jsDoc }: { jsDoc: boolean }): Job {
  const ts = loadCompiler();
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: jsDoc ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone,
  };
  return parseEach(paths, (path, text) => ts.createSourceFile(path, text, options));
}

function printJSONWithCompiler(paths: string[]): Job {
  const ts = loadCompiler();

  const toPlainObject = (node: Node): object => {
    const children: object[] = [];
    ts.forEachChild(node, (child) => {
      children.push(toPlainObject(child));
    });
    return { kind: ts.SyntaxKind[node.kind], pos: node.pos, end: node.end, children };
  };

  return parseEach(paths, (path, text) => {
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
    console.log(JSON.stringify(toPlainObject(file)));
  });
}

/** oxc makes its JavaScript nodes only when asked, so the job asks for the program. */
async function parseWithOxc(paths: string[]): Promise<Job> {
  const { parseSync } = await import("oxc-parser");
  return parseEach(paths, (path, text) => parseSync(path, text).program);
}

interface LazyNode {
  forEachChild(visitor: (child: LazyNode) => void): unknown;
}

function visitAll(node: LazyNode): void {
  node.forEachChild(visitAll);
}

/** TypeScript 7 makes each JavaScript node only when asked, so the job visits all of them. */
async function parseWithTypeScript7(paths: string[]): Promise<Job> {
  const { API } = await import("typescript7/sync");
  const api = new API();
  return parseEach(paths, (path, text) => {
    const retained = api.createSourceFile(path, text);
    visitAll(retained.sourceFile);
    retained.dispose();
  });
}

export const parsePeers: Peers = {
  typescript: (paths) => parseWithCompiler(paths, { jsDoc: true }),
  "typescript-no-jsdoc": (paths) => parseWithCompiler(paths, { jsDoc: false }),
  "typescript-json": printJSONWithCompiler,
  oxc: parseWithOxc,
  typescript7: parseWithTypeScript7,
};
