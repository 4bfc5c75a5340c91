// Renames through the language service, in each project of a solution, and proves that no name then means anything
// else.
//
// The rename starts in its "home", the project that owns the file pointed at. It gathers changes in a draft: those that
// the service of any project finds, and those that it overlooks (rename/hidden-uses.ts). Then it notes what each name
// means, applies the draft, and compares (rename/verify.ts). Nothing is written here; Go gets the new texts.
import * as ts from "typescript";
import { declares, isLocal, searchAcross, type Mention, type Place } from "../project/across.ts";
import { Refusal, createSystem, type Request } from "../project/system.ts";
import { Draft, type Change } from "./rename/draft.ts";
import { Goal } from "./rename/goal.ts";
import { exportedShorthand, usesByJSX, usesInJSDoc } from "./rename/hidden-uses.ts";
import { missedFiles, reachOf, untypedPlaces } from "./rename/missed.ts";
import { Projects, ownFiles, programOf, type Opened } from "./rename/projects.ts";
import { changesRole } from "./rename/roles.ts";
import { Verification } from "./rename/verify.ts";

interface Job {
  request: Request;
  path: string;
  position: number;
  name: string;
}

interface Result {
  /** The new texts, by their paths. */
  texts: Record<string, string>;
  /** The files that may use the name, and that the rename could not cover. */
  missed: string[];
  /** The places in changed files that read a property of the old name from a value without a type. */
  untyped: string[];
}

interface Occurrence extends Mention {
  change: Change;
}

const preferences = { providePrefixAndSuffixTextForRename: true, allowRenameOfImportPath: false };

export function rename({ request, path, position, name }: Job): Result {
  const start = { fileName: path, position };
  const draft = new Draft();
  const projects = new Projects(request, draft);
  const home = projects.openOwnerOf(path);

  const goal = new Goal(nameAt(home.service, start), name, request.cwd);
  goal.refuseInvalidName();

  const symbol = symbolAtPlace(programOf(home.service), start);
  if (goal.oldName === goal.newName) return { texts: {}, missed: [], untyped: [] };

  return new Renaming(projects, draft, goal).run(home, start, symbol);
}

/** The name at a place. Refuses one that cannot be renamed. */
function nameAt(service: ts.LanguageService, { fileName, position }: Place): string {
  const info = service.getRenameInfo(fileName, position, preferences);
  if (!info.canRename) throw new Refusal(`${info.localizedErrorMessage} Point at a name that this project declares`);

  const file = programOf(service).getSourceFile(fileName) as ts.SourceFile;
  return file.text.slice(info.triggerSpan.start, ts.textSpanEnd(info.triggerSpan));
}

function symbolAtPlace(program: ts.Program, { fileName, position }: Place): ts.Symbol | undefined {
  const file = program.getSourceFile(fileName) as ts.SourceFile;
  return program.getTypeChecker().getSymbolAtLocation(ts.getTouchingPropertyName(file, position));
}

class Renaming {
  readonly #projects: Projects;
  readonly #draft: Draft;
  readonly #goal: Goal;

  constructor(projects: Projects, draft: Draft, goal: Goal) {
    this.#projects = projects;
    this.#draft = draft;
    this.#goal = goal;
  }

  run(owner: Opened, start: Place, symbol: ts.Symbol | undefined): Result {
    const projects = this.#projects;
    const draft = this.#draft;
    const goal = this.#goal;

    const shorthand = exportedShorthand(programOf(owner.service).getTypeChecker(), symbol);
    const staysInItsFile = isLocal(symbol);
    const spellers = staysInItsFile ? [] : projects.spellersAround(owner.project, start.fileName, goal.oldName);
    const home = projects.widen(owner, start.fileName, spellers);
    const origin = shorthand ? this.#spellOut(shorthand, start) : start;

    const relatives = staysInItsFile ? [] : projects.openRelativesOf(home.project);
    const services = [home.service, ...relatives];
    this.#gatherChanges(services, origin);

    const reach = reachOf(symbol);
    const missed = missedFiles({
      spellers,
      programs: services.map(programOf),
      request: projects.request,
      reach,
      name: goal.oldName,
      draft,
    });
    const untyped = reach === "value" ? untypedPlaces(programOf(home.service), draft, goal) : [];

    this.#applyAndVerify(services);
    return { texts: Object.fromEntries(draft.texts), missed, untyped };
  }

  /** Makes { a: a } of { a }, so that each half can be renamed. Returns where the start is then. */
  #spellOut(shorthand: ts.Node, start: Place): Place {
    const { fileName, text } = shorthand.getSourceFile();
    const value = `: ${this.#goal.oldName}`;
    this.#draft.setText(fileName, text.slice(0, shorthand.end) + value + text.slice(shorthand.end));

    const isShifted = start.fileName === fileName && start.position > shorthand.end;
    return isShifted ? { fileName, position: start.position + value.length } : start;
  }

  #gatherChanges(services: ts.LanguageService[], origin: Place): void {
    const searchers = services.map((service) => ({
      has: (fileName: string) => programOf(service).getSourceFile(fileName) !== undefined,
      search: (from: Place) => this.#search(service, from),
    }));
    for (const { fileName, change } of searchAcross(searchers, [origin])) {
      this.#draft.add(fileName, change);
    }
    if (this.#draft.changedFiles().length === 0) {
      throw this.#goal.refusal("the compiler ties no declaration to this name; point at its declaration");
    }

    for (const service of services) {
      this.#addHiddenUses(programOf(service));
    }
  }

  #search(service: ts.LanguageService, from: Place): Occurrence[] {
    const program = programOf(service);
    const locations = service.findRenameLocations(from.fileName, from.position, false, false, preferences) ?? [];
    return locations.map((location) => this.#occurrenceAt(program, location));
  }

  /** Refuses a location that must not change. */
  #occurrenceAt(program: ts.Program, location: ts.RenameLocation): Occurrence {
    const goal = this.#goal;
    const { fileName, textSpan, prefixText = "", suffixText = "" } = location;
    const { start } = textSpan;
    const file = program.getSourceFile(fileName) as ts.SourceFile;

    const isInPackage = `/${goal.relativePath(fileName)}`.includes("/node_modules/");
    if (program.isSourceFileDefaultLibrary(file) || isInPackage) {
      throw goal.refusal(`it is also at ${goal.place(file, start)}, which is not the project's own`);
    }

    const node = ts.getTouchingPropertyName(file, start);
    if (changesRole(node, goal.oldName, goal.newName)) {
      throw goal.refusal(`at ${goal.place(file, start)}, one of the two names has a meaning of its own`);
    }

    // A shorthand that is split has two meanings, and a search from there could take the other.
    const isSplit = prefixText !== "" || suffixText !== "";
    return {
      fileName,
      position: start,
      declares: !isSplit && declares(node),
      change: { start, end: ts.textSpanEnd(textSpan), text: prefixText + goal.newName + suffixText },
    };
  }

  #addHiddenUses(program: ts.Program): void {
    const draft = this.#draft;
    const goal = this.#goal;
    const { oldName, newName } = goal;
    const isRenamed = (name: ts.Node): boolean => draft.changesAt(name.getSourceFile().fileName, name.getStart());

    for (const file of ownFiles(program)) {
      if (!file.text.includes(oldName)) continue;

      const { inPragmas, byOptions } = usesByJSX(program, file, oldName, isRenamed);
      if (byOptions) {
        throw goal.refusal(`the JSX in ${goal.place(file, 0)} calls it by that name, as the compiler options say`);
      }

      const inDocs = usesInJSDoc(program.getTypeChecker(), file, oldName, isRenamed);
      for (const start of [...inPragmas, ...inDocs]) {
        if (draft.changesAt(file.fileName, start)) continue;
        draft.add(file.fileName, { start, end: start + oldName.length, text: newName });
      }
    }
  }

  #applyAndVerify(services: ts.LanguageService[]): void {
    const changed = this.#draft.changedFiles();
    const affected = services.filter((service) => changed.some((path) => programOf(service).getSourceFile(path)));
    const verifications = affected.map((service) => new Verification(service, this.#draft, this.#goal));

    this.#draft.apply(createSystem(this.#projects.request));

    for (const verification of verifications) {
      verification.check();
    }
  }
}
