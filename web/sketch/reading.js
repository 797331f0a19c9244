/** Reads a request roughly, for a sketch's proportions and captions. No result depends on it. */
/** @import { Case, Tree } from "../types.js" */
import { numberPlaces, spellOut, unitOf } from "../case/fields.js";
import { getAt, isBlank, leaves, textAt } from "../case/tree.js";
import { formatShort, formatUnit } from "../lib/format.js";

const METRES = new Map(
  Object.entries({
    m: 1,
    cm: 1e-2,
    mm: 1e-3,
    um: 1e-6,
    µm: 1e-6,
    in: 0.0254,
    inch: 0.0254,
    ft: 0.3048,
    mil: 2.54e-5,
  }),
);

/**
 * @param {Tree} value
 * @returns {number}
 */
function magnitude(value) {
  return (typeof value === "string" && parseFloat(value.replace("−", "-"))) || 0;
}

/** @param {Case} current */
export function readingOf(current) {
  const { request } = current;
  const units = new Map(numberPlaces(current).map(({ path, field }) => [path, unitOf(field, request)]));
  const quantity = (/** @type {string} */ path) => spellOut(textAt(request, path), units.get(path) ?? "");

  /** In metres; NaN if it is absent or in a rare unit. @param {string} path */
  const length = (path) =>
    parseFloat(quantity(path)) * (METRES.get(quantity(path).replace(/^[\d.e+-]+\s*/i, "")) ?? NaN);

  /**
   * A profile's value, in no particular unit.
   * @param {string} path
   * @param {number} x r / radius
   * @param {number} radius In metres.
   */
  function profile(path, x, radius) {
    const value = getAt(request, path);
    if (value?.gaussian) return magnitude(value.gaussian.center) * Math.exp(-magnitude(value.gaussian.decay) * x * x);
    /** @type {Tree[] | undefined} */
    const terms = value?.polynomial;
    if (terms) return terms.map(magnitude).reduceRight((sum, term) => sum * x + term, 0);
    if (!value?.table) return magnitude(value);
    let before = { x: 0, value: magnitude(value.table[0]?.[1]) };
    for (const [index, cells] of value.table.entries()) {
      const row = { x: length(`${path}.table.${index}.0`) / radius, value: magnitude(cells?.[1]) };
      if (row.x > x) return before.value + ((row.value - before.value) * (x - before.x)) / (row.x - before.x);
      before = row;
    }
    return before.value;
  }

  return {
    length,
    profile,
    number: (/** @type {string} */ path) => magnitude(getAt(request, path)),
    /** The paths of a list's items. @param {string} path */
    items: (path) => Object.keys(getAt(request, path) ?? []).map((index) => `${path}.${index}`),
    /** Such as "q = 2 bar"; blank if the field is. @type {(symbol: string, path: string) => string} */
    caption(symbol, path) {
      const value = getAt(request, path);
      if (isBlank(value)) return "";
      const shorten = (/** @type {string} */ digits) => formatShort(Number(digits), 5);
      const texts = leaves(value, path).map(([leaf]) => formatUnit(quantity(leaf)).replace(/\d*\.\d{5,}/, shorten));
      return typeof value === "string" || Array.isArray(value)
        ? `${symbol} = ${texts.join(" to ")}`
        : `${symbol} varies`;
    },
  };
}

/** @typedef {ReturnType<typeof readingOf>} Reading */
