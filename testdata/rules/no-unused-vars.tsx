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
