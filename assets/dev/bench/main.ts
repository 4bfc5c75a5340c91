// The peers that run under Node, for internal/dev/bench. Each loads only its own library.
//
//   bench.cjs once NAME ARGS...   does a job and exits
//   bench.cjs warm NAME ARGS...   does a job for each line of standard input, and answers with a line
import { createInterface } from "node:readline";
import { editPeers } from "./edit.ts";
import { explorerPeers } from "./explorer.ts";
import { parsePeers } from "./parse.ts";
import type { Job, Peers } from "./peer.ts";
import { typePeers } from "./types.ts";

const peers: Peers = { ...parsePeers, ...typePeers, ...editPeers, ...explorerPeers };

async function answer(job: Job): Promise<void> {
  await job();
  console.log("done");
}

function runForEachLine(job: Job): void {
  const input = createInterface({ input: process.stdin });
  input.on("line", () => {
    void answer(job);
  });
  input.on("close", () => process.exit());
}

async function main([mode, name = "", ...args]: string[]): Promise<void> {
  const prepare = peers[name];
  if (!prepare) throw new Error(`no peer is called ${name}`);

  const job = await prepare(args);
  if (mode === "once") await job();
  else runForEachLine(job);
}

void main(process.argv.slice(2));
