/// <reference path="./harbour.d.ts" preserve="true" />
/// <reference types="tides" resolution-mode="import" />
/// <reference lib="es2022" />
/// <amd-module name="harbour" />
/// <amd-dependency path="rope" name="knot" />
// @ts-nocheck
/* @jsxImportSource sail */
import "./bell";
import anchor, * as dock from "./dock";
import { type Hull, mast as pole, "odd name" as odd, } from "./boat" with { type: "json", };
import type Chart from "./chart" assert { type: "json" };
import defer * as late from "./late";
import type legacy = require("legacy");
export import Berth = dock.north.berth;
export * from "./crew";
export * as crew from "./crew";
export type { Hull as Shell, };
export { pole as "tall pole", type Chart } from "./boat" with { type: "x" };
export default anchor;
export = dock;
export as namespace Harbour;
declare module "tides" { export const height: number; }
declare module "shorthand";
declare global { interface Window { harbour: true } }
namespace Outer.Inner { export let depth = 3; }
// @ts-expect-error the import is a promise
const page: number = import("./page", { with: { type: "json" } });
// @ts-ignore
await (import.meta.url);
