// The peers that run under Node, for internal/dev/bench. Each loads only its own library.
//
//   bench.cjs once NAME ARGS...   does a job and exits
//   bench.cjs warm NAME ARGS...   does a job for each line of standard input, and answers with a line
import { createInterface } from "node:readline";
import { editPeers } from "./edit.ts";
import { parsePeers } from "./parse.ts";
import type { Peers } from "./peer.ts";
import { typePeers } from "./types.ts";

const peers: Peers = { ...parsePeers, ...typePeers, ...editPeers };

async function main([mode, name = "", ...args]: string[]): Promise<void> {
  const job = await peers[name]?.(args);
  if (!job) throw new Error(`no peer is called ${name}`);
  if (mode === "once") {
    await job();
    return;
  }
  createInterface({ input: process.stdin })
    .on("line", () => void Promise.resolve(job()).then(() => console.log("done")))
    .on("close", () => process.exit());
}

void main(process.argv.slice(2));
