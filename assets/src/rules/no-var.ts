import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import {
  contains,
  functionOf,
  hasModifier,
  isAmbient,
  isLoopOver,
  isOpenToOthers,
  keywordFlagsOf,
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

/** Whether a let of the binding's name would be an error, or would part two things that are now one variable. */
function wouldClash(context: Context, list: ts.VariableDeclarationList, binding: Binding): boolean {
  const { name, declarations, scope } = binding;
  if (name === "let" || name === "arguments" || declarations.length > 1) return true;
  if (scope.node === context.file && commonJSNames.includes(name)) return true;

  return context.scopes.all.some(({ kind, node, bindings }) => {
    const isCatchAroundTheList = kind === "catch" && contains(node, list);
    return isCatchAroundTheList && bindings.some((caught) => caught.name === name);
  });
}

/** A function declaration can be called, and an export be read, before a variable of the same home is reached. */
function isHoisted(use: ts.Node, home: ts.Node): boolean {
  const hoisted = ts.findAncestor(use, (outer) => {
    if (outer === home) return "quit";
    return ts.isFunctionDeclaration(outer) || ts.isExportSpecifier(outer);
  });
  return hoisted !== undefined;
}

/** Whether each use comes after the declaration has run, in the same turn of any loop. */
function isUsedInOrder(binding: Binding, declaration: ts.VariableDeclaration, block: ts.Node): boolean {
  const home = functionOf(declaration);
  const isInALoop = loopOf(declaration) !== undefined;
  const readyAt = isLoopOver(block) ? block.expression.end : declaration.end;

  return binding.uses.every(({ node }) => {
    if (!contains(block, node) || node.pos < readyAt || isHoisted(node, home)) return false;
    const mayOutliveItsTurn = isInALoop && functionOf(node) !== home;
    return !mayOutliveItsTurn;
  });
}

/** Whether a variable would start with the same value under let. */
function startsTheSame(declaration: ts.VariableDeclaration, block: ts.Node): boolean {
  // Only a var can have an initializer in the head of a for-in.
  if (isLoopOver(block)) return !declaration.initializer;
  // Without a value, a var keeps that of the turn before.
  return declaration.initializer !== undefined || !loopOf(declaration);
}

/** Whether let would give every use the value that var gives it. */
function canBeLet(context: Context, list: ts.VariableDeclarationList, functionNames: Set<string> | undefined): boolean {
  const block = blockFor(list);
  if (!block || isAmbient(list) || hasModifier(list.parent, ts.SyntaxKind.ExportKeyword)) return false;
  // In a with, the value may go to a property of the object.
  if (ts.findAncestor(list, ts.isWithStatement)) return false;

  for (const declaration of list.declarations) {
    if (!startsTheSame(declaration, block)) return false;
    for (const name of namesIn(declaration.name)) {
      const binding = context.scopes.bindingOf(name);
      if (!binding || functionNames?.has(name.text)) return false;
      if (isOpenToOthers(context, binding) || wouldClash(context, list, binding)) return false;
      if (!isUsedInOrder(binding, declaration, block)) return false;
    }
  }
  return true;
}

/** Only var can add to globalThis. */
function addsToGlobalThis(list: ts.VariableDeclarationList): boolean {
  const block = list.parent.parent;
  return ts.isModuleBlock(block) && (block.parent.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

/** The range of a list, with the "declare" before it. */
function placeOf(list: ts.VariableDeclarationList): { start: number; end: number } {
  const { modifiers } = list.parent as ts.VariableStatement;
  const declareKeyword = modifiers?.find(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  const first = declareKeyword ?? list;
  return { start: first.getStart(), end: list.end };
}

export default defineRule({
  name: "no-var",
  description: "A var is visible in its whole function, even before it is set.",
  create(context) {
    const lists: ts.VariableDeclarationList[] = [];
    // JavaScript lets a var and a function share a name. The compiler's scopes keep the two apart.
    const functionNamesByHome = new Map<ts.Node, Set<string>>();
    return {
      FunctionDeclaration(declaration: ts.FunctionDeclaration) {
        if (!declaration.name) return;
        const home = functionOf(declaration);
        const names = functionNamesByHome.get(home) ?? new Set();
        names.add(declaration.name.text);
        functionNamesByHome.set(home, names);
      },

      VariableDeclarationList(list: ts.VariableDeclarationList) {
        const isVar = keywordFlagsOf(list) === ts.NodeFlags.None;
        if (isVar && !addsToGlobalThis(list)) lists.push(list);
      },

      "SourceFile:exit"() {
        for (const list of lists) {
          const functionNames = functionNamesByHome.get(functionOf(list));
          const fix = canBeLet(context, list, functionNames) ? { ...keywordOf(list), text: "let" } : undefined;
          context.report({ node: placeOf(list), message: "Use let or const in place of var.", fix });
        }
      },
    };
  },
});
