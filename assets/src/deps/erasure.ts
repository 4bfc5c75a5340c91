// Says which imports the compiler leaves out of its output, as far as one file shows that without the checker.
//
// It cannot know a const enum, and an import that is not used at all counts as kept. So it may keep too much, and never
// erases an import that runs.
import * as ts from "typescript";
import { Analysis } from "../checker/bindings.ts";

/** What a file does with an imported name. */
interface Uses {
  asType: ts.Identifier[];
  asValue: ts.Identifier[];
  /** JSX calls a factory that the code does not name. */
  asFactory: boolean;
  /** Something else has the same name, so scopes matter. */
  hasNamesake: boolean;
}

export class Erasure {
  readonly #erasesAll: boolean;
  readonly #emitsMetadata: boolean;
  /** The classes that have a decorator, on themselves or inside. */
  readonly #decorated = new Set<ts.Node | undefined>();
  #hasJsx = false;
  readonly #file: ts.SourceFile;
  readonly #uses = new Map<ts.__String, Uses>();
  #scopes: Analysis | undefined;

  constructor(file: ts.SourceFile, options: ts.CompilerOptions) {
    this.#file = file;
    this.#erasesAll = file.isDeclarationFile;
    this.#emitsMetadata = Boolean(options.emitDecoratorMetadata);

    const keepsAll = Boolean(options.verbatimModuleSyntax) || (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
    if (keepsAll) return;

    const factories = file.languageVariant === ts.LanguageVariant.JSX ? jsxFactoriesOf(file, options) : [];
    for (const { escapedText, text } of file.statements.flatMap(namesOf)) {
      const asFactory = factories.includes(text);
      this.#uses.set(escapedText, { asType: [], asValue: [], asFactory, hasNamesake: false });
    }
  }

  /** Takes each identifier of the file, which has its parents. */
  note(name: ts.Identifier): void {
    const uses = this.#uses.get(name.escapedText);
    if (!uses) return;
    if (isForeignName(name)) return;

    if (ts.isDeclarationName(name) && !isUsedByItsName(name.parent)) uses.hasNamesake ||= !isImportedName(name);
    else if (isInType(name)) uses.asType.push(name);
    else uses.asValue.push(name);
  }

  /** Takes each other node. */
  noteOther(node: ts.Node): void {
    if (ts.isDecorator(node)) this.#decorated.add(ts.findAncestor(node, ts.isClassLike));
    this.#hasJsx ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  }

  /** Answers once all nodes are noted. */
  erases(node: ts.Node): boolean {
    if (this.#erasesAll) return true;

    const all = namesOf(node).flatMap(({ escapedText }) => this.#uses.get(escapedText) ?? []);
    return all.some(({ asType }) => asType.length > 0) && !all.some((uses) => this.#needsValue(uses));
  }

  #needsValue({ asFactory, asType, asValue, hasNamesake }: Uses): boolean {
    if (asFactory && this.#hasJsx) return true;
    // The metadata of a decorated member has its type as a value.
    if (this.#emitsMetadata && asType.some((name) => this.#isInDecoratedClass(name))) return true;
    return asValue.some((name) => !hasNamesake || !this.#isLocal(name));
  }

  #isInDecoratedClass(name: ts.Identifier): boolean {
    return ts.findAncestor(name, (node) => this.#decorated.has(node)) !== undefined;
  }

  #isLocal(name: ts.Identifier): boolean {
    this.#scopes ??= new Analysis(this.#file);
    const scope = this.#scopes.bindingOf(name)?.scope;
    return scope !== undefined && scope.node !== this.#file;
  }
}

/** Whether a name is that of a property, or of what another module exports. */
function isForeignName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) return parent.propertyName === name;
  if (!ts.isExportSpecifier(parent)) return false;

  const isNewName = parent.propertyName !== undefined && parent.name === name;
  return isNewName || parent.parent.parent.moduleSpecifier !== undefined;
}

function isImportedName({ parent }: ts.Identifier): boolean {
  const isInClause = ts.isImportClause(parent) || ts.isNamespaceImport(parent) || ts.isImportSpecifier(parent);
  return isInClause || ts.isImportEqualsDeclaration(parent);
}

/** The first names of those that elements and fragments may call, such as the React of React.createElement. */
function jsxFactoriesOf(file: ts.SourceFile, options: ts.CompilerOptions): string[] {
  const pragmas = ["jsx", "jsxfrag"].flatMap((name) => file.pragmas.get(name) ?? []);
  const factories = [
    ...pragmas.map((pragma) => pragma.arguments.factory),
    options.jsxFactory,
    options.jsxFragmentFactory,
    options.reactNamespace ?? "React",
  ];
  return factories.flatMap((factory) => factory?.split(".", 1) ?? []);
}

/** The names that an import declares, other than those marked as types. */
function namesOf(node: ts.Node): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(node)) return ts.getModifiers(node)?.length ? [] : [node.name];

  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const bindings = clause?.namedBindings;
  const names = clause?.name ? [clause.name] : [];
  if (!bindings) return names;
  if (ts.isNamespaceImport(bindings)) return [...names, bindings.name];
  return [...names, ...bindings.elements.filter(({ isTypeOnly }) => !isTypeOnly).map(({ name }) => name)];
}

/** In { a } and in export { a }, a name is declared and used at once. */
function isUsedByItsName(declaration: ts.Node): boolean {
  return ts.isShorthandPropertyAssignment(declaration) || ts.isExportSpecifier(declaration);
}

function isInType(name: ts.Identifier): boolean {
  if (name.flags & ts.NodeFlags.Ambient || ts.isTypeOnlyExportDeclaration(name.parent)) return true;

  let whole: ts.Node = name;
  while (ts.isQualifiedName(whole.parent) || ts.isPropertyAccessExpression(whole.parent)) whole = whole.parent;

  const { parent } = whole;
  if (ts.isTypeReferenceNode(parent) || ts.isTypeQueryNode(parent)) return true;

  const clause = parent.parent as ts.Node | undefined;
  if (!clause || !ts.isHeritageClause(clause)) return false;
  return clause.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(clause.parent);
}
