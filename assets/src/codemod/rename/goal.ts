import * as ts from "typescript";
import { Refusal } from "../../project/system.ts";

/** The two names of a rename, and the wording of the messages about it. */
export class Goal {
  readonly oldName: string;
  readonly newName: string;
  readonly #cwd: string;

  constructor(oldName: string, newName: string, cwd: string) {
    this.oldName = oldName;
    this.newName = newName;
    this.#cwd = cwd;
  }

  /** The new name has to be an identifier, and private if and only if the old one is. */
  refuseInvalidName(): void {
    const isPrivate = this.oldName.startsWith("#");
    const staysAsPrivate = this.newName.startsWith("#") === isPrivate;
    const identifier = isPrivate ? this.newName.slice("#".length) : this.newName;
    if (staysAsPrivate && ts.isIdentifierText(identifier, ts.ScriptTarget.Latest)) return;

    throw this.refusal(isPrivate ? "that is not a valid private name" : "that is not a valid name");
  }

  refusal(reason: string): Refusal {
    return new Refusal(`cannot rename ${JSON.stringify(this.oldName)} to ${JSON.stringify(this.newName)}: ${reason}`);
  }

  relativePath(fileName: string): string {
    return ts.getRelativePathFromDirectory(this.#cwd, fileName, false);
  }

  /** A position as in src/cart.ts:4:7. */
  place(file: ts.SourceFile, position: number): string {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return `${this.relativePath(file.fileName)}:${line + 1}:${character + 1}`;
  }
}
