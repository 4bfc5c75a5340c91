// What typescript.js exports and typescript.d.ts leaves out, as far as we use it.
import "typescript";

declare module "typescript" {
  function skipTrivia(
    text: string,
    pos: number,
    stopAfterLineBreak?: boolean,
    stopAtComments?: boolean,
    inJSDoc?: boolean,
  ): number;
  function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;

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
  function getDirectoryPath(path: string): string;
  function getRelativePathFromDirectory(from: string, to: string, ignoreCase: boolean): string;
  function getEmitDeclarations(options: CompilerOptions): boolean;
  function bindSourceFile(file: SourceFile, options: CompilerOptions): void;
  function createTypeChecker(program: Program): TypeChecker;
  function isWriteAccess(node: Node): boolean;
  function isWriteOnlyAccess(node: Node): boolean;
  function isExpressionNode(node: Node): boolean;
  function getDeclarationModifierFlagsFromSymbol(symbol: Symbol): ModifierFlags;
  function getCheckFlags(symbol: Symbol): number;
  function isAssignmentTarget(node: Node): boolean;
  function isIdentifierText(text: string, target: ScriptTarget, variant?: LanguageVariant): boolean;
  function createTextWriter(lineEnd: string): TextWriter;
  function createNameResolver(options: {
    compilerOptions: CompilerOptions;
    requireSymbol?: Symbol;
    argumentsSymbol: object;
    globals: SymbolTable;
    error(): void;
    getSymbolOfDeclaration(node: Node): Symbol | undefined;
    lookup(symbols: SymbolTable, name: __String, meaning: SymbolFlags): Symbol | undefined;
  }): (location: Node, name: __String, meaning: SymbolFlags, message: undefined, isUse: boolean) => Symbol | undefined;
  function getExpressionPrecedence(node: Expression): number;
  const OperatorPrecedence: { Relational: number };
  function isGeneratedIdentifier(node: Node): boolean;
  function getTokenAtPosition(file: SourceFile, position: number): Node;
  function getTouchingPropertyName(file: SourceFile, position: number): Node;
  function getCommonSourceDirectoryOfConfig(config: ParsedCommandLine, ignoreCase: boolean): string;
  function combinePaths(folder: string, name: string): string;
  function changeExtension(path: string, extension: string): string;
  function removeTrailingDirectorySeparator(path: string): string;
  function isDeclarationFileName(path: string): boolean;
  function isDeclarationName(node: Node): boolean;
  function isAssignmentOperator(kind: SyntaxKind): boolean;
  function getOutputDeclarationFileName(
    source: string,
    config: ParsedCommandLine,
    ignoreCase: boolean,
    root: () => string,
  ): string;
  function createCompilerDiagnostic(message: DiagnosticMessage, ...args: string[]): Diagnostic;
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
  const Diagnostics: Record<
    "Project_references_may_not_form_a_circular_graph_Cycle_detected_Colon_0",
    DiagnosticMessage
  >;
  const objectAllocator: Record<
    "getNodeConstructor" | "getIdentifierConstructor",
    () => new (kind: SyntaxKind, pos: number, end: number) => Node
  >;
  const Debug: { formatSyntaxKind(kind: SyntaxKind): string };
  const sourceFileAffectingCompilerOptions: { name: string }[];
  const CheckFlags: { Readonly: number };
  const optionDeclarations: {
    name: string;
    shortName?: string;
    type: string | Map<string, unknown>;
    isCommandLineOnly?: boolean;
  }[];
  const FindAllReferences: {
    findReferencedSymbols(
      program: Program,
      token: CancellationToken,
      files: readonly SourceFile[],
      file: SourceFile,
      position: number,
    ): ReferencedSymbol[] | undefined;
  };

  interface DocumentPositionMapper {
    getSourcePosition(place: { fileName: string; pos: number }): { fileName: string; pos: number };
  }

  interface Program {
    isSourceOfProjectReferenceRedirect(path: string): boolean;
    emit(
      file: SourceFile | undefined,
      write: WriteFileCallback,
      token: undefined,
      onlyDeclarations: true,
      transformers: undefined,
      despiteErrors: true,
    ): EmitResult;
  }

  interface TypeChecker {
    getDiagnostics(file: SourceFile): Diagnostic[];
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

  interface Type {
    /** "error" for the any that stands for something unresolved. */
    intrinsicName?: string;
  }

  interface Symbol {
    exportSymbol?: Symbol;
  }

  interface Node {
    jsDoc?: JSDoc[];
    locals?: SymbolTable;
    symbol?: Symbol;
  }

  interface CompilerHost {
    useSourceOfProjectReferenceRedirect?(): boolean;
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
    checkJsDirective?: unknown;
    parseDiagnostics: DiagnosticWithLocation[];
    jsDocDiagnostics?: DiagnosticWithLocation[];
    pragmas: Map<string, Pragma | Pragma[]>;
    /** Type 0 is ts-expect-error, and 1 is ts-ignore. */
    commentDirectives?: { range: TextRange; type: 0 | 1 }[];
  }
}
