/** The tab that solves the case over a range of one field. */
/** @import { Answer, Bench, Panel, SweepReply } from "../types.js" */
import { toJson } from "../case/tree.js";
import { card, fill, html, prose, table } from "../lib/dom.js";
import { formatName, formatNumber, withUnit } from "../lib/format.js";
import { chart } from "../plots/chart.js";
import {
  csvFile,
  downloadButton,
  jobView,
  jsonBody,
  labelled,
  outputChooser,
  rangeChooser,
  soundAnswer,
  toolForm,
} from "./parts.js";

/**
 * @param {SweepReply} reply Its columns are the input, the output, `warnings` and `error`.
 * @param {string[]} labels Of the input and the output.
 */
function present({ columns, units, rows }, labels) {
  const cases = /** @type {[number, number | null, string[], string | null][]} */ (rows);
  const [xAxis, yAxis] = labels.map((label, column) => ({ label, unit: units[column] }));
  const x = cases.map(([input]) => input);
  const plot = chart(xAxis, yAxis, [
    { label: yAxis.label, x, y: cases.map(([, output]) => output) },
    {
      label: "With a warning",
      style: "marks",
      x,
      y: cases.map(([, output, warnings]) => (warnings.length ? output : null)),
    },
  ]);
  const headings = [xAxis, yAxis].map(({ label, unit }) => withUnit(label, unit));
  const listed = table(
    [...headings, "Remarks"],
    cases.map(([input, output, warnings, error]) => [
      formatNumber(input),
      formatNumber(output),
      html("small", {}, prose(error ?? warnings.map(formatName).join(", "))),
    ]),
    "numbers",
  );
  const header = columns.map((name, column) => (units[column] ? `${name} [${units[column]}]` : name));
  return [
    html(
      "div",
      { class: "cards" },
      html(
        "div",
        {},
        plot,
        downloadButton("Download CSV", "sweep.csv", () => csvFile([header, ...rows])),
      ),
      listed,
    ),
  ];
}

/** @type {(bench: Bench) => Panel} */
export function sweepPanel(bench) {
  const element = html("div");
  const range = rangeChooser("sweep");
  const output = outputChooser("sweep-output");
  const count = html("input", { id: "sweep-count", type: "number", required: true, min: 2, max: 1000, value: 16 });
  const job = jobView();
  /** @type {Answer | null} */
  let answer = null;

  function run() {
    if (!answer) return;
    const [input, shown] = [range.chosen(), output.chosen()];
    const body = jsonBody({
      solve: answer.asked.solve,
      request: toJson(answer.asked.request),
      vary: { [input.path]: toJson({ from: input.from, to: input.to, count: count.value }) },
      select: [shown.path],
    });
    job.run("/v1/sweep", body, async (response) => present(await response.json(), [input.label, shown.label]));
  }

  const form = toolForm(run, [...range.controls, labelled("Cases", count), labelled("Show", output.select)], "Sweep");
  function refresh() {
    if (answer !== bench.answer()) job.clear();
    answer = soundAnswer(bench, element);
    if (!answer) return;
    range.offer(answer);
    output.offer(answer);
    fill(element, card("Solve over a range of one field", form, job.element));
  }
  return { element, refresh };
}
