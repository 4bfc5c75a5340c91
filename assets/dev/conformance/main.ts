// make conformance: compares bin/tsast with its peers. Arguments pick suites by a part of their name.
//
// This program forks itself for each suite. The child runs the suite, prints its line, and sends its tally back.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { depsSuites } from "./deps.ts";
import { editSuites } from "./edits.ts";
import { emitSuites } from "./emit.ts";
import { estreeSuites } from "./estree.ts";
import { incrementalSuites } from "./incremental.ts";
import { infoSuites } from "./info.ts";
import { lintSuites } from "./lint.ts";
import { parseSuites } from "./parse.ts";
import { printSuites } from "./print.ts";
import { querySuites } from "./query.ts";
import { renameSuites } from "./rename.ts";
import { schemaSuites } from "./schema.ts";
import { Tally, type Suites } from "./tally.ts";
import { tokenSuites } from "./tokens.ts";
import { transformSuites } from "./transform.ts";
import { typeSuites } from "./types.ts";
import { valueSuites } from "./values.ts";

const suites: Suites = {
  ...incrementalSuites,
  ...printSuites,
  ...transformSuites,
  ...emitSuites,
  ...renameSuites,
  ...editSuites,
  ...valueSuites,
  ...typeSuites,
  ...infoSuites,
  ...schemaSuites,
  ...lintSuites,
  ...parseSuites,
  ...tokenSuites,
  ...querySuites,
  ...depsSuites,
  ...estreeSuites,
};

type Counts = Pick<Tally, "passed" | "failed">;

async function runSuite(name: string): Promise<void> {
  const tally = new Tally();
  const began = performance.now();
  await suites[name]?.(tally);
  const seconds = ((performance.now() - began) / 1000).toFixed(0);

  const details = tally.remark ? `${tally.remark}, ${seconds} s` : `${seconds} s`;
  console.log(`${name}: ${tally.passed} equal, ${tally.failed} different (${details})`);
  process.send?.(tally);
}

/** Runs a suite in a process of its own. A suite that compares nothing, or that crashes, has failed. */
async function forkSuite(name: string): Promise<Counts> {
  let counts: Counts = { passed: 0, failed: 0 };
  const child = fork(__filename, [name]);
  child.on("message", (message) => {
    counts = message as Counts;
  });
  await new Promise((resolve) => child.on("close", resolve));

  if (counts.passed === 0 && counts.failed === 0) return { passed: 0, failed: 1 };
  return counts;
}

/** The suites whose name contains one of the words, or all of them if there are no words. */
function suitesNamed(words: string[]): string[] {
  const names = Object.keys(suites);
  if (words.length === 0) return names;
  return names.filter((name) => words.some((word) => name.includes(word)));
}

/** Runs as many suites at a time as there are cores. */
async function runAll(names: string[]): Promise<void> {
  const total: Counts = { passed: 0, failed: 0 };

  // The workers share one iterator, so each suite is taken once.
  const waiting = names.values();
  const work = async (): Promise<void> => {
    for (const name of waiting) {
      const { passed, failed } = await forkSuite(name);
      total.passed += passed;
      total.failed += failed;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  console.log(`conformance: ${total.passed} passed, ${total.failed} failed`);
  const succeeded = total.passed > 0 && total.failed === 0;
  process.exitCode = succeeded ? 0 : 1;
}

async function main(args: string[]): Promise<void> {
  const isChild = process.send !== undefined;
  if (isChild) await runSuite(args[0] ?? "");
  else await runAll(suitesNamed(args));
}

void main(process.argv.slice(2));
