import * as ts from "typescript";
import { defineRule, type Binding, type Use } from "tsast";
import { around, contains, functionOf, hasModifier, isAmbient, isAssignment, isLoopOver, loopOf, withoutBrackets } from "./syntax.ts";

const whole = (declaration: ts.Node): ts.Node => (ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration);

function isDiscarded(node: ts.Node): boolean {
  const parent = around(node);
  const isComma = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return ts.isExpressionStatement(parent) || (isComma && (contains(parent.left, node) || isDiscarded(parent)));
}

/** Whether a read only feeds the variable itself, as in a++ and a = a + 1. */
function feedsItself(binding: Binding, { node, write }: Use): boolean {
  const parent = around(node);
  const isLogical = isAssignment(parent) && /^(\|\||&&|\?\?)=$/.test(parent.operatorToken.getText());
  if (write) return !isLogical && isDiscarded(parent);
  const assignment = ts.findAncestor(node, (outer) => (ts.isFunctionLike(outer) || ts.isStatement(outer) ? "quit" : isAssignment(outer) && isDiscarded(outer)));
  const target = assignment && withoutBrackets((assignment as ts.BinaryExpression).left);
  // In a loop or in a closure, the value may be read on a later turn.
  return binding.uses.some((use) => use.node === target) && functionOf(node) === functionOf(binding.identifier) && !loopOf(node);
}

function isWithinItself({ declarations }: Binding, node: ts.Node): boolean {
  return declarations.some((declaration) => {
    const value = ts.isVariableDeclaration(declaration) ? declaration.initializer && withoutBrackets(declaration.initializer) : declaration;
    if (!value || ts.isParameter(value) || ts.isBindingElement(value) || ts.isTypeParameterDeclaration(value)) return false;
    return (value === declaration || ts.isFunctionLike(value)) && contains(value, node);
  });
}

function isInTypeQuery(node: ts.Node): boolean {
  return ts.isQualifiedName(node.parent) ? isInTypeQuery(node.parent) : ts.isTypeQueryNode(node.parent);
}

function isRead(binding: Binding): boolean {
  const countsAsType = binding.kind === "import";
  return binding.uses.some((use) => use.read && !feedsItself(binding, use) && !isWithinItself(binding, use.node) && (countsAsType || !isInTypeQuery(use.node)));
}

/** In an ambient block everything is exported, unless an export statement says what is. */
function isImplicitlyExported(declaration: ts.Node): boolean {
  const block = (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration).parent;
  if (!ts.isModuleBlock(block) && !ts.isSourceFile(block)) return false;
  return isAmbient(block) && !block.statements.some((statement) => ts.isExportAssignment(statement) || ts.isExportDeclaration(statement));
}

/** Whether a declaration has a reason to be there without a use. */
function isExempt(declaration: ts.Node): boolean {
  const node = whole(declaration);
  const { parent } = node;
  if (ts.isParameter(node)) return ts.isSetAccessor(parent) || !(parent as ts.FunctionLikeDeclaration).body || ts.isParameterPropertyDeclaration(node, parent);
  if (ts.isTypeParameterDeclaration(node)) return ts.isMappedTypeNode(parent);
  if (ts.isEnumMember(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node) || (ts.isModuleDeclaration(node) && ts.isModuleDeclaration(parent))) return true;
  if (node.kind >= ts.SyntaxKind.FirstJSDocNode || ts.isBinaryExpression(node) || ts.isPropertyAccessExpression(node)) return true;
  if (ts.isVariableDeclaration(node) && isLoopOver(parent.parent)) {
    // A loop that returns at once asks whether there is any element.
    const { statement } = parent.parent;
    const body = ts.isBlock(statement) ? statement.statements : [statement];
    if (body.length === 1 && ts.isReturnStatement(body[0] as ts.Node)) return true;
  }
  return hasModifier(ts.isVariableDeclaration(node) ? parent.parent : node, ts.SyntaxKind.ExportKeyword) || isImplicitlyExported(node);
}

/** A parameter has to stay if a later one is mentioned. */
function precedesAUsedOne({ declarations: [parameter], scope }: Binding): boolean {
  const isMentioned = ({ uses, declarations: [other] }: Binding): boolean => {
    const outer = whole(other as ts.Node);
    return ts.isParameter(outer) && outer.pos > (parameter as ts.Node).pos &&
      (uses.length > 0 || outer.initializer !== undefined || (other as ts.BindingElement).initializer !== undefined || ts.isParameterPropertyDeclaration(outer, outer.parent));
  };
  return ts.isParameter(parameter as ts.Node) && !(parameter as ts.ParameterDeclaration).initializer && scope.bindings.some(isMentioned);
}

export default defineRule({
  name: "no-unused-vars",
  description: "A name that nothing reads is dead code, or a slip.",
  options: { argsIgnorePattern: "", varsIgnorePattern: "" },
  create(context) {
    const jsxFactories = new Set<string>();
    const noteJSX = (): void => void jsxFactories.add(/@jsx\s+([\w$]+)/.exec(context.file.text)?.[1] ?? "React");
    return {
      "JsxOpeningElement, JsxSelfClosingElement, JsxFragment": noteJSX,
      "SourceFile:exit"() {
        for (const binding of context.scopes.all.flatMap(({ bindings }) => bindings)) {
          const { name, kind, declarations, uses, identifier } = binding;
          const ignored = kind === "parameter" ? context.options.argsIgnorePattern : context.options.varsIgnorePattern;
          if (isRead(binding) || declarations.some(isExempt) || jsxFactories.has(name) || precedesAUsedOne(binding) || (ignored && new RegExp(ignored).test(name))) continue;
          const lastWrite = uses.filter((use) => use.write && functionOf(use.node) === functionOf(identifier)).at(-1);
          const how = uses.some((use) => isInTypeQuery(use.node)) ? "is used only as a type" : uses.some((use) => use.write) ? "is assigned and never read" : "is never used";
          context.report({ node: lastWrite?.node ?? identifier, message: `${name} ${how}.` });
        }
      },
    };
  },
});
