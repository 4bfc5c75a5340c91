// Runs tsast and tsc, and reads what they print.
import assert from "node:assert/strict";
import { execSync, spawn, spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import type { Readable } from "node:stream";
import { scratch, writeScratch } from "./scratch.ts";

const binary = resolve("bin/tsast");

/** The options for a command whose whole output is read as one text, however long. */
export const wholeOutput = { encoding: "utf8", maxBuffer: 1 << 30 } as const;

interface RunOptions {
  input?: string;
  cwd?: string;
  /** The highest exit status that is an answer, by default 1. Anything worse throws. */
  worstStatus?: number;
}

/** The lines that end in a line feed. Unlike readline, this takes no other character for the end of a line. */
async function* linesOf(stream: Readable): AsyncGenerator<string> {
  let unfinished = "";
  for await (const chunk of stream.setEncoding("utf8") as AsyncIterable<string>) {
    const lines = chunk.split("\n");
    lines[0] = unfinished + (lines[0] ?? "");
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
}

/** The start of what a failed command wrote to standard error, without the syntax errors of its input. */
function complaints(errors: string): string {
  const lines = errors.split("\n").filter((line) => !/ error TS\d+: /.test(line));
  return lines.slice(0, 20).join("\n");
}

/** Runs tsast, and yields its lines of output as they come. */
export async function* streamTsast(args: string[], options: RunOptions = {}): AsyncGenerator<string> {
  const { input = "", cwd = ".", worstStatus = 1 } = options;
  const env = { ...process.env, TSAST_CACHE_DIR: join(scratch, "cache"), TSAST_NO_BACKGROUND: "1" };
  const child = spawn(binary, args, { cwd, env });
  const closed = new Promise<number | null>((done) => child.on("close", done));

  let errors = "";
  child.stderr.setEncoding("utf8");
  child.stderr.on("data", (chunk: string) => {
    errors += chunk;
  });

  child.stdin.end(input);
  yield* linesOf(child.stdout);

  // A process that a signal has ended has no status.
  const status = await closed;
  if (status === null || status > worstStatus) {
    throw new Error(`tsast ${args.join(" ")} failed:\n${complaints(errors)}`);
  }
}

/** Runs tsast, and returns its lines of output. */
export async function tsast(args: string[], options?: RunOptions): Promise<string[]> {
  const lines: string[] = [];
  for await (const line of streamTsast(args, options)) lines.push(line);
  return lines;
}

/** Runs a command on files with --format json, and yields the objects. */
export async function* tsastJSON<T>(args: string[], files: string[]): AsyncGenerator<T> {
  const lines = streamTsast([...args, "--format", "json", "--files-from", "-"], { input: files.join("\n") });
  for await (const line of lines) yield JSON.parse(line) as T;
}

export interface FileText {
  file: string;
  text: string;
}

/** The new text of each file that a command changes, by the name that tsast prints for the file. */
export async function changedTexts(args: string[], files: string[]): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for await (const { file, text } of tsastJSON<FileText>(args, files)) texts.set(file, text);
  return texts;
}

/** Sends the trees of files from tsast parse to tsast print. */
export function parseAndPrint(files: string[]): FileText[] {
  const list = writeScratch("printed.txt", files.join("\n"));
  const parse = `bin/tsast parse --no-cache --format json --files-from ${list}`;
  const print = "bin/tsast print --no-cache --format json";

  const lines = execSync(`${parse} | ${print}`, wholeOutput).trim().split("\n");
  assert.equal(lines.length, files.length);
  return lines.map((line) => JSON.parse(line) as FileText);
}

/** Runs the real tsc under Node, and returns its lines of output. */
export function tsc(args: string[], cwd = "."): string[] {
  const script = resolve("node_modules/typescript/bin/tsc");
  const run = spawnSync("node", [script, ...args, "--pretty", "false"], { ...wholeOutput, cwd });
  assert.equal(run.stderr, "");
  return run.stdout.split("\n").slice(0, -1);
}
