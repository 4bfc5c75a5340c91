declare function load(): Promise<number>;
declare const thenable: { then(done: () => void, fail: () => void): void }, maybe: typeof load | undefined;
class Task extends Promise<void> {}
export async function f(kept: unknown) {
  load(); // want "Await"
  load().then(() => 1); // want "Await"
  load().catch(undefined); // want "Await"
  load().finally(() => 1); // want "Await"
  maybe?.(); // want "Await"
  [1].map(load); // want "Await"
  new Task(() => 1); // want "Await"
  maybe && load(); // want "Await"
  (async () => 1)(); // want "Await"
  await load();
  void load();
  kept = load();
  load().then(() => 1, () => 2);
  load().catch(() => 1).finally(() => 2);
  thenable;
}
