// Damages real code at random, from a seed, to exercise the parser's error recovery.
import { readFileSync } from "node:fs";
import { Random } from "./random.ts";
import { writeScratch } from "./scratch.ts";

/** How many mutants a suite makes of a set of files. */
export const mutantCount = Number(process.env.MUTATIONS ?? 6000);

/** Splits code roughly into tokens: a few longer marks, words, runs of white space, and single characters. */
const roughToken = /\/\*\*|\*\/|\$\{|=>|\.\.\.|\?\.|@?[\w$]+|\s+|./gsu;

/** What is put where it does not belong. */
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

/** The common extensions are repeated, so that they are picked more often. */
const extensions = ["ts", "ts", "ts", "tsx", "tsx", "js", "js", "jsx", "d.ts", "mts", "cts", "mjs", "cjs", "json"];

const harms = ["truncate", "delete some", "delete one", "swap", "copy from elsewhere", "insert a stray"] as const;

/** The bounds of an excerpt, in tokens. */
const shortestExcerpt = 200;
const longestExcerpt = 600;

const mostHarms = 6;

function harm(tokens: string[], random: Random): void {
  const here = random.below(tokens.length);
  const there = random.below(tokens.length);
  const tokenHere = tokens[here] ?? "";
  const tokenThere = tokens[there] ?? "";

  switch (random.pick(harms)) {
    case "truncate":
      tokens.splice(Math.max(here, there));
      break;
    case "delete some":
      tokens.splice(here, 1 + random.below(3));
      break;
    case "delete one":
      tokens.splice(here, 1);
      break;
    case "swap":
      tokens[here] = tokenThere;
      tokens[there] = tokenHere;
      break;
    case "copy from elsewhere":
      tokens.splice(here, 0, tokenThere);
      break;
    case "insert a stray":
      tokens.splice(here, 0, random.pick(strays));
      break;
  }
}

function damagedExcerpt(text: string, random: Random): string {
  const tokens: string[] = text.match(roughToken) ?? [];
  const start = random.below(Math.max(1, tokens.length - shortestExcerpt));
  const excerpt = tokens.slice(start, start + longestExcerpt);

  const harmCount = 1 + random.below(mostHarms);
  for (let i = 0; i < harmCount; i++) harm(excerpt, random);
  return excerpt.join("");
}

/** Writes damaged excerpts of files, under every extension, and returns their paths. */
export function mutants(files: string[], count: number, seed: number): string[] {
  const random = new Random(seed);
  const texts = files.map((file) => readFileSync(file, "utf8"));

  return Array.from({ length: count }, (_, i) => {
    const extension = random.pick(extensions);
    const text = damagedExcerpt(random.pick(texts), random);
    return writeScratch(`mutants-${seed}/${i}.${extension}`, text);
  });
}
