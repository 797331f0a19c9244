/** The tab that solves the case over a range of one field. */
/** @import { Bench, Panel, SweepReply } from "../types.js" */
import { toJson } from "../case/tree.js";
import { html, prose, table } from "../lib/dom.js";
import { formatName, formatNumber, withUnit } from "../lib/format.js";
import { chart } from "../plots/chart.js";
import { inputChooser, labelled, outputChooser } from "./choosers.js";
import { csvFile, downloadButton } from "./files.js";
import { studyPanel } from "./study.js";

/** @typedef {[input: number, output: number | null, warnings: string[], error: string | null]} Row */

/** @param {Row} row */
function cells([input, output, warnings, error]) {
  const remarks = error ?? warnings.map(formatName).join(", ");
  return [formatNumber(input), formatNumber(output), html("small", {}, prose(remarks))];
}

/**
 * @param {SweepReply} reply
 * @param {string[]} labels Of the input and the output.
 */
function outcome({ columns, units, rows }, labels) {
  const cases = /** @type {Row[]} */ (rows);
  const [xAxis, yAxis] = labels.map((label, column) => ({ label, unit: units[column] }));
  const x = cases.map(([input]) => input);
  const warned = cases.map(([, output, warnings]) => (warnings.length ? output : null));
  const plot = chart(xAxis, yAxis, [
    { label: yAxis.label, x, y: cases.map(([, output]) => output) },
    { label: "With a warning", style: "marks", x, y: warned },
  ]);
  const header = columns.map((name, column) => (units[column] ? `${name} [${units[column]}]` : name));
  const download = downloadButton("Download CSV", "sweep.csv", csvFile([header, ...rows]));
  const headings = [withUnit(xAxis.label, xAxis.unit), withUnit(yAxis.label, yAxis.unit), "Remarks"];
  return [
    html("div", { class: "cards" }, html("div", {}, plot, download), table(headings, cases.map(cells), "numbers")),
  ];
}

/** @type {(bench: Bench) => Panel} */
export function sweepPanel(bench) {
  const input = inputChooser("sweep");
  const output = outputChooser("sweep-output");
  const count = html("input", { id: "sweep-count", type: "number", required: true, min: 2, max: 1000, value: 16 });
  return studyPanel(bench, {
    title: "Solve over a range of one field",
    action: "Sweep",
    url: "/v1/sweep",
    choosers: [input, output],
    controls: [...input.controls, labelled("Cases", count), labelled("Show", output.select)],
    prepare() {
      const [{ path, label, from, to }, shown] = [input.chosen(), output.chosen()];
      return {
        members: { vary: { [path]: toJson({ from, to, count: count.value }) }, select: [shown.path] },
        present: async (response) => outcome(await response.json(), [label, shown.label]),
      };
    },
  });
}
