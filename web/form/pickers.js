/** The choice of a preset, a structure and a question. */
/** @import { Case } from "../types.js" */
import { changeQuestion, exampleCase } from "../case/changes.js";
import { ANALYSES } from "../case/contract.js";
import { PRESETS } from "../case/presets.js";
import { fill, html, options } from "../lib/dom.js";
import { formatName } from "../lib/format.js";

/** @typedef {(next: Case, notice?: string) => void} Open */

/** The case last seen of each structure, so that a look at another loses nothing. @type {Map<string, Case>} */
const lastCases = new Map();

/**
 * @param {HTMLSelectElement} select
 * @param {Open} open
 */
export function offerPresets(select, open) {
  const groups = [...new Set(PRESETS.map(({ group }) => group))];
  fill(
    select,
    html("option", { value: "", disabled: true }, "Start from an example…"),
    groups.map((label) =>
      html(
        "optgroup",
        { label },
        options(
          PRESETS.filter(({ group }) => group === label).map(({ title }) => [title, title]),
          "",
        ),
      ),
    ),
  );
  select.addEventListener("change", () => {
    const [preset] = PRESETS.filter(({ title }) => title === select.value);
    open(preset.open(), preset.about);
    select.value = preset.title;
  });
}

/** @type {(name: string, values: string[], chosen: string, choose: (value: string) => void) => HTMLElement} */
function segments(name, values, chosen, choose) {
  return html(
    "div",
    { class: "segments", role: "radiogroup", "aria-label": formatName(name) },
    values.map((value) => {
      const onchange = () => {
        choose(value);
        document.getElementById(value)?.focus();
      };
      return html(
        "label",
        {},
        html("input", { type: "radio", class: "unseen", id: value, name, checked: value === chosen, onchange }),
        html("span", {}, value === "path" ? "Load path" : formatName(value)),
      );
    }),
  );
}

/**
 * @param {HTMLElement} holder
 * @param {Case} current
 * @param {Open} open
 */
export function showAnalysis(holder, current, open) {
  const [structure, question] = current.solve.split("/");
  const pairs = ANALYSES.map((solve) => solve.split("/"));
  lastCases.set(structure, current);

  /** @param {string} other */
  function chooseStructure(other) {
    const solve = ANALYSES.includes(`${other}/${question}`) ? `${other}/${question}` : `${other}/bending`;
    const last = lastCases.get(other);
    open(last ?? exampleCase(solve), last ? "" : "These values are an example.");
  }

  /** @param {string} other */
  function chooseQuestion(other) {
    const { next, notice } = changeQuestion(current, `${structure}/${other}`);
    open(next, notice && `${notice} The browser's Back button undoes this.`);
  }

  fill(
    holder,
    segments("structure", [...new Set(pairs.map(([name]) => name))], structure, chooseStructure),
    segments(
      "question",
      pairs.filter(([name]) => name === structure).map(([, name]) => name),
      question,
      chooseQuestion,
    ),
  );
}
