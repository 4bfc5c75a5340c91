// @ts-check
/**
 * Weighs {@link Scale}, {@linkcode Scale#zero now} and {@linkplain a.b the rest}.
 * @author Scale Works <scales@example.com>
 * @template {object} T, [U=string] what is weighed
 * @template const V
 * @param {T} load the load
 * @param {Object} options
 * @param {number} [options.tare=0] taken off, see {@link tare}
 * @param late {?string}
 * @param {...!number} rest
 * @param {string=} unit
 * @param {*} anything
 * @param {?} unknown
 * @param {function(this:Scale, new:Scale, number): string?} format
 * @param {module:scales/metric} path
 * @this {Scale}
 * @returns {Array.<number>} grams
 * @throws {RangeError} when too heavy
 * @see Scale#zero for more
 * @see {@link Scale}
 * @deprecated use measure
 * @custom anything else
 */
function weigh(load, options, late, ...rest) {}

/**
 * @typedef {Object} Shop.Parts.Scale
 * @property {number} limit
 * @prop {string} [unit]
 */
/** @typedef {Object[]} Rows
 * @property {string} name */
/** @typedef {string} Unit a name */
/** @typedef Late
 * @type {string} */
/**
 * @callback Shop.Done
 * @this {Scale}
 * @param {number} grams
 * @returns {void}
 */
/** @import { Scale as S } from "./scale" with { type: "js" } */
/** @enum {string} */
const Units = { /** One. */ g: "g", /** Two. */ kg, /** Rest. */ ...more };

/**
 * @class
 * @extends {Base<string>}
 * @implements Shop.Tool
 */
class Scale {
  /** @public @readonly */
  limit = /** @type {number} */ (read());
  /** @private */
  #zero;
  /**
   * @protected
   * @override
   * @overload
   * @param {string} a
   * @returns {string}
   */
  read(/** Inline. */ a) {}
}
/** @satisfies {Scale} */
const kitchen = /** Arrow. */ () => {}, /** Second. */ bath = /** Function. */ function () {};
/** At the end. */
