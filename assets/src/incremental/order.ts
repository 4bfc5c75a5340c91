// The checker numbers types as it meets them, and sorts the members of a union by their numbers. So what it writes
// about one file can depend on the files that it has checked before, and a run that skips some could differ from tsc.
// There are two ways to tell whether a text depends on that order.
import * as ts from "typescript";
import { variantOf } from "./variants.ts";

/** Ends a run that has skipped something, and now cannot vouch for its answer. It is then done again in full. */
export class OrderMatters extends Error {}

/**
 * The quick way watches the types that a checker prints. A union is contested if two of its members have no fixed
 * numbers. A text without one cannot depend on the order. In any other, the order is settled once all members but the
 * last are made, so the one before that is the contested type.
 */
export class Contests {
  /** Every checker makes the types up to this number at its start. */
  readonly #lastFixed: number;
  /** The newest contested type in each text that has one. */
  readonly #byText = new Map<string, number>();
  /** The types that have been printed since the last text. */
  #printed: ts.Type[] = [];
  #newestSinceTake = 0;

  /** The checker must not have done any work yet. */
  constructor(checker: ts.TypeChecker) {
    this.#lastFixed = checker.getTypeCount();
    checker.observePrinting(
      (type) => this.#printed.push(type),
      (text) => this.#noteText(text),
    );
  }

  /** The number of the newest contested type that some messages show, or 0. */
  newestIn(messages: string): number {
    let newest = 0;
    for (const [text, number] of this.#byText) {
      if (number > newest && messages.includes(text)) newest = number;
    }
    return newest;
  }

  /** The number of the newest contested type that has been printed in any way since the last time, or 0. */
  take(): number {
    this.#flush();
    const newest = this.#newestSinceTake;
    this.#newestSinceTake = 0;
    return newest;
  }

  #noteText(text: string): void {
    const newest = this.#flush();
    if (newest > (this.#byText.get(text) ?? 0)) this.#byText.set(text, newest);
  }

  #flush(): number {
    const types = new Set(this.#printed);
    this.#printed = [];

    let newest = 0;
    // The loop also comes to the types that it adds.
    for (const type of types) {
      newest = Math.max(newest, this.#contestedMember(type));
      for (const source of sourcesOfOrder(type)) types.add(source);
    }
    this.#newestSinceTake = Math.max(this.#newestSinceTake, newest);
    return newest;
  }

  #contestedMember(type: ts.Type): number {
    // The members of an enum are made together.
    if (!type.isUnion() || type.flags & ts.TypeFlags.EnumLiteral) return 0;
    const numbers = type.types.map(({ id }) => id).filter((id) => id > this.#lastFixed);
    numbers.sort((a, b) => a - b);
    return numbers.at(-2) ?? 0;
  }
}

/** The types that decide the order of a type's parts, although they may not be printed with it. */
function sourcesOfOrder(type: ts.Type): ts.Type[] {
  if (type.isUnion()) return type.origin ? [type.origin] : [];
  if (type.isIntersection()) return type.types;

  // The properties of a mapped type are in the order of its keys, also after a spread or in an interface.
  const mappedTypes = (type.properties ?? []).flatMap(({ links }) => links?.mappedType ?? []);
  return mappedTypes.flatMap(({ modifiersType, constraintType, declaration }) => {
    const { constraint } = declaration.typeParameter;
    const isOverKeyOf = constraint !== undefined && ts.isTypeOperatorNode(constraint);
    return (isOverKeyOf ? modifiersType : constraintType) ?? [];
  });
}

/** The slow way has two new checkers write a text too, one of which sorts its unions backwards. */
export class Witnesses {
  readonly #program: ts.Program;
  #witnesses: ts.Program[] | undefined;

  constructor(program: ts.Program) {
    this.#program = program;
  }

  agreeOn(value: unknown, make: (program: ts.Program) => unknown): boolean {
    // The option is that of assets/dev/generate/observers.ts.
    this.#witnesses ??= [variantOf(this.#program, {}), variantOf(this.#program, { reverseTypeOrder: true })];
    const text = JSON.stringify(value);
    return this.#witnesses.every((witness) => JSON.stringify(make(witness)) === text);
  }
}

/** The checker reports these only where it first comes upon their cause. */
const firstComeCodes = new Set([
  // Cycles.
  ...[1062, 2303, 2310, 2313, 2456, 2502, 2506, 2577, 2615, 2716, 4109, 4110, 7022, 7023, 7024],
  // Limits, which it does not reach with what it has worked out before.
  ...[2321, 2563, 2589, 2590, 2799, 2800, 2859],
  // Helpers that tslib lacks.
  ...[2343, 2354, 2807],
]);

/** Whether another file would have the diagnostic, or none would, if the files were checked in another order. */
export function isFirstCome({ file, code }: ts.Diagnostic): boolean {
  return file === undefined || firstComeCodes.has(code);
}
