export function f(list: number[]) {
  let once = 1; // want "once"
  let changed = 1;
  changed++;
  let cast = 1, asserted = 1;
  (cast as unknown) = asserted!++;
  let { length, 0: first } = list; // want "length"
  first = 2;
  let later;
  later = 1; // want "later"
  let nested;
  if (once) nested = 1;
  let p, q;
  [p, q] = list; // want "p" "q"
  const read = () => after;
  let after; // want "after"
  after = 1;
  for (let item of list) changed += item; // want "item"
  for (let i = 0, end = 2; i < end; i++);
  return [cast, changed, length, first, later, nested, p, q, read];
}
export namespace N {
  export let open = 1; // want "open"
}
export function patterns(cursor: number, list: number[], holder: { value: number }) {
  let word;
  [cursor, word] = list;
  let host;
  ({ host, port: undeclared } = Object(list)); // want "host"
  let beside;
  [holder.value, beside] = list;
  let outer = 0;
  { let inner; [outer, inner] = list; }
  let fallback;
  [fallback = 1] = list; // want "fallback"
  switch (cursor) {
    case 1: let shared;
    case 2: shared = 1; // want "shared"
  }
}
export namespace Late {
  let unset;
  unset = 1;
}
