// Renames at random in a real project, after which tsc has to find the errors that it found before, and no others.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import ts from "typescript";
import { filesUnder } from "../corpus/corpus.ts";
import { forEachNode, parseFile } from "./oracle.ts";
import { copyProject } from "./projects.ts";
import { Random } from "./random.ts";
import { tsc } from "./run.ts";
import { sampleRate } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";

const wantedRenames = 100 / sampleRate;
const tooManyRefusals = 60;

interface Request {
  file: string;
  line: number;
  column: number;
  name: string;
}

/** The process of internal/dev/conformance that renames, and writes the changed files. */
class Renamer {
  readonly #child = spawn("bin/tools/conformance", ["renames"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly #answers = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();

  /** Returns the refusal, which is empty if there is none. */
  async rename(request: Request): Promise<string> {
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    const answer = await this.#answers.next();
    return answer.value as string;
  }

  close(): void {
    this.#child.stdin.end();
  }
}

/** Matches (3,7): error TS2304 and the message after it, and captures the code. */
const placeAndMessage = /\(\d+,\d+\)(: error TS\d+).*/;

/** The file and the code of each error. A rename may change its place and its message. */
function errorCodes(project: string): string[] {
  return tsc(["-p", project]).map((line) => line.replace(placeAndMessage, "$1"));
}

function declaredNames(file: ts.SourceFile): ts.Identifier[] {
  const names: ts.Identifier[] = [];
  forEachNode(file, (node) => {
    if (!ts.isIdentifier(node) || node.text === "this") return;
    if (ts.getNameOfDeclaration(node.parent as ts.Declaration) === node) names.push(node);
  });
  return names;
}

async function renameAtRandom(tally: Tally): Promise<void> {
  const project = copyProject("rxjs", "renamed");
  const errorsBefore = errorCodes(project);
  const files = filesUnder(dirname(project), /\.ts$/);
  const random = new Random(8);
  const renamer = new Renamer();

  let refused = 0;
  while (tally.passed + tally.failed < wantedRenames) {
    const path = random.pick(files);
    const file = parseFile(path);
    const names = declaredNames(file);
    if (names.length === 0) continue;

    const target = random.pick(names);
    const { line, character } = file.getLineAndCharacterOfPosition(target.getStart());
    // Every fourth name is one that the file already has, which may have to be refused.
    const name = random.oneIn(4) ? random.pick(names).text : `renamed${tally.passed}`;

    const refusal = await renamer.rename({ file: path, line: line + 1, column: character + 1, name });
    assert.doesNotMatch(refusal, /exception/);

    const textAfter = readFileSync(path, "utf8");
    if (textAfter === file.text) {
      refused++;
      assert.ok(refused < tooManyRefusals, "too many renames were refused");
    } else {
      tally.check(name, () => assert.ok(textAfter.includes(name)));
    }
  }
  renamer.close();

  tally.check("diagnostics", () => assert.deepEqual(errorCodes(project), errorsBefore));
  tally.remark = `${refused} more refused`;
}

export const renameSuites: Suites = { "change: rename": renameAtRandom };
