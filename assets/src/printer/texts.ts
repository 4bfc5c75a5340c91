// The texts of names and literals. Go can set them to anything, so they are checked with the compiler's scanner.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import type { Loose } from "./loose.ts";
import { spellings } from "./spellings.ts";

const { factory } = ts;

/** The token that a text is, if it is exactly one and has no error. */
function scan(text: string): { kind: ts.SyntaxKind; value: string } | undefined {
  let hasError = false;
  const onError = (): void => {
    hasError = true;
  };

  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text, onError);
  const kind = scanner.scan();
  if (hasError || scanner.getTokenEnd() !== text.length) return undefined;

  return { kind, value: scanner.getTokenValue() };
}

/** Gives a node its text. A spelling counts only while it still means that text, which a user may have changed. */
export function setText(node: Loose, values: Record<string, unknown>): void {
  const text = values.text as string;
  if (ts.isMemberName(node)) {
    const value = ts.escapeLeadingUnderscores(text);
    Object.defineProperty(node, "escapedText", { value, enumerable: true, writable: true });
  } else {
    node.text = ts.isJsxText(node) ? escapeJSX(text) : text;
  }

  const spelling = values.spelling as string | undefined;
  if (spelling && spells(spelling, text)) {
    spellings.set(node, spelling);
  } else if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) {
    refuseBadNumber(node.kind, text);
  }

  // A piece of a template that has flags, as for an invalid escape, cannot be scanned back to its text.
  const { rawText, templateFlags } = values;
  if (typeof rawText === "string" && !templateFlags) {
    const isStale = scan(`\`${rawText}\``)?.value !== text;
    if (isStale) node.rawText = undefined;
  }
}

function spells(spelling: string, text: string): boolean {
  // The string of a JSX attribute has no escapes, and is its text in quotes.
  return scan(spelling)?.value === text || spelling.slice(1, -1) === text;
}

function escapeJSX(text: string): string {
  return text.replace(/[{}<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function refuseBadNumber(kind: ts.SyntaxKind, text: string): void {
  const unsigned = text.replace(/^-/, "");
  if (scan(unsigned)?.kind === kind) return;

  throw new Refusal(`${ts.SyntaxKind[kind]}.Text is ${JSON.stringify(text)}, which is not such a number`);
}

/** Quotes the names in a node that are no identifiers where the grammar allows it, and refuses the others. */
export function withValidNames(node: Loose): ts.Node {
  // a.b-c becomes a["b-c"].
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name) && !isIdentifier(node.name.text)) {
    const key = factory.createStringLiteral(node.name.text);
    return factory.createElementAccessChain(node.expression, node.questionDotToken, key);
  }

  for (const [field, child] of Object.entries(node) as [string, ts.Node | undefined][]) {
    if (child?.kind !== ts.SyntaxKind.Identifier) continue;

    const { text } = child as ts.Identifier;
    const isMissing = text === "";
    if (isMissing || isValidName(node, field, text)) continue;

    if (!canBeQuoted(node, field)) {
      const goField = field.charAt(0).toUpperCase() + field.slice(1);
      const place = `${ts.SyntaxKind[node.kind]}.${goField}`;
      throw new Refusal(`${place} is ${JSON.stringify(text)}, which is not a valid name there`);
    }
    node[field] = factory.createStringLiteral(text);
  }
  return node;
}

function isIdentifier(text: string): boolean {
  return ts.isIdentifierText(text, ts.ScriptTarget.Latest);
}

/** The names of the kinds whose own name may be a reserved word, as in a.class or export * as default. */
const kindsWithAnyName = /Access|Meta|TupleMember|NamespaceExport$/;

function isValidName(parent: ts.Node, field: string, text: string): boolean {
  const isJSX = parent.kind >= ts.SyntaxKind.JsxElement && parent.kind <= ts.SyntaxKind.JsxNamespacedName;
  if (isJSX) return isIdentifier(text) || ts.isIdentifierText(text, ts.ScriptTarget.Latest, ts.LanguageVariant.JSX);

  const declares =
    field === "name" && !canBeQuoted(parent, field) && !kindsWithAnyName.test(ts.SyntaxKind[parent.kind]);
  if (declares && isReserved(text)) return false;

  return isIdentifier(text);
}

function isReserved(text: string): boolean {
  // A parameter may be named this.
  if (text === "this") return false;

  const kind = scan(text)?.kind ?? ts.SyntaxKind.Unknown;
  return kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastReservedWord;
}

/** Whether the grammar allows a string in place of a name. */
function canBeQuoted(parent: ts.Node, field: string): boolean {
  if (field === "propertyName") return true;
  if (field !== "name") return false;

  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isEnumMember(parent);
  const isProperty = ts.isObjectLiteralElementLike(parent) && !ts.isShorthandPropertyAssignment(parent);
  return isMember || isProperty || ts.isExportSpecifier(parent) || ts.isImportAttribute(parent);
}
