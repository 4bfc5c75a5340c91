declare const load: () => Promise<number>, either: number | Promise<number>, stream: AsyncIterable<number>, file: Disposable;
export async function f<T, N extends number>(free: T, bound: N, unknown: unknown) {
  await load; // want "no promise"
  await bound; // want "no promise"
  await { then: 1 }; // want "no promise"
  await load(), await either, await free, await unknown;
  for await (const a of [1]) a; // want "no async iterable"
  for await (const a of stream) a;
  await using handle = file; // want "asyncDispose"
  await Promise.all([load(), either, handle]); // want "no promise"
  await Promise.race([1].map(load));
}
interface Batch<Label, Job> extends Array<Job> { label: Label }
declare const running: Batch<string, Promise<number>>, finished: Batch<Promise<string>, number>, mixed: (number | Promise<number>)[];
export const aggregated = [
  Promise.all(running),
  Promise.all(finished), // want "no promise"
  Promise.race(load()),
  Promise["any"](mixed), // want "no promise"
  Promise.all([...mixed]),
  Promise.all([...finished]), // want "no promise"
  Promise.allSettled(new Set([1])), // want "no promise"
];
