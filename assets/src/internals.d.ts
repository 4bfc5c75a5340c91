// What typescript.js exports and typescript.d.ts leaves out, as far as we use it.
import "typescript";

declare module "typescript" {
  // Scanning and parsing.

  function skipTrivia(
    text: string,
    pos: number,
    stopAfterLineBreak?: boolean,
    stopAtComments?: boolean,
    inJSDoc?: boolean,
  ): number;
  function isIdentifierText(text: string, target: ScriptTarget, variant?: LanguageVariant): boolean;
  function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;

  enum CommentDirectiveType {
    ExpectError,
    Ignore,
  }

  interface Pragma {
    arguments: { factory?: string };
    range: TextRange;
  }

  interface SourceFile {
    scriptKind: ScriptKind;
    path: Path;
    resolvedPath: Path;
    originalFileName: string;
    commonJsModuleIndicator?: Node;
    version: string;
    moduleAugmentations: readonly Node[];
    jsGlobalAugmentations?: SymbolTable;
    packageJsonScope?: PackageJsonScope;
    redirectInfo?: { redirectTarget: SourceFile };
    checkJsDirective?: unknown;
    parseDiagnostics: DiagnosticWithLocation[];
    jsDocDiagnostics?: DiagnosticWithLocation[];
    /** The texts of its identifiers and of some literals. */
    identifiers: ReadonlyMap<string, string>;
    pragmas: Map<string, Pragma | Pragma[]>;
    commentDirectives?: { range: TextRange; type: CommentDirectiveType }[];
  }

  // Nodes.

  enum NodeFlags {
    Ambient = 1 << 25,
  }

  function isExpressionNode(node: Node): boolean;
  /** Takes off the brackets and the assertions around an expression, none of which changes its value. */
  function skipOuterExpressions(node: Node): Node;
  function parsePseudoBigInt(literal: string): string;
  function isImportCall(node: Node): boolean;
  function isRequireCall(node: Node, withStringOnly: boolean): boolean;
  function isJSDocTag(node: Node): node is JSDocTag;
  function isDeclarationName(node: Node): boolean;
  function isGeneratedIdentifier(node: Node): boolean;
  function isAssignmentOperator(kind: SyntaxKind): boolean;
  function isAssignmentTarget(node: Node): boolean;
  function isWriteAccess(node: Node): boolean;
  function isWriteOnlyAccess(node: Node): boolean;
  function getExpressionPrecedence(node: Expression): number;
  function getTokenAtPosition(file: SourceFile, position: number): Node;
  function getTouchingPropertyName(file: SourceFile, position: number): Node;
  const OperatorPrecedence: { Relational: number };
  const objectAllocator: Record<
    "getNodeConstructor" | "getIdentifierConstructor",
    () => new (kind: SyntaxKind, pos: number, end: number) => Node
  >;
  const Debug: { formatSyntaxKind(kind: SyntaxKind): string };

  interface Node {
    jsDoc?: JSDoc[];
    locals?: SymbolTable;
    symbol?: Symbol;
  }

  // Paths and files.

  function getDirectoryPath(path: string): string;
  function getRelativePathFromDirectory(from: string, to: string, ignoreCase: boolean): string;
  function combinePaths(folder: string, name: string): string;
  function changeExtension(path: string, extension: string): string;
  function removeTrailingDirectorySeparator(path: string): string;
  function isDeclarationFileName(path: string): boolean;
  function matchFiles(
    path: string,
    extensions: readonly string[] | undefined,
    excludes: readonly string[] | undefined,
    includes: readonly string[] | undefined,
    caseSensitive: boolean,
    currentDirectory: string,
    depth: number | undefined,
    entries: (path: string) => { files: string[]; directories: string[] },
    realpath: (path: string) => string,
  ): string[];

  // Resolving.

  interface PackageJsonScope {
    packageDirectory: string;
    contents: { packageJsonContent: { type?: string } };
  }

  interface CreateSourceFileOptions {
    packageJsonScope?: PackageJsonScope;
  }

  const nodeCoreModules: ReadonlySet<string>;
  function getBaseFileName(path: string): string;
  function normalizePath(path: string): string;
  function forEachAncestorDirectory<T>(folder: string, visit: (folder: string) => T | undefined): T | undefined;
  function hasExtension(path: string): boolean;
  function getPackageNameFromTypesPackageName(name: string): string;
  function getDefaultResolutionModeForFileWorker(file: SourceFile, options: CompilerOptions): ResolutionMode;
  function getImpliedNodeFormatForFileWorker(
    path: string,
    cache: PackageJsonInfoCache,
    host: ModuleResolutionHost,
    options: CompilerOptions,
  ): ResolutionMode | Pick<CreateSourceFileOptions, "impliedNodeFormat" | "packageJsonScope">;

  interface ResolvedTypeReferenceDirectiveWithFailedLookupLocations {
    affectingLocations?: string[];
  }

  // Options and programs.

  function getEmitDeclarations(options: CompilerOptions): boolean;
  function getCommonSourceDirectoryOfConfig(config: ParsedCommandLine, ignoreCase: boolean): string;
  function getOutputDeclarationFileName(
    source: string,
    config: ParsedCommandLine,
    ignoreCase: boolean,
    root: () => string,
  ): string;
  function getOutputExtension(source: string, options: CompilerOptions): string;
  function createCompilerDiagnostic(message: DiagnosticMessage, ...args: string[]): Diagnostic;
  const Diagnostics: Record<
    "File_0_not_found" | "Project_references_may_not_form_a_circular_graph_Cycle_detected_Colon_0",
    DiagnosticMessage
  >;
  const sourceFileAffectingCompilerOptions: { name: string }[];
  const optionDeclarations: {
    name: string;
    shortName?: string;
    type: string | Map<string, unknown>;
    isCommandLineOnly?: boolean;
  }[];

  interface CompilerHost {
    useSourceOfProjectReferenceRedirect?(): boolean;
  }

  interface Program {
    isSourceOfProjectReferenceRedirect(path: string): boolean;
    getCommonSourceDirectory(): string;
    typesPackageExists(name: string): boolean;
    packageBundlesTypes(name: string): boolean;
    getModuleResolutionCache(): ModuleResolutionCache | undefined;
    getProgramDiagnostics(file: SourceFile): readonly Diagnostic[];
    forEachResolvedProjectReference(visit: (reference: ResolvedProjectReference) => void): void;
    forEachResolvedModule(
      visit: (resolution: ResolvedModuleWithFailedLookupLocations, specifier: string, mode: ResolutionMode) => void,
      file: SourceFile,
    ): void;
    emit(
      file: SourceFile | undefined,
      write: WriteFileCallback,
      token: undefined,
      onlyDeclarations: true,
      transformers: undefined,
      despiteErrors: true,
    ): EmitResult;
  }

  function isExternalOrCommonJsModule(file: SourceFile): boolean;
  function skipTypeChecking(file: SourceFile, options: CompilerOptions, program: Program): boolean;

  interface ResolvedModuleWithFailedLookupLocations {
    alternateResult?: string;
    affectingLocations?: string[];
  }

  interface PackageJsonInfoCache {
    getInternalMap(): Map<Path, { packageDirectory: string; contents?: object }> | undefined;
  }

  // The builder.

  interface BuilderState {
    /** From each file to those that it refers to. */
    referencedMap: { getKeys(referenced: Path): ReadonlySet<Path> | undefined };
  }

  const BuilderState: {
    create(program: Program): BuilderState;
  };

  // Symbols and types.

  function bindSourceFile(file: SourceFile, options: CompilerOptions): void;
  function createTypeChecker(program: Program): TypeChecker;
  function getDeclarationModifierFlagsFromSymbol(symbol: Symbol): ModifierFlags;
  function getCheckFlags(symbol: Symbol): number;
  function createNameResolver(options: {
    compilerOptions: CompilerOptions;
    requireSymbol?: Symbol;
    argumentsSymbol: object;
    globals: SymbolTable;
    error(): void;
    getSymbolOfDeclaration(node: Node): Symbol | undefined;
    lookup(symbols: SymbolTable, name: __String, meaning: SymbolFlags): Symbol | undefined;
  }): (location: Node, name: __String, meaning: SymbolFlags, message: undefined, isUse: boolean) => Symbol | undefined;
  const CheckFlags: { Readonly: number };
  const FindAllReferences: {
    findReferencedSymbols(
      program: Program,
      token: CancellationToken,
      files: readonly SourceFile[],
      file: SourceFile,
      position: number,
    ): ReferencedSymbol[] | undefined;
  };

  interface Symbol {
    exportSymbol?: Symbol;
    links?: {
      mappedType?: { declaration: MappedTypeNode; constraintType?: Type; modifiersType?: Type };
      /** The property from which a mapped type has made this one. */
      syntheticOrigin?: Symbol;
    };
  }

  interface Type {
    id: number;
    /** Those of an object type whose members have been asked for. */
    properties?: Symbol[];
    /** A union as it was written, with the named unions in it. */
    origin?: Type;
    /** "error" for the any that stands for something unresolved. */
    intrinsicName?: string;
  }

  interface TypeChecker {
    getDiagnostics(file: SourceFile): Diagnostic[];
    getTypeCount(): number;
    /** These two are added by assets/dev/generate/observers.ts. */
    getUnknownNameCount(): number;
    observePrinting(onType: (type: Type) => void, onText: (text: string) => void): void;
    writeType(
      type: Type,
      enclosing: undefined,
      flags: TypeFormatFlags,
      writer: TextWriter,
      maximumLength: undefined,
      verbosity: undefined,
      out: { truncated: boolean },
    ): string;
    tryGetMemberInModuleExportsAndProperties(name: string, module: Symbol): Symbol | undefined;
    tryFindAmbientModule(name: string): Symbol | undefined;
  }

  // Printing.

  function createTextWriter(lineEnd: string): TextWriter;

  interface TextWriter {
    write(text: string): void;
    getText(): string;
    clear(): void;
  }

  interface Printer {
    writeNode(hint: EmitHint, node: Node, file: SourceFile, writer: TextWriter): void;
    writeFile(file: SourceFile, writer: TextWriter): void;
  }

  interface PrinterOptions {
    neverAsciiEscape?: boolean;
  }

  // Source maps.

  function tryParseRawSourceMap(text: string): object | undefined;
  function createDocumentPositionMapper(
    host: {
      getSourceFileLike(path: string): SourceFile | undefined;
      getCanonicalFileName(path: string): string;
      log(text: string): void;
    },
    map: object,
    mapPath: string,
  ): DocumentPositionMapper;

  interface DocumentPositionMapper {
    getSourcePosition(place: { fileName: string; pos: number }): { fileName: string; pos: number };
  }
}
