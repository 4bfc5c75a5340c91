import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { declaredGlobals, exportedByComment } from "./comments.ts";
import { isExempt } from "./exemptions.ts";
import { isOnlyAsType, isRead } from "./reads.ts";
import { declarationsInCode, functionOf, homeOf, isLoopOver, outermost } from "./syntax.ts";

const options = { argsIgnorePattern: "", varsIgnorePattern: "" };
type Context = RuleContext<typeof options>;

function isIgnored(context: Context, binding: Binding): boolean {
  const declaration = outermost(declarationsInCode(binding)[0] as ts.Node);
  if (ts.isCatchClause(declaration.parent)) return false;
  const pattern = ts.isParameter(declaration) ? context.options.argsIgnorePattern : context.options.varsIgnorePattern;
  return pattern !== "" && new RegExp(pattern, "u").test(binding.name);
}

function givesAValue(declaration: ts.Node): boolean {
  const variable = outermost(declaration);
  return (
    ts.isVariableDeclaration(variable) && (variable.initializer !== undefined || isLoopOver(variable.parent.parent))
  );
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
  return binding.uses.some((use) => use.write) ? "is assigned and never read" : "is never used";
}

/** The names that JSX calls without spelling them. */
function jsxFactoriesOf({ text }: ts.SourceFile): string[] {
  const element = /@jsx\s+([\w$]+)/.exec(text)?.[1] ?? "React";
  const fragment = /@jsxFrag\s+([\w$]+)/i.exec(text)?.[1] ?? element;
  return [element, fragment];
}

function reportUnusedGlobals(context: Context): void {
  const seen = new Set(context.scopes.all[0]?.bindings.map(({ name }) => name));
  for (const { name, start, end } of declaredGlobals(context.file)) {
    const isUsed = context.scopes.globals.get(name)?.some((use) => use.read);
    if (!isUsed && !seen.has(name)) context.report({ node: { start, end }, message: `${name} is never used.` });
    seen.add(name);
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
        const isForOtherScripts = exportedByComment(context.file);
        for (const binding of context.scopes.all.flatMap(({ bindings }) => bindings)) {
          if (isRead(binding) || isExempt(binding) || isIgnored(context, binding)) continue;
          if (jsxFactories.includes(binding.name) || isForOtherScripts(binding)) continue;
          context.report({ node: placeOf(binding), message: `${binding.name} ${complaintAbout(binding)}.` });
        }
        reportUnusedGlobals(context);
      },
    };
  },
});
