// Proves that a rename leaves a project as it was: no changed file has a new error, and each use of the old name or of
// the new one means what it did. A meaning is a set of declarations, each known by its place before the change.
import * as ts from "typescript";
import { nameOrSelf, symbolAt, throughAliases } from "../../checker/symbols.ts";
import { namesIn } from "../../project/across.ts";
import { workOn } from "../../project/system.ts";
import type { Draft } from "./draft.ts";
import type { Goal } from "./goal.ts";
import { ownFiles, programOf } from "./projects.ts";

/** A name before the change. */
interface Use {
  file: ts.SourceFile;
  name: ts.Node;
  meaning: string;
}

export class Verification {
  readonly #service: ts.LanguageService;
  readonly #draft: Draft;
  readonly #goal: Goal;
  readonly #uses: Use[];
  readonly #oldErrors = new Map<string, ts.Diagnostic[]>();

  /** Notes how things stand in a project before the draft is applied. */
  constructor(service: ts.LanguageService, draft: Draft, goal: Goal) {
    this.#service = service;
    this.#draft = draft;
    this.#goal = goal;

    const program = programOf(service);
    this.#uses = usesOf(program, [goal.oldName, goal.newName]);
    for (const fileName of draft.changedFiles()) {
      if (program.getSourceFile(fileName)) this.#oldErrors.set(fileName, errorsOf(program, fileName));
    }
  }

  /** After the draft is applied, refuses the rename if anything differs. */
  check(): void {
    const program = programOf(this.#service);
    for (const [fileName, oldErrors] of this.#oldErrors) {
      this.#refuseNewErrors(fileName, oldErrors, errorsOf(program, fileName));
    }
    for (const use of this.#uses) {
      this.#refuseNewMeaning(program, use);
    }
  }

  #refuseNewErrors(fileName: string, oldErrors: ts.Diagnostic[], errors: ts.Diagnostic[]): void {
    // An old error may change its code, when the compiler finds a name to suggest.
    const codesMayDiffer = errors.length <= oldErrors.length;
    const isOld = ({ start = 0, code }: ts.Diagnostic): boolean => {
      const oldStart = this.#draft.oldPosition(fileName, start);
      return oldErrors.some((old) => old.start === oldStart && (old.code === code || codesMayDiffer));
    };

    const added = errors.find((error) => !isOld(error));
    if (!added) return;

    const place = this.#goal.place(added.file as ts.SourceFile, added.start ?? 0);
    const message = ts.flattenDiagnosticMessageText(added.messageText, " ");
    throw this.#goal.refusal(`${place} would then have the error "${message}"; choose another name`);
  }

  #refuseNewMeaning(program: ts.Program, use: Use): void {
    const draft = this.#draft;
    const goal = this.#goal;

    const file = program.getSourceFile(use.file.fileName) as ts.SourceFile;
    const end = draft.newEnd(use.file.fileName, use.name.end);
    const name = ts.getTouchingPropertyName(file, end - 1);

    const declared = declarationsOf(program.getTypeChecker(), name);
    const meaning = meaningOf(declared, (fileName, position) => draft.oldPosition(fileName, position));
    if (meaning === use.meaning) return;

    const [first] = declared;
    const other = first ? `the one declared at ${goal.place(first.getSourceFile(), first.getStart())}` : "nothing";
    const place = goal.place(use.file, use.name.getStart(use.file));
    throw goal.refusal(`the name at ${place} would then mean ${other}; choose another name`);
  }
}

/** The names in a program that have one of some texts. */
function usesOf(program: ts.Program, texts: string[]): Use[] {
  const uses: Use[] = [];
  for (const file of ownFiles(program)) {
    if (!texts.some((text) => file.text.includes(text))) continue;

    for (const name of namesIn(file, texts)) {
      const declared = declarationsOf(program.getTypeChecker(), name);
      const meaning = meaningOf(declared, (_fileName, position) => position);
      uses.push({ file, name, meaning });
    }
  }
  return uses;
}

/** The names in the declarations of what a name means. A member also means what it overrides, which comes first. */
function declarationsOf(checker: ts.TypeChecker, name: ts.Node): ts.Node[] {
  const symbol = symbolAt(checker, name);
  const declared = declaredNames(symbol && throughAliases(checker, symbol));

  for (const base of basesAround(name.parent)) {
    const overridden = checker.getTypeAtLocation(base).getProperty((name as ts.Identifier).text);
    declared.unshift(...declaredNames(overridden));
  }
  return declared;
}

function declaredNames(symbol: ts.Symbol | undefined): ts.Node[] {
  return symbol?.declarations?.map(nameOrSelf) ?? [];
}

/** If a node is a member of a class or an interface: what that extends and implements. */
function basesAround(node: ts.Node): ts.Node[] {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return [];

  const owner = node.parent;
  if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return [];

  return owner.heritageClauses?.flatMap(({ types }) => types) ?? [];
}

/** The places of some declarations before the change, as a text that can be compared. */
function meaningOf(declared: ts.Node[], oldPosition: (fileName: string, position: number) => number): string {
  const places = declared.map((name) => {
    const { fileName } = name.getSourceFile();
    return `${fileName}:${oldPosition(fileName, name.getStart())}`;
  });
  return places.sort().join();
}

function errorsOf(program: ts.Program, fileName: string): ts.Diagnostic[] {
  const file = program.getSourceFile(fileName);
  workOn(fileName);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  workOn(undefined);
  return errors;
}
