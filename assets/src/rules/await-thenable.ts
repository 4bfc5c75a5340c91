import * as ts from "typescript";
import { defineRule } from "tsast";
import { keywordFlagsOf, withoutBrackets } from "./syntax.ts";
import { alternatives, constrained, isBuiltIn, isCallable, mayBe, methodCalled } from "./types.ts";

/** The methods of Promise that take many promises. */
const aggregators = ["all", "allSettled", "any", "race"];

function isRestParameter({ valueDeclaration }: ts.Symbol): boolean {
  if (!valueDeclaration || !ts.isParameter(valueDeclaration)) return false;
  return valueDeclaration.dotDotDotToken !== undefined;
}

function takesACallback(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const [first] = signature.parameters;
  if (!first) return false;

  const type = checker.getApparentType(checker.getTypeOfSymbol(first));
  const callback = isRestParameter(first) ? type.getNumberIndexType() : type;
  return callback !== undefined && isCallable(callback);
}

function hasThenMethod(checker: ts.TypeChecker, type: ts.Type): boolean {
  const then = type.getProperty("then");
  if (!then) return false;

  const methods = alternatives(checker.getTypeOfSymbol(then));
  const signatures = methods.flatMap((method) => method.getCallSignatures());
  return signatures.some((signature) => takesACallback(checker, signature));
}

function mayBeThenable(checker: ts.TypeChecker, type: ts.Type): boolean {
  const known = type.flags & ts.TypeFlags.TypeParameter ? checker.getBaseConstraintOfType(type) : type;
  const mayBeAnything = !known || known.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (mayBeAnything) return true;
  return alternatives(checker.getApparentType(known)).some((part) => hasThenMethod(checker, part));
}

/** Whether a type has a property whose key is Symbol.name. The compiler calls that __@name@ and a number. */
function hasSymbol(type: ts.Type, name: string): boolean {
  return type.getProperties().some((property) => property.name.startsWith(`__@${name}@`));
}

function lacksSymbol(type: ts.Type, name: string): boolean {
  if (mayBe(type, ts.TypeFlags.Any)) return false;
  return !alternatives(type).some((part) => hasSymbol(part, name));
}

/** The types that an iterable yields, as far as they are known. */
function elementsOf(checker: ts.TypeChecker, iterable: ts.Type): readonly ts.Type[] {
  const reference = iterable as ts.TypeReference;
  if (checker.isTupleType(iterable)) return checker.getTypeArguments(reference);
  if (checker.isArrayLikeType(iterable)) {
    const element = iterable.getNumberIndexType();
    if (element) return [element];
  }

  // Any other generic type is taken to yield its first argument, as Set<T> does.
  const isGeneric = reference.target !== undefined;
  return isGeneric ? checker.getTypeArguments(reference).slice(0, 1) : [];
}

/** The elements of an aggregator's argument that are never promises, or the argument if it can hold such. */
function plainValuesIn(checker: ts.TypeChecker, argument: ts.Expression): ts.Node[] {
  const isPlain = (type: ts.Type): boolean => !mayBeThenable(checker, type);
  if (ts.isArrayLiteralExpression(argument)) {
    const elements = argument.elements.filter((element) => !ts.isOmittedExpression(element)).map(withoutBrackets);
    return elements.filter((element) => alternatives(constrained(checker, element)).every(isPlain));
  }

  const iterables = alternatives(constrained(checker, argument));
  // What is not iterable is a type error, which is the checker's to report.
  if (!iterables.every((part) => hasSymbol(part, "iterator"))) return [];
  const held = iterables.flatMap((part) => elementsOf(checker, part)).flatMap(alternatives);
  return held.some(isPlain) ? [argument] : [];
}

/** Whether a node is the b in await using a = b. */
function isAwaitedResource(node: ts.Node): boolean {
  const declaration = node.parent;
  if (!ts.isVariableDeclaration(declaration) || declaration.initializer !== node) return false;
  return keywordFlagsOf(declaration.parent) === ts.NodeFlags.AwaitUsing;
}

export default defineRule({
  name: "await-thenable",
  description: "Awaiting what is no promise is mostly a missing call or a misunderstanding.",
  types: true,
  create(context) {
    const { checker, program } = context;
    return {
      AwaitExpression(node: ts.AwaitExpression) {
        const type = checker.getTypeAtLocation(node.expression);
        if (mayBeThenable(checker, type)) return;
        context.report({ node, message: "This is no promise, so there is nothing to await." });
      },

      ForOfStatement(loop: ts.ForOfStatement) {
        if (!loop.awaitModifier) return;
        const type = checker.getTypeAtLocation(loop.expression);
        if (!lacksSymbol(type, "asyncIterator")) return;
        const head = { start: loop.getStart(), end: loop.statement.pos };
        context.report({ node: head, message: "This is no async iterable; leave out the await." });
      },

      Expression(value: ts.Expression) {
        if (!isAwaitedResource(value)) return;
        const node = withoutBrackets(value);
        if (!lacksSymbol(checker.getTypeAtLocation(node), "asyncDispose")) return;
        context.report({ node, message: "This has no asyncDispose; leave out the await." });
      },

      CallExpression(call: ts.CallExpression) {
        if (call.arguments.length === 0) return;
        const method = methodCalled(checker, call);
        if (!method || !aggregators.includes(method.name)) return;
        if (!isBuiltIn(program, constrained(checker, method.object), "PromiseConstructor")) return;

        const argument = withoutBrackets(call.arguments[0] as ts.Expression);
        for (const node of plainValuesIn(checker, argument)) {
          context.report({ node, message: "This is, or holds, what is no promise." });
        }
      },
    };
  },
});
