// Seeds type errors into real code.
import type { Random } from "./random.ts";

/** Changes that keep the syntax and break the types. */
const mistakes: [pattern: RegExp, replacement: string][] = [
  [/\bnumber\b(?=[;,)])/g, "string"],
  [/: boolean\b/g, ": Date"],
  [/\btrue\b(?=[;)])/g, '"🍵"'],
  [/\bthis\.(?=\w)/g, "this.no"],
];

export function withSomeMistakes(text: string, random: Random, rarity = 12): string {
  for (const [pattern, replacement] of mistakes) {
    text = text.replace(pattern, (original) => (random.oneIn(rarity) ? replacement : original));
  }
  return text;
}
