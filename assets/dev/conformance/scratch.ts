// A temporary folder that lasts as long as the process.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const scratch = mkdtempSync(join(tmpdir(), "tsast-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Writes a file in the scratch folder, and returns its path. */
export function writeScratch(name: string, text: string): string {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
