// What every suite needs: the binary, a scratch folder, seeded choices, and a tally.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const scratch = mkdtempSync(join(tmpdir(), "tsast-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const binary = resolve("bin/tsast");

export function write(name: string, text: string): string {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** Runs tsast, and yields its lines of output. Status 1 is an answer; anything worse throws. */
export async function* tsast(args: string[], input = "", cwd = ".", worst = 1): AsyncGenerator<string> {
  const child = spawn(binary, args, { cwd, env: { ...process.env, TSAST_CACHE_DIR: join(scratch, "cache") } });
  const status = new Promise<number | null>((done) => child.on("close", done));
  let errors = "";
  child.stderr.setEncoding("utf8").on("data", (chunk: string) => (errors += chunk));
  child.stdin.end(input);
  let pending = "";
  for await (const chunk of child.stdout.setEncoding("utf8") as AsyncIterable<string>) {
    const lines = chunk.split("\n");
    lines[0] = pending + (lines[0] ?? "");
    pending = lines.pop() ?? "";
    yield* lines;
  }
  if (((await status) ?? Infinity) > worst) {
    const complaints = errors.split("\n").filter((line) => !/ error TS\d+: /.test(line));
    throw new Error(`tsast ${args.join(" ")} failed:\n${complaints.slice(0, 20).join("\n")}`);
  }
}

export async function lines(args: string[], input = "", cwd = ".", worst = 1): Promise<string[]> {
  const all: string[] = [];
  for await (const line of tsast(args, input, cwd, worst)) all.push(line);
  return all;
}

/** Runs a command on files with --format json, and yields the objects. */
export async function* tsastJSON<T>(args: string[], files: string[], format = "json"): AsyncGenerator<T> {
  for await (const line of tsast([...args, "--format", format, "--files-from", "-"], files.join("\n")))
    yield JSON.parse(line) as T;
}

/** Groups findings, which come in the order of the files. A file without any gets none. */
export async function* byFile<T extends { file: string }>(
  findings: AsyncGenerator<T>,
  files: string[],
): AsyncGenerator<[string, T[]]> {
  let next = await findings.next();
  for (const file of files) {
    const group: T[] = [];
    for (; !next.done && next.value.file === file; next = await findings.next()) group.push(next.value);
    yield [file, group];
  }
  if (!next.done) throw new Error(`unexpected output for ${next.value.file}`);
}

/** Converts offsets in a text from UTF-16 units to bytes. */
export function byteOffsets(text: string): (unit: number) => number {
  const offsets: number[] = [];
  let bytes = 0;
  for (const character of text) {
    for (let i = 0; i < character.length; i++) offsets.push(bytes);
    bytes += Buffer.byteLength(character);
  }
  return (unit) => (unit < 0 ? unit : (offsets[unit] ?? bytes));
}

/** With SAMPLE=4, the long suites take every fourth file, and one project. */
export const sampleRate = Number(process.env.SAMPLE ?? 1);

export function sampled<T>(items: T[]): T[] {
  return items.filter((_, i) => i % sampleRate === 0);
}

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}

export class Tally {
  passed = 0;
  failed = 0;
  /** What the suite wants to add to its line of the report. */
  remark = "";

  /** Counts a comparison, which throws on a difference. */
  check(what: string, compare: () => void): void {
    try {
      compare();
      this.passed++;
    } catch (error) {
      if (++this.failed <= 10) console.log(`DIFFERENT ${what}\n${String(error).slice(0, 1500)}\n`);
    }
  }
}

export type Suites = Record<string, (tally: Tally) => Promise<void>>;
