import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import {
  contains,
  functionOf,
  hasModifier,
  isAmbient,
  isLoopOver,
  isOpenToOthers,
  keywordOf,
  loopOf,
  namesIn,
} from "./syntax.ts";

type Context = RuleContext<unknown>;

/** CommonJS passes these to a file as parameters, which a var may declare again and a let may not. */
const commonJSNames = ["exports", "require", "module", "__filename", "__dirname"];

/** The node to which let would confine a list's variables, if let may stand there. */
function blockFor(list: ts.VariableDeclarationList): ts.Node | undefined {
  if (!ts.isVariableStatement(list.parent)) return list.parent;
  const block = list.parent.parent;
  return ts.isBlock(block) || ts.isSourceFile(block) ? block : undefined;
}

function wouldClash(
  context: Context,
  list: ts.VariableDeclarationList,
  { name, declarations, scope }: Binding,
): boolean {
  if (name === "let" || name === "arguments" || declarations.length > 1) return true;
  if (scope.node === context.file && commonJSNames.includes(name)) return true;
  return context.scopes.all.some(
    ({ kind, node, bindings }) =>
      kind === "catch" && contains(node, list) && bindings.some((caught) => caught.name === name),
  );
}

/** Whether each use comes after the declaration has run, in the same turn of any loop. */
function isUsedInOrder(binding: Binding, declaration: ts.VariableDeclaration, block: ts.Node): boolean {
  const home = functionOf(declaration);
  const inLoop = loopOf(declaration) !== undefined;
  const ready = isLoopOver(block) ? block.expression.end : declaration.end;
  return binding.uses.every(({ node }) => {
    // A function declaration can be called, and an export be read, before the variable is reached.
    const hoisted = ts.findAncestor(node, (outer) =>
      outer === home ? "quit" : ts.isFunctionDeclaration(outer) || ts.isExportSpecifier(outer),
    );
    return contains(block, node) && node.pos >= ready && !hoisted && (!inLoop || functionOf(node) === home);
  });
}

/** Whether let would give every use the value that var gives it. */
function canBeLet(context: Context, list: ts.VariableDeclarationList, functionNames: Set<string> | undefined): boolean {
  const block = blockFor(list);
  if (!block || isAmbient(list) || hasModifier(list.parent, ts.SyntaxKind.ExportKeyword)) return false;
  // In a with, the value may go to a property of the object.
  if (ts.findAncestor(list, ts.isWithStatement)) return false;
  return list.declarations.every((declaration) => {
    if (isLoopOver(block) && declaration.initializer) return false;
    // Without a value, a var keeps that of the turn before.
    if (!isLoopOver(block) && loopOf(list) && !declaration.initializer) return false;
    return namesIn(declaration.name).every((name) => {
      const binding = context.scopes.bindingOf(name);
      if (!binding || functionNames?.has(name.text)) return false;
      return (
        !isOpenToOthers(context, binding) &&
        !wouldClash(context, list, binding) &&
        isUsedInOrder(binding, declaration, block)
      );
    });
  });
}

/** Only var can add to globalThis. */
function addsToGlobalThis(list: ts.VariableDeclarationList): boolean {
  const block = list.parent.parent;
  return ts.isModuleBlock(block) && (block.parent.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

export default defineRule({
  name: "no-var",
  description: "A var is visible in its whole function, even before it is set.",
  create(context) {
    const lists: ts.VariableDeclarationList[] = [];
    // JavaScript lets a var and a function share a name. The compiler's scopes keep the two apart.
    const functionNames = new Map<ts.Node, Set<string>>();
    return {
      "FunctionDeclaration[name]"(declaration: ts.FunctionDeclaration & { name: ts.Identifier }) {
        const home = functionOf(declaration);
        const names = functionNames.get(home) ?? new Set();
        functionNames.set(home, names.add(declaration.name.text));
      },
      'VariableDeclarationList[keyword="var"]'(list: ts.VariableDeclarationList) {
        if (!addsToGlobalThis(list)) lists.push(list);
      },
      "SourceFile:exit"() {
        for (const list of lists) {
          const declare = (list.parent as ts.VariableStatement).modifiers?.find(
            ({ kind }) => kind === ts.SyntaxKind.DeclareKeyword,
          );
          const canFix = canBeLet(context, list, functionNames.get(functionOf(list)));
          const fix = canFix ? { ...keywordOf(list), text: "let" } : undefined;
          context.report({
            node: { start: (declare ?? list).getStart(), end: list.end },
            message: "Use let or const in place of var.",
            fix,
          });
        }
      },
    };
  },
});
