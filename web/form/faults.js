/** Shows each fault at its field. */
/** @import { Fault } from "../types.js" */
import { html, prose } from "../lib/dom.js";

const CONTROLS = "input, textarea, select";

/**
 * The innermost row that holds the field pointed at.
 * @param {HTMLElement} form
 * @param {string} pointer
 */
function rowAt(form, pointer) {
  const path = `${pointer.slice(1).replaceAll("/", ".")}.`;
  const rows = /** @type {HTMLElement[]} */ ([...form.querySelectorAll("[data-path]")]);
  return rows.filter((row) => path.startsWith(`${row.dataset.path}.`)).pop();
}

/**
 * Replaces the faults that are shown.
 * @param {HTMLElement} form
 * @param {Fault[]} faults
 */
export function markFaults(form, faults) {
  for (const message of form.querySelectorAll(".fault")) message.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  for (const [index, { pointer, detail }] of faults.entries()) {
    const row = rowAt(form, pointer);
    if (!row) continue;
    row.append(html("p", { class: "fault", id: `fault-${index}` }, prose(detail)));
    row.closest("details")?.setAttribute("open", "");
    // A fault of a whole group, such as a load that is zero, belongs to none of its controls.
    for (const control of row.matches(".row") ? row.querySelectorAll(CONTROLS) : []) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-describedby", `fault-${index}`);
    }
  }
}

/**
 * A function that moves to the field of a fault; null if the fault has none.
 * @param {HTMLElement} form
 * @param {Fault} fault
 */
export function wayToFault(form, { pointer }) {
  const control = rowAt(form, pointer)?.querySelector(`${CONTROLS}, button`);
  return control instanceof HTMLElement ? () => control.focus() : null;
}
