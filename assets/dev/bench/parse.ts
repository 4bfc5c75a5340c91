import { readFileSync } from "node:fs";
import type { Node } from "typescript";
import { loadCompiler, type Job, type Peers } from "./peer.ts";

function eachSource(paths: string[], parse: (path: string, text: string) => unknown): Job {
  const sources = paths.map((path) => [path, readFileSync(path, "utf8")] as const);
  return () => sources.forEach(([path, text]) => parse(path, text));
}

function bareCompiler(paths: string[], jsDoc: boolean): Job {
  const ts = loadCompiler();
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: jsDoc ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone,
  };
  return eachSource(paths, (path, text) => ts.createSourceFile(path, text, options));
}

export const parsePeers: Peers = {
  typescript: (paths) => bareCompiler(paths, true),
  "typescript-no-jsdoc": (paths) => bareCompiler(paths, false),

  "typescript-json": (paths) => {
    const ts = loadCompiler();
    const plain = (node: Node): object => {
      const children: object[] = [];
      ts.forEachChild(node, (child) => void children.push(plain(child)));
      return { kind: ts.SyntaxKind[node.kind], pos: node.pos, end: node.end, children };
    };
    return eachSource(paths, (path, text) =>
      console.log(JSON.stringify(plain(ts.createSourceFile(path, text, ts.ScriptTarget.Latest)))),
    );
  },

  // Both of these make their JavaScript nodes only when asked, so the job asks for all of them.
  oxc: async (paths) => {
    const { parseSync } = await import("oxc-parser");
    return eachSource(paths, (path, text) => parseSync(path, text).program);
  },
  typescript7: async (paths) => {
    const { API } = await import("typescript7/sync");
    const api = new API();
    const visit = (node: { forEachChild(visitor: (child: typeof node) => void): unknown }): void =>
      void node.forEachChild(visit);
    return eachSource(paths, (path, text) => {
      const retained = api.createSourceFile(path, text);
      visit(retained.sourceFile);
      retained.dispose();
    });
  },
};
