/** Design checks as bars, with those that could not be made. */
/** @import { Reply } from "../types.js" */
import { card, html, prose } from "../lib/dom.js";
import { formatName } from "../lib/format.js";
import { figureValue } from "./figure-value.js";

/** The utilization at the bar's end. The style sheet puts the mark for 1 to match. */
const FULL_SCALE = 1.25;

/** @type {(check: Reply["checks"][number], index: number) => HTMLElement} */
function checkItem({ name, utilization, basis }, index) {
  const bar = html("span");
  bar.style.width = `${100 * Math.min(utilization / FULL_SCALE, 1)}%`;
  const value = figureValue({ path: `checks.${index}.utilization`, value: utilization, unit: "" });
  return html(
    "li",
    { class: utilization > 1 && "exceeded" },
    html("b", {}, formatName(name)),
    html("span", { class: "bar" }, bar),
    html("span", { class: "verdict" }, value, utilization > 1 && " exceeded"),
    html("small", {}, prose(basis)),
  );
}

/** @param {Reply["unchecked"][number]} unchecked */
function uncheckedItem({ name, reason }) {
  return html(
    "li",
    { class: "unchecked" },
    html("b", {}, formatName(name)),
    html("span", { class: "bar" }),
    html("span", { class: "verdict" }, "not checked"),
    html("small", {}, prose(reason)),
  );
}

/** @param {Reply} reply */
export function checksCard({ checks, unchecked }) {
  return card(
    "Checks",
    html("ul", { class: "checks" }, checks.map(checkItem), unchecked.map(uncheckedItem)),
    html("p", { class: "note" }, "Demand over capacity, with no safety factor. The mark is at 1."),
  );
}

/**
 * The worst check, and the names of those not made.
 * @param {Reply} reply
 */
export function checksInBrief({ checks, unchecked }) {
  const names = unchecked.map(({ name }) => formatName(name).toLowerCase()).join(", ");
  return html(
    "ul",
    { class: "checks brief" },
    checks.slice(0, 1).map(checkItem),
    names && html("li", { class: "gaps" }, `Not checked: ${names}`),
  );
}
