/** The frame of a tab that builds on the solved case, as a sweep and a sizing do. */
/** @import { Answer, Bench, Panel } from "../types.js" */
/** @import { Present } from "./job-view.js" */
import { toJson } from "../case/tree.js";
import { card, fill, html } from "../lib/dom.js";
import { jobView } from "./job-view.js";

/**
 * @typedef {object} Study
 * @property {string} title
 * @property {string} action The label of its button.
 * @property {string} url
 * @property {{ offer: (answer: Answer) => void }[]} choosers
 * @property {HTMLElement[]} controls
 * @property {() => { members: object, present: Present }} prepare What the call adds to `solve` and `request`.
 */

/**
 * The answer, if its request can be sent as JSON. Otherwise null, and the element says what is missing.
 * @param {Bench} bench
 * @param {HTMLElement} element
 */
export function soundAnswer(bench, element) {
  const answer = bench.answer();
  if (answer?.asked.strays.length === 0) return answer;
  const reason = answer ? "First remove the fields under “Also in the link”." : "This needs a solved case.";
  fill(element, html("p", { class: "card note" }, reason));
  return null;
}

/** @type {(bench: Bench, study: Study) => Panel} */
export function studyPanel(bench, { title, action, url, choosers, controls, prepare }) {
  const element = html("div");
  const job = jobView();
  /** @type {Answer | null} */
  let answer = null;

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    if (!answer) return;
    const { members, present } = prepare();
    const body = JSON.stringify({ solve: answer.asked.solve, request: toJson(answer.asked.request), ...members });
    job.run(url, new Blob([body], { type: "application/json" }), present);
  }

  const form = html("form", { class: "tool", onsubmit }, controls, html("button", { class: "primary" }, action));
  function refresh() {
    if (answer && answer === bench.answer()) return;
    job.clear();
    answer = soundAnswer(bench, element);
    if (!answer) return;
    for (const chooser of choosers) chooser.offer(answer);
    fill(element, card(title, form, job.element));
  }
  return { element, refresh };
}
