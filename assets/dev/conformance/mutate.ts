// Seeded damage to real code, on which error recovery fills fields in odd ways.
import { readFileSync } from "node:fs";
import { Random, write } from "./harness.ts";

const pieces = /\/\*\*|\*\/|\$\{|=>|\.\.\.|\?\.|@?[\w$]+|\s+|./gsu;
const strays = [
  "<",
  ">",
  "</",
  "{",
  "}",
  "(",
  ")",
  "[",
  "]",
  "`",
  '"',
  "/",
  "\\",
  "@",
  "#x",
  "?",
  "!",
  ",",
  ":",
  "=",
  "*",
  ".",
  "\n",
  "é",
  "🍵",
  "\u2028",
  "\r",
  "async ",
  "await ",
  "export ",
  "static ",
  "new ",
  "import ",
  "super",
  "class ",
  "\\u0061",
  "/** @typedef ",
  "{@link ",
];

function damage(text: string, random: Random): string {
  const all: string[] = text.match(pieces) ?? [];
  const from = random.below(Math.max(1, all.length - 200));
  const parts = all.slice(from, from + 600);
  for (let count = 1 + random.below(6); count > 0; count--) {
    const at = random.below(parts.length);
    const other = random.below(parts.length);
    random.pick([
      () => parts.splice(Math.max(at, other)),
      () => parts.splice(at, 1 + random.below(3)),
      () => parts.splice(at, 1),
      () => ([parts[at], parts[other]] = [parts[other] ?? "", parts[at] ?? ""]),
      () => parts.splice(at, 0, parts[other] ?? ""),
      () => parts.splice(at, 0, random.pick(strays)),
    ])();
  }
  return parts.join("");
}

/** Writes damaged excerpts of files, under every extension, and returns their paths. */
export function mutants(files: string[], count: number, seed: number): string[] {
  const random = new Random(seed);
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const extensions = ["ts", "ts", "ts", "tsx", "tsx", "js", "js", "jsx", "d.ts", "mts", "cts", "mjs", "cjs", "json"];
  return Array.from({ length: count }, (_, i) =>
    write(`mutants-${seed}/${i}.${random.pick(extensions)}`, damage(random.pick(texts), random)),
  );
}
