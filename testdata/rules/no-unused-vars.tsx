import React, { type Used, Unused } from "lib"; // want "Unused"
let counter = 0;
counter++; // want "counter"
let sum = 0;
sum = sum + 1; // want "sum"
const onlyType = 1; // want "only as a type"
function recursive(): void { recursive(); } // want "recursive"
interface Tree { kids: Tree[] } // want "Tree"
export type Alias<T, Extra> = { [K in keyof T]: Used | typeof onlyType }; // want "Extra"
export function f(before: number, used: number, after: number) { // want "after"
  const { dropped, ...rest } = { dropped: used }; // want "dropped"
  try { return <b {...rest} />; } catch (error) { return function named() {}; } // want "error"
}
export abstract class C {
  constructor(private kept: number) {}
  set value(ignored: number) {}
  abstract m(signature: number): void;
}
export enum E { Member }
export declare namespace N { const implicit: number; }
const listed = 1;
export { listed };
namespace Shop.Billing { export const rate = 2; }
type Colour = "red";
const Colour = { red: 1 }; // want "Colour"
export type Shape = 1;
const Shape = 1; // want "Shape"
type Size = 1;
const Size = 1; // want "only as a type"
export let size: Size;
export function loops(table: object, kept: () => void, again: (left: number) => void) {
  let key, other;
  for (key in table) return false;
  for (other in table) { f(1, 2, 3); return true; } // want "other"
  for (const [first, second] of [[1, 2]]) return 1; // want "second"
  again = (left) => { if (left > 0) again(left - 1); }; // want "again"
  kept = Object(() => kept());
  let called = 0;
  called = (() => called + 1)(); // want "called"
  let later = 0;
  while (table) later = later + 1;
}
function reassigned() {}
reassigned = 1; // want "reassigned"
export const isText = (value: unknown): value is string => true; // want "value"
export const typed = (first: number, second: number): typeof second => 1; // want "first" "only as a type"
export const withDefault = (first: number, { second } = { second: 1 }) => 1; // want "second"
@Object(Decorated) class Decorated {}
export declare namespace Ambient { import alias = N.implicit; } // want "alias"
/* global missing, present: writable, gone: off -- not these */ // want "missing"
export const text = [present, "/* global quoted */"];
