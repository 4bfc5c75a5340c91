/** @import { Stats } from "node:fs" */
/**
 * @template Key
 * @typedef {{ key: Key }} Entry
 */
/** @callback Listener */

/**
 * @template Value
 * @param {Value} value
 * @param {number} spare
 */
export function same(value, spare) { // want "spare"
  return value;
}
/** @typedef {number} Level */
const Level = 1; // want "Level"
const fs = require("node:fs"); // want "fs"
const { join } = require("node:path"); // want "join"
function Widget() {}
Widget.prototype.draw = function () {};
/** @enum {number} */
const Mode = { on: 1 }; // want "Mode"
