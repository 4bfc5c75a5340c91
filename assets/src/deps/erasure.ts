// Says which imports the compiler leaves out of its output, as far as one file shows that without the checker.
//
// It goes by names and not by scopes, and an import that is not used at all counts as kept. So it may keep too much,
// and never erases an import that runs.
import * as ts from "typescript";

export class Erasure {
  readonly #erasesAll: boolean;
  readonly #emitsMetadata: boolean;
  #hasDecorators = false;
  /** For each imported name, whether it is used as a value. It is undefined until the name is used at all. */
  readonly #uses = new Map<ts.__String, boolean | undefined>();

  constructor(file: ts.SourceFile, options: ts.CompilerOptions) {
    this.#erasesAll = file.isDeclarationFile;
    this.#emitsMetadata = Boolean(options.emitDecoratorMetadata);

    const keepsAll = Boolean(options.verbatimModuleSyntax) || (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
    if (keepsAll) return;
    for (const { escapedText } of file.statements.flatMap(namesOf)) this.#uses.set(escapedText, undefined);

    // JSX calls a factory that the code does not name.
    if (file.languageVariant !== ts.LanguageVariant.JSX) return;
    for (const factory of jsxFactoriesOf(file, options)) this.#uses.set(ts.escapeLeadingUnderscores(factory), true);
  }

  /** Takes each identifier of the file, which has its parents. */
  note(name: ts.Identifier): void {
    const isOpen = this.#uses.has(name.escapedText) && this.#uses.get(name.escapedText) !== true;
    if (!isOpen) return;
    if (ts.isDeclarationName(name) && !isUsedByItsName(name.parent)) return;
    if (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name) return;
    this.#uses.set(name.escapedText, !isInType(name));
  }

  noteDecorator(): void {
    this.#hasDecorators = true;
  }

  /** Answers once all identifiers are noted. */
  erases(node: ts.Node): boolean {
    if (this.#erasesAll) return true;
    // The metadata of a decorated member has its type as a value.
    if (this.#emitsMetadata && this.#hasDecorators) return false;

    const uses = namesOf(node).map(({ escapedText }) => this.#uses.get(escapedText));
    return uses.includes(false) && !uses.includes(true);
  }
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
