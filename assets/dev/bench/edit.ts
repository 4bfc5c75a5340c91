// The peers that change code.
import { readFileSync } from "node:fs";
import type * as TsMorph from "ts-morph";
import { load, type Job, type Peers } from "./peer.ts";

/** Replaces each half(a), which are the only calls in the file. */
function replaceCallsWithTsMorph([path = ""]: string[]): Job {
  const { Project, SyntaxKind } = load("ts-morph") as typeof TsMorph;
  const text = readFileSync(path, "utf8");

  return () => {
    const project = new Project({ useInMemoryFileSystem: true });
    const file = project.createSourceFile("a.ts", text);
    for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) {
      call.replaceWithText("(a / 2)");
    }
    if (file.getFullText().includes("half")) throw new Error("a call is left");
  };
}

export const editPeers: Peers = {
  "ts-morph-edits": replaceCallsWithTsMorph,
};
