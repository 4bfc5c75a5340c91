// Changes to the whole compiler, each where some source would otherwise end or hang the process. None
// alters a result: make conformance compares them with the unmodified compiler's.
import type { Patch } from "./patch.ts";

/** Types and constants can double a string with each line, and V8 aborts on some work with a giant one. */
const longestString = 2 ** 25;

/** To replace within a string, V8 first lists all matches in one array, and aborts if that is too long. */
const mostEscapes = 2 ** 23;

const throwOverflow = 'throw new RangeError("Invalid string length");';

/** The functions that the patches call. The first patch adds them to the compiler. */
const boundingFunctions = `
function boundedString(text) {
  if (text.length > ${longestString}) ${throwOverflow}
  return text;
}
function boundEscapes(text, pattern) {
  if (text.length <= ${mostEscapes}) return;
  const copy = new RegExp(pattern);
  for (let count = 0; copy.test(text); count++) if (count > ${mostEscapes}) ${throwOverflow}
}
`;

export const guards: Patch[] = [
  ["function escapeString(s, quoteChar) {\n", `${boundingFunctions}$&`],

  // The compiler escapes a string in these two places.
  ["  return s.replace(escapedCharsRegExp, getReplacement);", "boundEscapes(s, escapedCharsRegExp);$&"],
  ["  return nonAsciiCharacters.test(s) ?", "boundEscapes(s, nonAsciiCharacters);$&"],

  // Strings grow in these places: in template literal types, and in the values of constants.
  ['text += getTemplateStringForType(t) || "";', "$&boundedString(text);"],
  ["text += t.texts[0];", "$&boundedString(text);"],
  ['"" + left.value + right.value,', 'boundedString("" + left.value + right.value),'],
  ["result += spanResult.value;", "$&boundedString(result);"],

  // Under stableTypeOrdering the checker sorts types by the place of their file in the program, and loops
  // for ever on a file that has none. Our questions (checker/type-question.ts) are such files, so they sort first.
  ["fileIndexMap.get(s1)", "$& ?? -1"],
  ["fileIndexMap.get(s2)", "$& ?? -1"],
];
