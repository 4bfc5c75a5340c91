// Finds the scripts in .vue, .svelte and .astro files. It knows just enough of their markup to step over what only
// looks like one, and leaves the scripts themselves to the compiler.
import * as ts from "typescript";
import { endOf, endOfContent, forEachMatch, readTag, type Attributes, type Tag, type Value } from "./markup.ts";

/** pkg/deps has the same list, for the folders that it walks. */
export const componentExtensions = [".vue", ".svelte", ".astro"];

/** Some code in a component. */
export interface Script {
  text: string;
  offset: number;
  /** That of a file in its language, such as ".ts". */
  extension: string;
}

export interface Component {
  scripts: Script[];
  /** The files that blocks name with src. */
  sources: Value[];
}

export function isComponent(path: string): boolean {
  return componentExtensions.some((extension) => path.toLowerCase().endsWith(extension));
}

export function readComponent(path: string, text: string): Component {
  const component: Component = { scripts: [], sources: [] };
  const extension = path.slice(path.lastIndexOf(".")).toLowerCase();
  if (extension === ".vue") readVue(text, component);
  else if (extension === ".svelte") readSvelte(text, component);
  else readAstro(text, component);
  return component;
}

const anyTag = /<([A-Za-z][^\s/>]*)/;

/** A Vue file is a row of blocks, each of which may name a file in place of its content. */
function readVue(text: string, component: Component): void {
  forEachMatch(anyTag, text, 0, ([, name = ""], afterName) => {
    const tag = readTag(name, text, afterName);
    const language = tag.attributes.get("lang")?.text ?? "html";
    const end = name === "template" && language === "html" ? endOfTemplate(tag, text) : endOfContent(tag, text);

    const source = tag.attributes.get("src");
    if (source) component.sources.push(source);
    if (name === "script" && isCode(tag)) addScript(component, text, tag.end, end, extensionOf(tag.attributes));
    return end;
  });
}

/** Returns the offset of the tag that closes a template, in which there may be others. */
function endOfTemplate(template: Tag, text: string): number {
  if (template.isEmpty) return template.end;

  let depth = 1;
  let end = text.length;
  forEachMatch(/\{\{|<(\/?[A-Za-z][^\s/>]*)/, text, template.end, (found, afterName) => {
    const name = found[1];
    if (name === undefined) return endOfInterpolation(text, afterName);

    const tag = readTag(name, text, afterName);
    if (name === "template" && !tag.isEmpty) depth++;
    if (name === "/template") depth--;
    if (depth > 0) return tag.end;
    end = found.index;
    return text.length;
  });
  return end;
}

/** Under v-pre, two braces are only text, and may never be closed. */
function endOfInterpolation(text: string, start: number): number {
  const longest = 2000;
  const length = text.slice(start, start + longest).indexOf("}}");
  return start + Math.max(length, 0);
}

function readSvelte(text: string, component: Component): void {
  forEachMatch(/\{|<(script|style|svelte:head)(?=[\s/>])/, text, 0, ([, name], afterName) => {
    if (name === undefined) return readBraces(text, afterName, component);

    const tag = readTag(name, text, afterName);
    const end = endOfContent(tag, text);
    if (name === "script" && isCode(tag)) addScript(component, text, tag.end, end, extensionOf(tag.attributes));
    return end;
  });
}

/** What matters in Svelte's braces. In a string, a comment or a regular expression, braces do not count. */
const tokensInBraces = [
  /[{}]|(?<![\w$.])import\s*\(/,
  // A quote that is not closed on its line is none.
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/,
  /\/\*[^]*?\*\/|\/\/.*/,
  // A slash after an operand divides, and one after a brace closes a block.
  /(?:[(,=?:&|;[]|=>|(?<![\w$.])(?:if|return|case|typeof)|(?<![\w)\]])!)\s*\/(?![/*])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//,
];
const inBraces = new RegExp(tokensInBraces.map(({ source }) => source).join("|"), "g");

/** Adds the code in braces from any import(, as in {#await import("./A.svelte")}, and returns where they end. */
function readBraces(text: string, start: number, component: Component): number {
  let depth = 1;
  let firstImport: number | undefined;
  inBraces.lastIndex = start;
  for (let found = inBraces.exec(text); found; found = inBraces.exec(text)) {
    const [token] = found;
    const mayImport = token.startsWith("import") || (token.startsWith("`") && token.includes("import"));
    if (mayImport) firstImport ??= found.index;
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (depth > 0) continue;

    if (firstImport !== undefined) addScript(component, text, firstImport, found.index, ".ts");
    return inBraces.lastIndex;
  }

  // Something in there was misread, which must not hide a script.
  const script = text.indexOf("<script", start);
  return script < 0 ? text.length : script;
}

/** In quotes, as in {"<script>"}, it is no tag. */
const astroMarkup = /\{\s*\/\*|(?<!["'`])<(script|style)(?=[\s/>])/;

function readAstro(text: string, component: Component): void {
  forEachMatch(astroMarkup, text, readFrontMatter(text, component), ([, name], afterName) => {
    if (name === undefined) return endOf("*/", text, afterName);

    const tag = readTag(name, text, afterName);
    const end = endOfContent(tag, text);
    // A script with any attribute but src is left to the browser.
    const isBundled = name === "script" && [...tag.attributes.keys()].every((key) => key === "src");
    if (!isBundled) return end;

    const source = tag.attributes.get("src");
    if (source && !source.text.includes("//")) component.sources.push(source);
    addScript(component, text, tag.end, end, ".ts");
    return end;
  });
}

/** Adds the code between two lines of --- that start a file, after any comments. It returns where the markup starts. */
function readFrontMatter(text: string, component: Component): number {
  let start = 0;
  for (;;) {
    start = text.length - text.slice(start).trimStart().length;
    if (!text.startsWith("<!--", start)) break;
    start = endOf("-->", text, start);
  }
  if (!text.startsWith("---", start)) return 0;

  const codeStart = start + "---".length;
  const codeEnd = endOfFrontMatter(text, codeStart);
  addScript(component, text, codeStart, codeEnd, ".ts");
  return codeEnd;
}

/** Finds the first line of --- that lies in no template literal and no comment, or else the first of all. */
function endOfFrontMatter(text: string, start: number): number {
  const closing = /^[ \t]*---/gm;
  closing.lastIndex = start;
  let first: number | undefined;
  for (let found = closing.exec(text); found; found = closing.exec(text)) {
    first ??= found.index;
    const missingMark = markMissingFrom(text.slice(start, found.index));
    if (missingMark === undefined) return found.index;
    closing.lastIndex = endOf(missingMark, text, found.index);
  }
  return first ?? text.length;
}

/** What would close the template literal or the comment in which some code ends, if it does. */
function markMissingFrom(code: string): string | undefined {
  if (!code.includes("`") && !code.includes("/*")) return undefined;

  const { parseDiagnostics } = ts.createSourceFile("front.ts", code, ts.ScriptTarget.Latest);
  const hasError = (errorCode: number): boolean => parseDiagnostics.some((error) => error.code === errorCode);
  if (hasError(unterminatedTemplate)) return "`";
  return hasError(unterminatedComment) ? "*/" : undefined;
}

/** These are the compiler's numbers for two errors. */
const unterminatedTemplate = 1160;
const unterminatedComment = 1010;

function addScript(component: Component, text: string, start: number, end: number, extension: string): void {
  component.scripts.push({ text: text.slice(start, end), offset: start, extension });
}

/** A script may have a type that is no code. */
function isCode({ attributes }: Tag): boolean {
  const type = attributes.get("type")?.text ?? "module";
  return type === "module" || type.endsWith("script");
}

function extensionOf(attributes: Attributes): string {
  const language = attributes.get("lang")?.text ?? attributes.get("type")?.text ?? "js";
  if (language === "tsx" || language === "jsx") return `.${language}`;
  return language === "ts" || language.endsWith("typescript") ? ".ts" : ".js";
}
