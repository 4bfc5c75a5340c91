// Most files have all their imports at the top, so only their opening has to be parsed. A search of the text finds the
// last place that could be an import. The text is cut a little after that, and the cut holds if the parser has read a
// whole further statement before it. The search may find too much, as in a string, which only costs time.
import * as ts from "typescript";

/** White space, or the start of a comment, after which anything may follow. */
const then = (...alternatives: string[]): string => String.raw`\s*(?:/|${alternatives.join("|")})`;

/** No statement follows a * on its line, which rules out the examples in doc comments. */
const notAfterStar = String.raw`(?<!\*[ \t]{0,200}[a-z]{6})`;

const comment = String.raw`(?:/\*[^*]*\*+(?:[^/*][^*]*\*+)*/|//.*[\n\r\u2028\u2029])`;

/** Some characters, with any comments among them. */
const among = (characters: string): string => `${characters}*(?:${comment}${characters}*)*`;

/** Follows the brace of export { a } if no "from" comes after that. */
const onlyExports = String.raw`${among(`[^}/"']`)}\}${among(String.raw`\s`)}(?:[^f/\s]|f(?!rom)|$)`;

const mayImport = new RegExp(
  [
    String.raw`import(?:${then("[(.]")}|${notAfterStar}\b)`,
    String.raw`export${notAfterStar}(?:\s+type)?${then("[*]", `[{](?!${onlyExports})`)}`,
    String.raw`require${then("[(<?]")}`,
  ].join("|"),
  "g",
);

/** A file that is no module may declare some, anywhere in it. */
const mayDeclare = new RegExp(String.raw`module${then("[\"']")}`);

/** How many characters after the last possible import are parsed at first. */
const margin = 200;

/** Returns the tree of as much of a text as has all its imports. */
export function parseOpening(text: string, parse: (text: string) => ts.SourceFile): ts.SourceFile {
  let last = 0;
  for (const found of text.matchAll(mayImport)) last = found.index;

  // The margin grows so quickly that all tries together take little longer than the last.
  for (let cut = last + margin; cut < text.length / 2; cut *= 4) {
    const file = parse(text.slice(0, cut));
    if (!isWholeUpTo(last, file)) continue;
    if (ts.isExternalModule(file) || !mayDeclare.test(text)) return file;
    break;
  }
  return parse(text);
}

/** The cut may make an error, and a statement of the end of another. Neither must be near the offset. */
function isWholeUpTo(offset: number, file: ts.SourceFile): boolean {
  const [, second] = file.statements.filter(({ pos }) => pos > offset);
  return second !== undefined && file.parseDiagnostics.every(({ start }) => start > second.pos);
}
