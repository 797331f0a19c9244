/** The tab that finds the value of one field that meets a target. */
/** @import { Bench, Panel, SizeReply } from "../types.js" */
import { spellOut } from "../case/fields.js";
import { isBareNumber, toJson } from "../case/tree.js";
import { button, html } from "../lib/dom.js";
import { figureValue } from "../results/figure-value.js";
import { warningList } from "../results/headline.js";
import { inputChooser, labelled, outputChooser, valueInput } from "./choosers.js";
import { studyPanel } from "./study.js";

/**
 * @param {Bench} bench
 * @param {SizeReply} reply
 * @param {{ path: string, label: string, from: string, to: string }} varied
 */
function outcome(bench, { value, unit, result }, { path, label, from, to }) {
  // Ends with units may be of another kind than a bare number: a stress for a membrane force.
  const text = isBareNumber(from) && isBareNumber(to) ? String(value) : spellOut(String(value), unit);
  const figure = html("dd", { class: "value" }, figureValue({ path: "value", value, unit }));
  return [
    html("dl", { class: "headline" }, html("div", {}, html("dt", {}, label), figure)),
    warningList(result.warnings),
    button("Use this value", () => bench.set(path, text)),
  ];
}

/** @type {(bench: Bench) => Panel} */
export function sizePanel(bench) {
  const input = inputChooser("size");
  const output = outputChooser("size-output");
  const target = valueInput("size-target");
  return studyPanel(bench, {
    title: "Find the value that meets a target",
    action: "Find",
    url: "/v1/size",
    choosers: [input, output],
    controls: [...input.controls, labelled("Until", output.select), labelled("Equals", target)],
    prepare() {
      const varied = input.chosen();
      return {
        members: {
          vary: varied.path,
          between: toJson([varied.from, varied.to]),
          target: { [output.chosen().path]: toJson(target.value) },
        },
        present: async (response) => outcome(bench, await response.json(), varied),
      };
    },
  });
}
