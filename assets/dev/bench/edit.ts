import { readFileSync } from "node:fs";
import type * as TsMorph from "ts-morph";
import { load, type Peers } from "./peer.ts";

export const editPeers: Peers = {
  "ts-morph-edits": ([path = ""]) => {
    const { Project, SyntaxKind } = load("ts-morph") as typeof TsMorph;
    const text = readFileSync(path, "utf8");
    return () => {
      const file = new Project({ useInMemoryFileSystem: true }).createSourceFile("a.ts", text);
      for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) call.replaceWithText("(a / 2)");
      if (file.getFullText().includes("half")) throw new Error("a call is left");
    };
  },
};
