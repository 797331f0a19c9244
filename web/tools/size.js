/** The tab that finds the value of one field that meets a target. */
/** @import { Answer, Bench, Panel, SizeReply } from "../types.js" */
import { spellOut } from "../case/fields.js";
import { textAt, toJson } from "../case/tree.js";
import { button, card, fill, html } from "../lib/dom.js";
import { figureValue } from "../results/figure-value.js";
import { warningList } from "../results/headline.js";
import {
  jobView,
  jsonBody,
  labelled,
  outputChooser,
  rangeChooser,
  soundAnswer,
  toolForm,
  valueInput,
} from "./parts.js";

/** @type {(bench: Bench) => Panel} */
export function sizePanel(bench) {
  const element = html("div");
  const range = rangeChooser("size");
  const output = outputChooser("size-output");
  const target = valueInput("size-target");
  const job = jobView();
  /** @type {Answer | null} */
  let answer = null;

  /** @type {(reply: SizeReply, input: ReturnType<typeof range.chosen>) => (HTMLElement | false)[]} */
  function present({ value, unit, result }, { path, label, from, unit: bareUnit }) {
    // A membrane force may have been varied as a stress, and a request that names no system may have no bare numbers.
    const isBare = unit === bareUnit && (textAt(bench.current().request, "units") || spellOut(from, unit) !== from);
    const use = () => bench.set(path, isBare ? String(value) : spellOut(String(value), unit));
    return [
      html(
        "dl",
        { class: "headline" },
        html(
          "div",
          {},
          html("dt", {}, label),
          html("dd", { class: "value" }, figureValue({ path: "value", value, unit })),
        ),
      ),
      warningList(result.warnings),
      button("Use this value", use),
    ];
  }

  function run() {
    if (!answer) return;
    const input = range.chosen();
    const body = jsonBody({
      solve: answer.asked.solve,
      request: toJson(answer.asked.request),
      vary: input.path,
      between: toJson([input.from, input.to]),
      target: { [output.chosen().path]: toJson(target.value) },
    });
    job.run("/v1/size", body, async (response) => present(await response.json(), input));
  }

  const form = toolForm(run, [...range.controls, labelled("Until", output.select), labelled("Equals", target)], "Find");
  function refresh() {
    if (answer !== bench.answer()) job.clear();
    answer = soundAnswer(bench, element);
    if (!answer) return;
    range.offer(answer);
    output.offer(answer);
    fill(element, card("Find the value that meets a target", form, job.element));
  }
  return { element, refresh };
}
