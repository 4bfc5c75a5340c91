export const o = { debugger: 1 };
if (o.debugger) debugger; // want "debugger"
