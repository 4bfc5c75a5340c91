var a = 1, b!: number;
let [c, , d = 2, ...e] = list, { f, g: h = 3, [key]: i, ...j } = bag;
const \u{6b}ey = 1, __proto = 2;
using lock = open();
{ ; }
if (a) b++; else if (c) d--; else { debugger; }
do a--; while (a);
outer: while (true) { continue outer; }
for (let n = 0; n < 3; n++) break;
for (;;) break outer;
for (a in bag);
with (bag) f;
switch (a) { case 1: case 2: break; default: throw new Error("no"); }
try { a; } catch ({ message }: any) { b; } finally { c; }
try {} catch {}
async function* pump<T, const U extends T = T,>(this: Pump, first?: T, ...rest: U[],): AsyncGenerator<T> {
  await using file = open();
  for await (const drop of source) yield drop;
  yield* rest;
  return new.target;
}
function overload(a: string,): void;
declare const enum Tide { Low, High = 2, "Spring tide" = High << 1, }
@sealed @logged("all") export default abstract class Vessel<in out T> extends Base<T> implements Float, Sink {
  static #count = 0;
  declare readonly keel: number;
  protected override accessor beam?: number;
  private draught!: number;
  [index: string]: unknown;
  static { Vessel.#count++; }
  constructor(@inject public name: string) { super(); }
  get length(): number { return #count in this ? 1 : 0; }
  set length(metres) {}
  abstract sail<V>(wind: V): void;
  async *[Symbol.asyncIterator]?() {}
  ;
}
interface Float<T = unknown> extends Base.Thing<T>, Other {
  (depth: number): T;
  new <V>(depth: V): Float;
  readonly mass?: number;
  drift?<V>(by: V): this;
  get level(): number;
  set level(to: number);
  readonly [name: string]: unknown,
}
