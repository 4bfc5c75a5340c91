// Renames through the language service, in each project of a solution, and proves that no name then means anything else.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { nameOrSelf, symbolAt, throughAliases } from "../checker/handles.ts";
import { declares, isLocal, namesIn, searchAcross, type Mention, type Place } from "../project/across.ts";
import { reportIfBroken } from "../project/configs.ts";
import { Loader, type Project } from "../project/loader.ts";
import { forQuestions } from "../project/programs.ts";
import { Refusal, createSystem, workOn, type Request } from "../project/system.ts";
import {
  exportedShorthand,
  importsAny,
  reachOf,
  untypedAccesses,
  usesByJSX,
  usesInJSDoc,
  type Reach,
} from "./hidden-uses.ts";

interface Change {
  start: number;
  end: number;
  text: string;
}

interface Occurrence extends Mention {
  change: Change;
}

const preferences = { providePrefixAndSuffixTextForRename: true, allowRenameOfImportPath: false };

function programOf(service: ts.LanguageService): ts.Program {
  return service.getProgram() as ts.Program;
}

const purpose = forQuestions(ts.JSDocParsingMode.ParseAll);

function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file));
}

/** The compiler knows module.exports by its spelling, and so would not notice that it has come to mean a variable. */
function hidesCommonJSName(declared: ts.Node, name: string): boolean {
  const file = declared.getSourceFile();
  if (!file.commonJsModuleIndicator || (name !== "module" && name !== "exports")) return false;
  const home = ts.findAncestor(declared.parent.parent, ts.isFunctionLike);
  return !home || namesIn(home, [name]).length > 0;
}

/** As a key, __proto__ sets an object's prototype; and a method named constructor is the class's. */
function changesRole(node: ts.Node, old: string, name: string): boolean {
  const { parent } = node;
  if ((parent as ts.NamedDeclaration).name !== node) return false;
  const isKey =
    ts.isObjectLiteralElementLike(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isEnumMember(parent);
  if (!isKey && !ts.isPropertyAccessExpression(parent) && hidesCommonJSName(node, name)) return true;
  return (
    (isKey && (name === "__proto__" || old === "__proto__")) || (ts.isClassElement(parent) && name === "constructor")
  );
}

class Renaming {
  /** The new texts, which the services see in place of the old. */
  readonly texts = new Map<string, string>();
  readonly #changes = new Map<string, Change[]>();
  /** The files that may use the name, and that the rename could not cover. */
  readonly missed: string[] = [];
  /** The places in changed files that read a property of the old name from a value without a type. */
  readonly untyped: string[] = [];
  readonly #versions = new Map<string, number>();
  #loader: Loader;
  readonly #registry: ts.DocumentRegistry;
  #old = "";
  readonly #name: string;

  constructor(request: Request, name: string) {
    this.#loader = new Loader(request, purpose);
    this.#registry = ts.createDocumentRegistry(request.caseSensitive, request.cwd, ts.JSDocParsingMode.ParseAll);
    this.#name = name;
  }

  #serviceFor({ config }: Project): ts.LanguageService {
    reportIfBroken(config);
    const host = this.#loader.createHost(config);
    const serviceHost: ts.LanguageServiceHost = {
      ...(host as unknown as ts.LanguageServiceHost),
      getCompilationSettings: () => config.options,
      getProjectReferences: () => config.projectReferences,
      getScriptFileNames: () => config.fileNames,
      getScriptVersion: (file) => String(this.#versions.get(file)),
      getScriptSnapshot: (file) => {
        workOn(file);
        const text = this.texts.get(file) ?? host.readFile(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    };
    const service = ts.createLanguageService(serviceHost, this.#registry);
    programOf(service);
    workOn(undefined);
    return service;
  }

  #place(file: ts.SourceFile, position: number): string {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return `${ts.getRelativePathFromDirectory(this.#loader.request.cwd, file.fileName, false)}:${line + 1}:${character + 1}`;
  }

  #refusal(reason: string): Refusal {
    return new Refusal(`cannot rename ${JSON.stringify(this.#old)} to ${JSON.stringify(this.#name)}: ${reason}`);
  }

  run(start: Place): void {
    let project = this.#loader.projectOf(start.fileName);
    let home = this.#serviceFor(project);
    const symbol = this.#begin(home, start);
    if (this.#old === this.#name) return;

    const shorthand = exportedShorthand(programOf(home).getTypeChecker(), symbol);
    const staysInItsFile = isLocal(symbol);
    const spellers = staysInItsFile ? [] : this.#spellersAround(project, start.fileName);
    if (project.path === undefined && programOf(home).getSourceFile(start.fileName)?.symbol && spellers.length > 1) {
      project = this.#folderProject(start.fileName, spellers);
      home = this.#serviceFor(project);
    }
    const origin = shorthand ? this.#spellOut(shorthand, start) : start;

    const relatives = staysInItsFile ? [] : this.#loader.relativesOf(project);
    const services = [home, ...relatives.map((relative) => this.#serviceFor(relative))];
    const searchers = services.map((service) => ({
      has: (fileName: string) => programOf(service).getSourceFile(fileName) !== undefined,
      search: (from: Place) => this.#search(service, from),
    }));
    for (const { fileName, change } of searchAcross(searchers, [origin])) this.#add(fileName, change);
    if (this.#changes.size === 0)
      throw this.#refusal("the compiler ties no declaration to this name; point at its declaration");
    for (const service of services) this.#addHiddenUses(programOf(service));
    const reach = reachOf(symbol);
    this.#findMissed(spellers, services.map(programOf), reach);
    if (reach === "value") this.#findUntyped(programOf(home));

    const affected = services.filter((service) =>
      [...this.#changes.keys()].some((fileName) => programOf(service).getSourceFile(fileName)),
    );
    const verifications = affected.map((service) => this.#prepareVerification(service));
    this.#applyChanges();
    for (const verify of verifications) verify();
  }

  #add(fileName: string, change: Change): void {
    const changes = this.#changes.get(fileName) ?? [];
    changes.push(change);
    this.#changes.set(fileName, changes);
  }

  #changesAt(fileName: string, position: number): boolean {
    return this.#changes.get(fileName)?.some(({ start }) => start === position) ?? false;
  }

  #setText(fileName: string, text: string): void {
    this.texts.set(fileName, text);
    this.#versions.set(fileName, (this.#versions.get(fileName) ?? 0) + 1);
  }

  /** The files that spell the old name: in the working folder if that holds the project, and else in the project's. */
  #spellersAround({ path }: Project, fileName: string): string[] {
    const { cwd } = this.#loader.request;
    const own = ts.getDirectoryPath(path ?? fileName);
    const folder = `${own}/`.startsWith(`${cwd}/`) ? cwd : own;
    return JSON.parse(ask("spellers", folder, this.#old) ?? "[]") as string[];
  }

  /** Without a config, the modules that spell the name make up the project. */
  #folderProject(fileName: string, spellers: string[]): Project {
    const { configs, request } = this.#loader;
    const loose = spellers.filter(
      (path) => /\.[cm]?[jt]sx?$/.test(path) && configs.above(ts.getDirectoryPath(path)).length === 0,
    );
    this.#loader = new Loader({ ...request, files: [...new Set([fileName, ...loose])] }, purpose);
    return this.#loader.projectOf(fileName);
  }

  /** Makes { a: a } of { a }, so that each half can be renamed. Returns where the start is then. */
  #spellOut(shorthand: ts.Node, start: Place): Place {
    const { fileName, text } = shorthand.getSourceFile();
    const value = `: ${this.#old}`;
    this.#setText(fileName, text.slice(0, shorthand.end) + value + text.slice(shorthand.end));
    const isShifted = start.fileName === fileName && start.position > shorthand.end;
    return isShifted ? { fileName, position: start.position + value.length } : start;
  }

  #addHiddenUses(program: ts.Program): void {
    const isRenamed = (name: ts.Node): boolean => this.#changesAt(name.getSourceFile().fileName, name.getStart());
    for (const file of ownFiles(program).filter(({ text }) => text.includes(this.#old))) {
      const { inPragmas, byOptions } = usesByJSX(program, file, this.#old, isRenamed);
      if (byOptions)
        throw this.#refusal(`the JSX in ${this.#place(file, 0)} calls it by that name, as the compiler options say`);
      for (const start of [...inPragmas, ...usesInJSDoc(program.getTypeChecker(), file, this.#old, isRenamed)]) {
        if (!this.#changesAt(file.fileName, start))
          this.#add(file.fileName, { start, end: start + this.#old.length, text: this.#name });
      }
    }
  }

  #findUntyped(program: ts.Program): void {
    for (const file of ownFiles(program).filter(({ fileName }) => this.#changes.has(fileName))) {
      const starts = untypedAccesses(program.getTypeChecker(), file, this.#old).filter(
        (start) => !this.#changesAt(file.fileName, start),
      );
      this.untyped.push(...starts.map((start) => this.#place(file, start)));
    }
  }

  #findMissed(spellers: string[], programs: ts.Program[], reach: Reach): void {
    const outside = spellers.filter((path) => !programs.some((program) => program.getSourceFile(path)));
    if (reach === "global") this.missed.push(...outside);
    if (reach === "global" || outside.length === 0) return;
    const modules = new Set(this.#changes.keys());
    for (const program of programs) {
      const checker = program.getTypeChecker();
      // A module may pass the name on without spelling it.
      const passesItOn = ({ symbol }: ts.SourceFile): boolean =>
        (symbol && checker.tryGetMemberInModuleExportsAndProperties(this.#old, symbol))?.declarations?.some((node) =>
          this.#changes.has(node.getSourceFile().fileName),
        ) ?? false;
      const carriers = reach === "value" ? ownFiles(program) : ownFiles(program).filter(passesItOn);
      for (const file of carriers) modules.add(file.fileName);
    }
    const system = createSystem(this.#loader.request);
    const options = (programs[0] as ts.Program).getCompilerOptions();
    this.missed.push(
      ...outside.filter((path) => importsAny(path, system.readFile(path) ?? "", modules, options, system)),
    );
  }

  /** Learns the old name, checks the new one, and returns what is to be renamed. */
  #begin(service: ts.LanguageService, { fileName, position }: Place): ts.Symbol | undefined {
    const info = service.getRenameInfo(fileName, position, preferences);
    if (!info.canRename) throw new Refusal(`${info.localizedErrorMessage} Point at a name that this project declares`);
    const file = programOf(service).getSourceFile(fileName) as ts.SourceFile;
    this.#old = file.text.slice(info.triggerSpan.start, ts.textSpanEnd(info.triggerSpan));

    const isPrivate = this.#old.startsWith("#");
    if (
      isPrivate !== this.#name.startsWith("#") ||
      !ts.isIdentifierText(this.#name.slice(Number(isPrivate)), ts.ScriptTarget.Latest)
    ) {
      throw this.#refusal(`that is not a valid ${isPrivate ? "private " : ""}name`);
    }
    return programOf(service).getTypeChecker().getSymbolAtLocation(ts.getTouchingPropertyName(file, position));
  }

  #search(service: ts.LanguageService, from: Place): Occurrence[] {
    const program = programOf(service);
    const locations = service.findRenameLocations(from.fileName, from.position, false, false, preferences) ?? [];
    return locations.map(({ fileName, textSpan, prefixText = "", suffixText = "" }) => {
      const file = program.getSourceFile(fileName) as ts.SourceFile;
      const name = ts.getRelativePathFromDirectory(this.#loader.request.cwd, fileName, false);
      if (program.isSourceFileDefaultLibrary(file) || `/${name}`.includes("/node_modules/")) {
        throw this.#refusal(`it is also at ${this.#place(file, textSpan.start)}, which is not the project's own`);
      }
      // A shorthand that is split has two meanings, and a search from there could take the other.
      const isWhole = prefixText + suffixText === "";
      const node = ts.getTouchingPropertyName(file, textSpan.start);
      if (changesRole(node, this.#old, this.#name))
        throw this.#refusal(`at ${this.#place(file, textSpan.start)}, one of the two names has a meaning of its own`);
      return {
        fileName,
        position: textSpan.start,
        declares: isWhole && declares(node),
        change: { start: textSpan.start, end: ts.textSpanEnd(textSpan), text: prefixText + this.#name + suffixText },
      };
    });
  }

  #applyChanges(): void {
    const system = createSystem(this.#loader.request);
    for (const [fileName, changes] of this.#changes) {
      changes.sort((a, b) => a.start - b.start);
      const old = this.texts.get(fileName) ?? system.readFile(fileName) ?? "";
      let text = "";
      let end = 0;
      for (const change of changes) {
        text += old.slice(end, change.start) + change.text;
        end = change.end;
      }
      this.#setText(fileName, text + old.slice(end));
    }
  }

  /** Where a name that ends at a position ends after the change. Of a shorthand that is split, the second half has its meaning. */
  #moved(fileName: string, end: number): number {
    return (this.#changes.get(fileName) ?? []).reduce(
      (moved, change) => moved + (change.end <= end ? change.text.length - (change.end - change.start) : 0),
      end,
    );
  }

  /** Where a position of the new text was. Anything within a change was at its start. */
  #original(fileName: string, position: number): number {
    for (const { start, end, text } of this.#changes.get(fileName) ?? []) {
      if (position < start + text.length) return Math.min(position, start);
      position -= text.length - (end - start);
    }
    return position;
  }

  /** The declarations of what a name means, by their places before the change. */
  #meaning(checker: ts.TypeChecker, name: ts.Node, isChanged: boolean): { key: string; first?: ts.Node } {
    const symbol = symbolAt(checker, name);
    const names = (symbol && throughAliases(checker, symbol).declarations?.map(nameOrSelf)) ?? [];
    // A member also means what it overrides.
    const owner = ts.isClassElement(name.parent) || ts.isTypeElement(name.parent) ? name.parent.parent : undefined;
    const bases =
      owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))
        ? (owner.heritageClauses ?? []).flatMap(({ types }) => types)
        : [];
    for (const base of bases)
      names.unshift(
        ...(checker
          .getTypeAtLocation(base)
          .getProperty((name as ts.Identifier).text)
          ?.declarations?.map(nameOrSelf) ?? []),
      );
    const keys = names.map((declared) => {
      const { fileName } = declared.getSourceFile();
      return `${fileName}:${isChanged ? this.#original(fileName, declared.getStart()) : declared.getStart()}`;
    });
    return { key: keys.sort().join(), first: names[0] };
  }

  #names(file: ts.SourceFile, texts: string[]): ts.Node[] {
    return texts.some((text) => file.text.includes(text)) ? namesIn(file, texts) : [];
  }

  /** Notes what the names in a project mean, and returns the function that checks that after the change. */
  #prepareVerification(service: ts.LanguageService): () => void {
    const before = programOf(service);
    const names = ownFiles(before).flatMap((file) =>
      this.#names(file, [this.#old, this.#name]).map((name) => ({ file, name })),
    );
    const uses = names.map(({ file, name }) => ({
      file,
      name,
      meant: this.#meaning(before.getTypeChecker(), name, false).key,
    }));
    const changed = [...this.#changes.keys()].filter((fileName) => before.getSourceFile(fileName));
    const known = new Map(changed.map((fileName) => [fileName, errorsOf(before, fileName)]));

    return () => {
      const after = programOf(service);
      for (const [fileName, old] of known) this.#refuseNewErrors(fileName, old, errorsOf(after, fileName));
      for (const { file, name, meant } of uses) {
        const now = ts.getTouchingPropertyName(
          after.getSourceFile(file.fileName) as ts.SourceFile,
          this.#moved(file.fileName, name.end) - 1,
        );
        const meaning = this.#meaning(after.getTypeChecker(), now, true);
        if (meaning.key === meant) continue;
        const other = meaning.first
          ? `the one declared at ${this.#place(meaning.first.getSourceFile(), meaning.first.getStart())}`
          : "nothing";
        throw this.#refusal(
          `the name at ${this.#place(file, name.getStart(file))} would then mean ${other}; choose another name`,
        );
      }
    };
  }

  #refuseNewErrors(fileName: string, old: ts.Diagnostic[], errors: ts.Diagnostic[]): void {
    // An old error may change its code, when the compiler finds a name to suggest.
    const isOld = ({ start = 0, code }: ts.Diagnostic): boolean =>
      old.some(
        (other) =>
          other.start === this.#original(fileName, start) && (other.code === code || errors.length <= old.length),
      );
    const added = errors.find((error) => !isOld(error));
    if (!added) return;
    const message = ts.flattenDiagnosticMessageText(added.messageText, " ");
    throw this.#refusal(
      `${this.#place(added.file as ts.SourceFile, added.start ?? 0)} would then have the error "${message}"; choose another name`,
    );
  }
}

function errorsOf(program: ts.Program, fileName: string): ts.Diagnostic[] {
  const file = program.getSourceFile(fileName);
  workOn(fileName);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  workOn(undefined);
  return errors;
}

/** Returns the new texts by their paths, and the files and places that may have been missed. */
export function rename({
  request,
  path,
  position,
  name,
}: {
  request: Request;
  path: string;
  position: number;
  name: string;
}): object {
  const renaming = new Renaming(request, name);
  renaming.run({ fileName: path, position });
  return { texts: Object.fromEntries(renaming.texts), missed: renaming.missed, untyped: renaming.untyped };
}
