declare global {
  var shared: number;
}
declare var ambient: number; // want "var"
export function f(list: (() => number)[]) {
  var safe = ambient; // want "var"
  for (var i = 0; i < 2; i++) safe += i; // want "var"
  for (var captured = 0; captured < 2; captured++) list.push(() => captured); // want "var"
  if (safe) { var escapes = 1; } // want "var"
  var twice = early; var twice; // want "var" "var"
  var early = escapes; // want "var"
  while (twice) { var carried; carried = carried ? 1 : 2; } // want "var"
  hoisted();
  var late = 1; // want "var"
  function hoisted() { return late; }
}
