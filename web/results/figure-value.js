/** How one number of a reply is shown. */
/** @import { Figure } from "../types.js" */
import { html } from "../lib/dom.js";
import { formatNumber, formatUnit } from "../lib/format.js";

/**
 * The number and its unit. `data-reply` holds its path in the reply, and the tooltip all its digits.
 * @param {Pick<Figure, "path" | "value" | "unit">} figure
 */
export function figureValue({ path, value, unit }) {
  return [
    html("span", { "data-reply": path, title: `${path} = ${value}` }, formatNumber(value)),
    unit && html("span", { class: "unit" }, ` ${formatUnit(unit)}`),
  ];
}
