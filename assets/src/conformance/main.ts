// make conformance: compares bin/tsast with its peers. Arguments pick suites by a part of their name.
import { Tally } from "./harness.ts";
import { parseSuites } from "./parse.ts";

const suites = { ...parseSuites };

async function main(only: string[]): Promise<void> {
  const total = new Tally();
  for (const [name, run] of Object.entries(suites)) {
    if (only.length > 0 && !only.some((word) => name.includes(word))) continue;
    const tally = new Tally();
    const began = performance.now();
    await run(tally);
    const seconds = ((performance.now() - began) / 1000).toFixed(0);
    console.log(`${name}: ${tally.passed} equal, ${tally.failed} different (${tally.remark && `${tally.remark}, `}${seconds} s)`);
    total.passed += tally.passed;
    total.failed += tally.passed === 0 ? Math.max(tally.failed, 1) : tally.failed;
  }
  console.log(`conformance: ${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
}

void main(process.argv.slice(2));
