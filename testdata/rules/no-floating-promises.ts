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
export function handlers<Jobs extends Promise<void>[]>(launch: () => Jobs | null, none: [], onError?: () => void) {
  launch(); // want "Await"
  load().then(...none, () => 1); // want "Await"
  load().catch(onError); // want "Await"
  const key = "catch";
  load()[key](() => 1);
  (load().catch)(() => 1);
}
interface Page<Row> { more: () => Page<Row> }
declare function openFeed(): { more: <Row>() => Page<Row> };
function follow<Row>(next: () => Page<Row>) { return next; }
export async function overflowsTheChecker() {
  follow(() => {
    const feed = openFeed();
    return follow<typeof feed.more<string>>(feed.more);
  });
}
overflowsTheChecker(); // want "Await"
