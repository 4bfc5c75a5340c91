// make conformance: compares bin/tsast with its peers. Arguments pick suites by a part of their name.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { changeSuites } from "./change.ts";
import { editSuites } from "./edits.ts";
import { estreeSuites } from "./estree.ts";
import { Tally } from "./harness.ts";
import { lintSuites } from "./lint.ts";
import { parseSuites } from "./parse.ts";
import { querySuites } from "./query.ts";
import { typeSuites } from "./types.ts";

const suites = {
  ...changeSuites,
  ...editSuites,
  ...typeSuites,
  ...lintSuites,
  ...parseSuites,
  ...querySuites,
  ...estreeSuites,
};

async function runSuite(name: string): Promise<void> {
  const tally = new Tally();
  const began = performance.now();
  await suites[name]?.(tally);
  const seconds = ((performance.now() - began) / 1000).toFixed(0);
  console.log(
    `${name}: ${tally.passed} equal, ${tally.failed} different (${tally.remark && `${tally.remark}, `}${seconds} s)`,
  );
  process.send?.(tally);
}

/** Runs each suite in a process of its own, one a core. A suite that compares nothing has failed. */
async function runAll(only: string[]): Promise<void> {
  const names = Object.keys(suites).filter((name) => only.length === 0 || only.some((word) => name.includes(word)));
  const total = new Tally();
  const work = async (): Promise<void> => {
    for (let name = names.shift(); name; name = names.shift()) {
      let tally = new Tally();
      const child = fork(__filename, [name]).on("message", (message) => (tally = message as Tally));
      await new Promise((done) => child.on("close", done));
      total.passed += tally.passed;
      total.failed += tally.passed === 0 ? Math.max(tally.failed, 1) : tally.failed;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`conformance: ${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
}

void (process.send ? runSuite(process.argv[2] ?? "") : runAll(process.argv.slice(2)));
