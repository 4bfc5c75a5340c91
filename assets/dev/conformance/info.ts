// Each answer of types.Info, against the checker.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { basename, relative } from "node:path";
import ts from "typescript";
import { loadProgram, nodesByPlace, textOfType } from "./checker.ts";
import { placeKey, type Place } from "./places.ts";
import { wholeOutput } from "./run.ts";
import type { Suites, Tally } from "./tally.ts";

/** A symbol is the lines of its declarations, and a signature its return type and then those of its parameters. */
interface Facts {
  type?: string;
  symbol?: string[];
  callee?: string[];
  signature?: string[];
  value?: string;
}

class Oracle {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  compare(node: ts.Node, ours: Facts): void {
    const symbol = this.#symbolOf(node);
    assert.deepEqual(ours.symbol, this.#linesOf(symbol));
    if (ts.isSourceFile(node) || ts.isImportClause(node)) return;

    // Where we have no type, the checker has any.
    const type = this.#checker.getTypeAtLocation(node);
    assert.equal(ours.type ?? "any", textOfType(this.#checker, type));
    assert.ok(ours.type !== undefined || !ts.isExpression(node));

    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
    assert.deepEqual(ours.callee, isCall ? this.#linesOf(this.#reachedBy(node.expression)) : undefined);
    assert.deepEqual(ours.signature, isCall ? this.#signatureOf(node) : undefined);
    this.#compareValue(node, ours.value);
  }

  #symbolOf(node: ts.Node): ts.Symbol | undefined {
    const checker = this.#checker;
    const isShorthand = ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent);
    if (isShorthand) return this.#resolved(checker.getShorthandAssignmentValueSymbol(node.parent));

    const own = checker.getSymbolAtLocation(ts.isTypeReferenceNode(node) ? node.typeName : node);
    const name =
      ts.isCallLikeExpression(node) || ts.isSourceFile(node)
        ? undefined
        : ts.getNameOfDeclaration(node as ts.Declaration);
    return this.#resolved(own ?? (name && checker.getSymbolAtLocation(name)));
  }

  #resolved(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol) return undefined;
    const target = symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    return this.#checker.isUnknownSymbol(target) ? symbol : this.#checker.getExportSymbolOfSymbol(target);
  }

  #linesOf(symbol: ts.Symbol | undefined): string[] | undefined {
    return symbol?.declarations?.map((declaration) => {
      const file = declaration.getSourceFile();
      const name = ts.getNameOfDeclaration(declaration) ?? declaration;
      const path = this.#program.isSourceFileDefaultLibrary(file)
        ? basename(file.fileName)
        : relative(".", file.fileName);
      return `${path}:${file.getLineAndCharacterOfPosition(name.getStart()).line + 1}`;
    });
  }

  /** The symbol of an expression, or where that is a constant for another, the symbol of that. */
  #reachedBy(expression: ts.Node): ts.Symbol | undefined {
    const node = ts.skipOuterExpressions(expression);
    if (ts.isElementAccessExpression(node)) return this.#propertyAt(node);
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && node.getText() !== "super") return undefined;

    const symbol = this.#symbolOf(node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return symbol;

    let original: ts.Symbol | undefined;
    if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
      original = this.#reachedBy(declaration.initializer);
    } else if (
      ts.isBindingElement(declaration) &&
      ts.isObjectBindingPattern(declaration.parent) &&
      !declaration.initializer
    ) {
      original = this.#property(declaration.parent, (declaration.propertyName ?? declaration.name).getText());
    }
    return original?.declarations ? original : symbol;
  }

  #propertyAt({ expression, argumentExpression }: ts.ElementAccessExpression): ts.Symbol | undefined {
    const key = this.#checker.getTypeAtLocation(argumentExpression);
    return key.isStringLiteral() || key.isNumberLiteral() ? this.#property(expression, String(key.value)) : undefined;
  }

  #property(holder: ts.Node, name: string): ts.Symbol | undefined {
    return this.#checker.getTypeAtLocation(holder).getNonNullableType().getProperty(name);
  }

  #signatureOf(call: ts.CallLikeExpression): string[] | undefined {
    const signature = this.#checker.getResolvedSignature(call) as ts.Signature;
    const types = [
      signature.getReturnType(),
      ...signature.parameters.map((each) => this.#checker.getTypeOfSymbol(each)),
    ];
    const texts = types.map((type) => textOfType(this.#checker, type));
    return signature.declaration === undefined && texts[0] === "any" ? undefined : texts;
  }

  /** The checker knows some values as literal types, and so does a narrowed variable, which is no constant. */
  #compareValue(node: ts.Node, ours: string | undefined): void {
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return assert.equal(ours, node.text);
    const member = ts.isPropertyAccessExpression(node) ? this.#checker.getConstantValue(node) : undefined;
    if (member !== undefined) return assert.equal(ours, String(member));
    if (ours === undefined) return;

    const type = this.#checker.getTypeAtLocation(node);
    if (type.isStringLiteral() || type.isNumberLiteral()) assert.equal(ours, String(type.value));
    if (type.flags & ts.TypeFlags.BooleanLiteral) assert.equal(ours, textOfType(this.#checker, type));
  }
}

function compareInfo(tally: Tally): void {
  const project = "testdata/projects/rxjs.json";
  const lines = execFileSync("bin/tools/conformance", ["info", project], wholeOutput).trim().split("\n");
  const all = lines.map((line) => JSON.parse(line) as Facts & Place);

  const program = loadProgram(project);
  const oracle = new Oracle(program);
  const nodes = nodesByPlace(program);
  for (const facts of all) {
    const key = placeKey(facts);
    tally.check(key, () => oracle.compare(nodes.get(key) as ts.Node, facts));
  }

  const counts = (["type", "symbol", "callee", "signature", "value"] as const).map((fact) => {
    const { length } = all.filter((facts) => facts[fact] !== undefined);
    assert.ok(length > 1000);
    return `${length} ${fact}s`;
  });
  tally.remark = counts.join(", ");
}

export const infoSuites: Suites = { "types: Info on rxjs": compareInfo };
