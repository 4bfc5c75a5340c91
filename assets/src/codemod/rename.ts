// Renames through the language service, and proves that no name then means anything else.
import * as ts from "typescript";
import { Configs } from "../checker/config.ts";
import { nameOrSelf, symbolAt, throughAliases } from "../checker/handles.ts";
import { Trees, createHost } from "../checker/host.ts";
import { Refusal, type Request } from "../checker/system.ts";

interface Change {
  start: number;
  end: number;
  text: string;
}

/** The project of a file, with the files of every project that is built together with it. */
function wholeProject(request: Request, path: string): ts.ParsedCommandLine {
  const configs = new Configs(request, { noEmit: true });
  const owner = configs.ownerOf(path);
  const related = owner ? configs.solutionsOf(owner).flatMap(({ fileNames }) => fileNames) : [];
  return configs.including(owner, [...new Set([...related, path])]);
}

class Renaming {
  readonly texts = new Map<string, string>();
  readonly #changes = new Map<string, Change[]>();
  readonly #service: ts.LanguageService;
  readonly #request: Request;
  #old = "";
  readonly #name: string;

  constructor(request: Request, path: string, name: string) {
    this.#request = request;
    this.#name = name;
    const config = wholeProject(request, path);
    const host = createHost(request, config.options, new Trees(), ts.JSDocParsingMode.ParseAll, new Configs(request, {}));
    this.#service = ts.createLanguageService({
      ...(host as unknown as ts.LanguageServiceHost),
      getCompilationSettings: () => config.options,
      getProjectReferences: () => config.projectReferences,
      getScriptFileNames: () => config.fileNames,
      getScriptVersion: (file) => String(this.texts.has(file)),
      getScriptSnapshot: (file) => {
        const text = this.texts.get(file) ?? host.readFile(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    });
  }

  #place(file: ts.SourceFile, position: number): string {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return `${ts.getRelativePathFromDirectory(this.#request.cwd, file.fileName, false)}:${line + 1}:${character + 1}`;
  }

  #refusal(reason: string): Refusal {
    return new Refusal(`cannot rename ${JSON.stringify(this.#old)} to ${JSON.stringify(this.#name)}: ${reason}`);
  }

  run(path: string, position: number): void {
    const before = this.#service.getProgram() as ts.Program;
    const preferences = { providePrefixAndSuffixTextForRename: true, allowRenameOfImportPath: false };
    const info = this.#service.getRenameInfo(path, position, preferences);
    if (!info.canRename) throw new Refusal(`${info.localizedErrorMessage} Point at a name that this project declares`);
    const { start, length } = info.triggerSpan;
    this.#old = before.getSourceFile(path)?.text.slice(start, start + length) ?? "";
    const isPrivate = this.#old.startsWith("#");
    if (isPrivate !== this.#name.startsWith("#") || !ts.isIdentifierText(this.#name.slice(Number(isPrivate)), ts.ScriptTarget.Latest)) {
      throw this.#refusal(`that is not a valid ${isPrivate ? "private " : ""}name`);
    }
    if (this.#old === this.#name) return;
    for (const { fileName, textSpan, prefixText = "", suffixText = "" } of this.#service.findRenameLocations(path, position, false, false, preferences) ?? []) {
      const file = before.getSourceFile(fileName) as ts.SourceFile;
      if (before.isSourceFileDefaultLibrary(file) || fileName.slice(this.#request.cwd.length).includes("/node_modules/")) {
        throw this.#refusal(`it is also at ${this.#place(file, textSpan.start)}, which is not the project's own`);
      }
      const changes = this.#changes.get(fileName) ?? [];
      const change = { start: textSpan.start, end: ts.textSpanEnd(textSpan), text: prefixText + this.#name + suffixText };
      this.#changes.set(fileName, changes);
      changes.push(change);
    }
    for (const [fileName, all] of this.#changes) {
      const changes = all.sort((a, b) => a.start - b.start).filter((change, i) => change.start !== all[i - 1]?.start);
      const { text } = before.getSourceFile(fileName) as ts.SourceFile;
      this.#changes.set(fileName, changes);
      this.texts.set(fileName, changes.map((change, i) => text.slice(changes[i - 1]?.end ?? 0, change.start) + change.text).join("") + text.slice(changes.at(-1)?.end));
    }
    this.#verify(before);
  }

  /** Where a name that ends at a position ends after the change. Of a shorthand that is split, the second half has its meaning. */
  #moved(fileName: string, end: number): number {
    return (this.#changes.get(fileName) ?? []).reduce((moved, change) => moved + (change.end <= end ? change.text.length - (change.end - change.start) : 0), end);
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
    const bases = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? (owner.heritageClauses ?? []).flatMap(({ types }) => types) : [];
    for (const base of bases) names.unshift(...(checker.getTypeAtLocation(base).getProperty((name as ts.Identifier).text)?.declarations?.map(nameOrSelf) ?? []));
    const keys = names.map((declared) => {
      const { fileName } = declared.getSourceFile();
      return `${fileName}:${isChanged ? this.#original(fileName, declared.getStart()) : declared.getStart()}`;
    });
    return { key: keys.sort().join(), first: names[0] };
  }

  #names(file: ts.SourceFile, texts: string[]): ts.Node[] {
    const names: ts.Node[] = [];
    for (const stack: ts.Node[] = texts.some((text) => file.text.includes(text)) ? [file] : []; stack.length > 0; ) {
      const node = stack.pop() as ts.Node;
      if (ts.isMemberName(node) && texts.includes(node.text)) names.push(node);
      ts.forEachChild(node, (child) => void stack.push(child));
    }
    return names.reverse();
  }

  #verify(before: ts.Program): void {
    const own = before.getSourceFiles().filter((file) => !before.isSourceFileDefaultLibrary(file) && !before.isSourceFileFromExternalLibrary(file));
    const uses = own.flatMap((file) => this.#names(file, [this.#old, this.#name]).map((name) => ({ file, name, ...this.#meaning(before.getTypeChecker(), name, false) })));
    const errorsOf = (program: ts.Program, fileName: string): ts.Diagnostic[] => {
      const file = program.getSourceFile(fileName);
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    };
    const known = new Map([...this.texts.keys()].map((fileName) => [fileName, errorsOf(before, fileName)]));
    const after = this.#service.getProgram() as ts.Program;
    const checker = after.getTypeChecker();
    for (const [fileName, old] of known) {
      const errors = errorsOf(after, fileName);
      // An old error may change its code, when the compiler finds a name to suggest.
      const added = errors.find(({ start = 0, code }) => !old.some((other) => other.start === this.#original(fileName, start) && (other.code === code || errors.length <= old.length)));
      if (added) throw this.#refusal(`${this.#place(added.file as ts.SourceFile, added.start ?? 0)} would then have the error "${ts.flattenDiagnosticMessageText(added.messageText, " ")}"; choose another name`);
    }
    for (const { file, name, key: meant } of uses) {
      const now = ts.getTouchingPropertyName(after.getSourceFile(file.fileName) as ts.SourceFile, this.#moved(file.fileName, name.end) - 1);
      const meaning = this.#meaning(checker, now, true);
      if (meaning.key === meant) continue;
      const other = meaning.first ? `the one declared at ${this.#place(meaning.first.getSourceFile(), meaning.first.getStart())}` : "nothing";
      throw this.#refusal(`the name at ${this.#place(file, name.getStart())} would then mean ${other}; choose another name`);
    }
  }
}

/** Returns the new texts by their paths. */
export function rename({ request, path, position, name }: { request: Request; path: string; position: number; name: string }): Record<string, string> {
  const renaming = new Renaming(request, path, name);
  renaming.run(path, position);
  return Object.fromEntries(renaming.texts);
}
