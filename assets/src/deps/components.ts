// Finds the scripts in .vue, .svelte and .astro files. It knows just enough of their markup to step over what only looks
// like one, and leaves the scripts themselves to the compiler.

/** pkg/deps has the same list, for the folders that it walks. */
export const componentExtensions = [".vue", ".svelte", ".astro"];

/** Some code in a component. */
export interface Script {
  text: string;
  offset: number;
  /** That of a file in its language, such as ".ts". */
  extension: string;
}

/** The value of an attribute, with the range that its quotes have in the file. */
export interface Value {
  text: string;
  start: number;
  end: number;
}

export interface Component {
  scripts: Script[];
  /** The files that blocks name with src. */
  sources: Value[];
}

export function isComponent(path: string): boolean {
  return componentExtensions.some((extension) => path.toLowerCase().endsWith(extension));
}

type Attributes = Map<string, Value | undefined>;

interface Tag {
  name: string;
  attributes: Attributes;
  isEmpty: boolean;
  /** Where its content starts. */
  end: number;
}

/** Finds a comment, or one of the tags that matter. In quotes, as in {"<script>"}, it is no tag. */
const nextMarkup = /<!--|(?<!["'`])<(script|style|template|svelte:head)(?=[\s/>])/g;

export function readComponent(path: string, text: string): Component {
  const component: Component = { scripts: [], sources: [] };
  const isVue = path.toLowerCase().endsWith(".vue");
  const isAstro = path.toLowerCase().endsWith(".astro");

  let offset = isAstro ? readFrontMatter(text, component) : 0;
  for (;;) {
    nextMarkup.lastIndex = offset;
    const found = nextMarkup.exec(text);
    if (!found) return component;
    if (found[1] === undefined) {
      offset = endOf("-->", text, nextMarkup.lastIndex);
      continue;
    }

    const tag = readTag(found[1], text, nextMarkup.lastIndex);
    // Only in Vue does a template hold the markup, whose scripts are none of the component's.
    const isPassedThrough = tag.isEmpty || (tag.name === "template" && !isVue);
    offset = isPassedThrough ? tag.end : endOfContent(tag, text);

    const isModule = tag.name === "script" && isBundled(tag.attributes, isAstro);
    const source = tag.attributes.get("src");
    if (source && (isVue || (isAstro && isModule && !source.text.includes("//")))) component.sources.push(source);
    if (isModule) {
      const extension = isAstro ? ".ts" : extensionOf(tag.attributes);
      component.scripts.push({ text: text.slice(tag.end, offset), offset: tag.end, extension });
    }
  }
}

/** Adds the code between two lines of --- that start a file, and returns where the markup starts. */
function readFrontMatter(text: string, component: Component): number {
  const start = text.length - text.trimStart().length;
  if (!text.startsWith("---", start)) return 0;

  const codeStart = start + "---".length;
  const closing = /^[ \t]*---/gm;
  closing.lastIndex = codeStart;
  const codeEnd = closing.exec(text)?.index ?? text.length;
  component.scripts.push({ text: text.slice(codeStart, codeEnd), offset: codeStart, extension: ".ts" });
  return codeEnd;
}

/** Returns the offset after the next occurrence of a mark, or the end of the text. */
function endOf(mark: string, text: string, offset: number): number {
  const at = text.indexOf(mark, offset);
  return at < 0 ? text.length : at + mark.length;
}

/** Its groups are the name, and the value with any quotes. A value in quotes may have a >, as a type parameter does. */
const attribute = /\s*([^\s=>/]+|\/(?!>))(?:\s*=\s*("[^"]*"|'[^']*'|\{[^}]*\}|[^\s>]+))?/y;

function readTag(name: string, text: string, afterName: number): Tag {
  const attributes: Attributes = new Map();
  let offset = afterName;
  for (;;) {
    attribute.lastIndex = offset;
    const [whole, key = "", written] = attribute.exec(text) ?? [];
    if (whole === undefined) break;

    offset += whole.length;
    attributes.set(key, written === undefined ? undefined : valueOf(written, offset));
  }

  const end = endOf(">", text, offset);
  return { name, attributes, isEmpty: text.startsWith("/>", end - "/>".length), end };
}

function valueOf(written: string, end: number): Value | undefined {
  if (written.startsWith("{")) return undefined;
  const isQuoted = written.startsWith('"') || written.startsWith("'");
  return { text: isQuoted ? written.slice(1, -1) : written, start: end - written.length, end };
}

/** Returns the offset of the tag that closes one, or the end of the text. Only templates nest. */
function endOfContent({ name, end }: Tag, text: string): number {
  const nests = name === "template";
  const next = new RegExp(nests ? String.raw`<!--|</?template(?=[\s/>])` : String.raw`</${name}(?=[\s>])`, "g");
  next.lastIndex = end;

  let depth = 1;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    if (found[0] === "<!--") {
      next.lastIndex = endOf("-->", text, next.lastIndex);
    } else if (found[0].startsWith("</")) {
      depth--;
      if (depth === 0) return found.index;
    } else {
      const inner = readTag(name, text, next.lastIndex);
      next.lastIndex = inner.end;
      if (!inner.isEmpty) depth++;
    }
  }
  return text.length;
}

/** Astro leaves a script with any attribute but src to the browser. The others may have a type that is no code. */
function isBundled(attributes: Attributes, isAstro: boolean): boolean {
  if (isAstro) return [...attributes.keys()].every((name) => name === "src");
  const type = attributes.get("type")?.text ?? "module";
  return type === "module" || type.endsWith("script");
}

function extensionOf(attributes: Attributes): string {
  const language = attributes.get("lang")?.text ?? attributes.get("type")?.text ?? "js";
  if (language === "tsx" || language === "jsx") return `.${language}`;
  return language === "ts" || language.endsWith("typescript") ? ".ts" : ".js";
}
