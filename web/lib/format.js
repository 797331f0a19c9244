/** Numbers, units and names, as people read them. */

/**
 * Four significant digits by default, or the whole number if it has up to six; a dash for null.
 * @param {number | null | undefined} value
 */
export function formatNumber(value, digits = 4) {
  if (value === null || value === undefined) return "–";
  if (value === 0) return "0";
  const size = Math.abs(value);
  if (size < 1e-3 || size >= 1e6) return value.toExponential(digits - 1).replace("e+", "e");
  return size >= 10 ** digits - 0.5 ? value.toFixed(0) : value.toPrecision(digits);
}

/**
 * With no trailing zeros, for a tick or an input.
 * @param {number} value
 */
export function formatShort(value, digits = 6) {
  return formatNumber(value, digits).replace(/(\.\d*?)0*(e|$)/, (_, kept, end) => (kept === "." ? "" : kept) + end);
}

/** @param {string} symbol As the API spells it. */
export function formatUnit(symbol) {
  return symbol.replaceAll("*", "·");
}

/**
 * @param {number | null | undefined} value
 * @param {string} unit
 */
export function formatQuantity(value, unit) {
  return `${formatNumber(value)} ${formatUnit(unit)}`.trim();
}

/**
 * @param {string} label
 * @param {string} unit
 */
export function withUnit(label, unit) {
  return unit ? `${label} (${formatUnit(unit)})` : label;
}

/**
 * "simply-supported" becomes "Simply supported".
 * @param {string} name
 */
export function formatName(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
}
