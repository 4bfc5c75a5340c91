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
