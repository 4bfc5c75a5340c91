console.log(1); // want "console"
export const warn = (console)["warn"]; // want "console"
export const own = (console: { log(): void }) => console.log();
export const whole = [console, globalThis.console.log];
// eslint-disable-next-line no-console -- the tool's output
console.log(2);
console.log(3); // eslint-disable-line
/* eslint-disable no-console, eqeqeq */
console.log(4);
/* eslint-enable no-console */
// eslint-disable no-console
// eslint-disable-next-line no-var
console.log(5); // want "console"
console.log(6); // eslint-disable-line "no-console"
console.log(7); // eslint-disable-line 'eqeqeq', 'no-console'
