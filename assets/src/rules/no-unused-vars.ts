import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { declaredGlobals, exportedByComment } from "./comments.ts";
import { isExempt } from "./exemptions.ts";
import { isOnlyAsType, isRead } from "./reads.ts";
import { declarationsInCode, functionOf, hasValue, homeOf, outermost } from "./syntax.ts";

const options = { argsIgnorePattern: "", varsIgnorePattern: "" };
type Context = RuleContext<typeof options>;

function isIgnored(context: Context, binding: Binding): boolean {
  const declaration = outermost(declarationsInCode(binding)[0] as ts.Node);
  if (ts.isCatchClause(declaration.parent)) return false;

  const { argsIgnorePattern, varsIgnorePattern } = context.options;
  const pattern = ts.isParameter(declaration) ? argsIgnorePattern : varsIgnorePattern;
  return pattern !== "" && new RegExp(pattern, "u").test(binding.name);
}

function givesAValue(declaration: ts.Node): boolean {
  const variable = outermost(declaration);
  return ts.isVariableDeclaration(variable) && hasValue(variable);
}

/** Where a binding gets its last value, or else where it is first declared. */
function placeOf(binding: Binding): ts.Node {
  const declarations = declarationsInCode(binding);
  const nameOf = (declaration: ts.Declaration): ts.Node => ts.getNameOfDeclaration(declaration) ?? binding.identifier;

  const initialised = declarations.filter(givesAValue).map(nameOf);
  const assigned = binding.uses
    .filter(({ node, write }) => write && functionOf(node) === homeOf(binding))
    .map(({ node }) => node);
  const writes = [...initialised, ...assigned].sort((a, b) => a.pos - b.pos);
  return writes.at(-1) ?? nameOf(declarations[0] as ts.Declaration);
}

function complaintAbout(binding: Binding): string {
  if (binding.uses.some((use) => isOnlyAsType(binding, use))) return "is used only as a type";
  if (binding.uses.some((use) => use.write)) return "is assigned and never read";
  return "is never used";
}

/** The comments "@jsx h" and "@jsxFrag Fragment", with the first name in them. */
const jsxPragma = /@jsx\s+([\w$]+)/;
const jsxFragmentPragma = /@jsxFrag\s+([\w$]+)/i;

/** The names that JSX calls without spelling them. */
function jsxFactoriesOf({ text }: ts.SourceFile): string[] {
  const element = jsxPragma.exec(text)?.[1] ?? "React";
  const fragment = jsxFragmentPragma.exec(text)?.[1] ?? element;
  return [element, fragment];
}

function reportUnusedBindings(context: Context, jsxFactories: string[]): void {
  const isForOtherScripts = exportedByComment(context.file);
  const bindings = context.scopes.all.flatMap((scope) => scope.bindings);
  for (const binding of bindings) {
    if (isRead(binding) || isExempt(binding) || isIgnored(context, binding)) continue;
    if (jsxFactories.includes(binding.name) || isForOtherScripts(binding)) continue;
    context.report({ node: placeOf(binding), message: `${binding.name} ${complaintAbout(binding)}.` });
  }
}

/** Reports the unused names in "global" comments: each once, and none that the file also declares. */
function reportUnusedGlobals(context: Context): void {
  const [fileScope] = context.scopes.all;
  const seen = new Set(fileScope?.bindings.map(({ name }) => name));
  for (const { name, start, end } of declaredGlobals(context.file)) {
    if (seen.has(name)) continue;
    seen.add(name);

    const isUsed = context.scopes.globals.get(name)?.some((use) => use.read);
    if (!isUsed) context.report({ node: { start, end }, message: `${name} is never used.` });
  }
}

export default defineRule({
  name: "no-unused-vars",
  description: "A name that nothing reads is dead code, or a slip.",
  options,
  create(context) {
    let hasJSX = false;
    return {
      "JsxOpeningElement, JsxSelfClosingElement, JsxFragment"() {
        hasJSX = true;
      },

      "SourceFile:exit"() {
        const jsxFactories = hasJSX ? jsxFactoriesOf(context.file) : [];
        reportUnusedBindings(context, jsxFactories);
        reportUnusedGlobals(context);
      },
    };
  },
});
