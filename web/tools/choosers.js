/** The choice of an input with its range, and of an output, among the numbers of a solved case. */
/** @import { Answer } from "../types.js" */
import { numberPlaces, unitOf } from "../case/fields.js";
import { textAt } from "../case/tree.js";
import { fill, html, options } from "../lib/dom.js";
import { formatShort, withUnit } from "../lib/format.js";
import { figuresOf } from "../results/figures.js";

/** @typedef {{ path: string, label: string, unit: string }} Named */

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export function labelled(label, control) {
  return html("label", {}, html("span", {}, label), control);
}

/** @param {string} id */
export function valueInput(id) {
  return html("input", { id, type: "text", required: true, autocomplete: "off", spellcheck: "false" });
}

/** @type {(select: HTMLSelectElement, numbers: Named[], chosen: string) => void} */
function offerNumbers(select, numbers, chosen) {
  const choices = numbers.map(({ path, label, unit }) => [path, withUnit(label, unit)]);
  fill(select, options(choices, chosen));
}

/**
 * The value times a factor, in the unit in which it was typed; blank if it is no number or zero.
 * @type {(text: string, factor: number) => string}
 */
function scaled(text, factor) {
  const [, number, unit] = text.match(/^([-+.\d]+(?:e[-+]?\d+)?)(.*)$/i) ?? [];
  return Number(number) ? formatShort(factor * Number(number), 4) + unit : "";
}

/**
 * The range starts as half to twice the field's value.
 * @param {string} id
 */
export function inputChooser(id) {
  const [from, to] = [valueInput(`${id}-from`), valueInput(`${id}-to`)];
  const select = html("select", { id: `${id}-field`, onchange: suggestRange });
  /** @type {(Named & { text: string })[]} */
  let inputs = [];
  let suggestedFor = "";

  function suggestRange() {
    const input = inputs[select.selectedIndex];
    if (suggestedFor !== JSON.stringify(input))
      [from.value, to.value] = [scaled(input.text, 0.5), scaled(input.text, 2)];
    suggestedFor = JSON.stringify(input);
  }

  /** @param {Answer} answer */
  function offer({ asked }) {
    const { request } = asked;
    inputs = numberPlaces(asked).map(({ path, field, label }) => ({
      path,
      label,
      unit: unitOf(field, request),
      text: textAt(request, path),
    }));
    const paths = inputs.map(({ path }) => path);
    const chosen = paths.includes(select.value) ? select.value : paths.find((path) => path.includes("thickness"));
    offerNumbers(select, inputs, chosen ?? "");
    suggestRange();
  }

  const controls = [labelled("Vary", select), labelled("From", from), labelled("To", to)];
  return { controls, offer, chosen: () => ({ ...inputs[select.selectedIndex], from: from.value, to: to.value }) };
}

/** @param {string} id */
export function outputChooser(id) {
  const select = html("select", { id });
  /** @type {Named[]} */
  let outputs = [];

  /** @param {Answer} answer */
  function offer(answer) {
    // The last index of a path is not the same from one case to the next, so its end is read another way.
    const end = { path: "dimensionless.deflection_over_thickness", label: "Final deflection over thickness", unit: "" };
    outputs = [
      ...figuresOf(answer).filter(({ path }) => !path.startsWith("path.")),
      ...("path" in answer.reply ? [end] : []),
      { path: "checks.0.utilization", label: "Worst utilization", unit: "" },
    ];
    offerNumbers(select, outputs, select.value);
  }

  return { select, offer, chosen: () => outputs[select.selectedIndex] };
}
