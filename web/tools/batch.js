/** The tab that takes a CSV of cases and gives it back with results. */
/** @import { Bench, Case, Panel } from "../types.js" */
import { numberPlaces, unitOf } from "../case/fields.js";
import { encodeQuery } from "../case/link.js";
import { isBareNumber, leaves, textAt } from "../case/tree.js";
import { card, fill, html, prose } from "../lib/dom.js";
import { csvFile, downloadButton } from "./files.js";
import { jobView } from "./job-view.js";

const PREVIEW_LINES = 12;

/**
 * The case as a table of one row, with the unit of each bare number in its header.
 * @param {Case} asked
 */
function template(asked) {
  const units = new Map(numberPlaces(asked).map(({ path, field }) => [path, unitOf(field, asked.request)]));
  const cells = leaves(asked.request).filter(([path]) => path !== "units");
  const header = cells.map(([path, text]) =>
    units.get(path) && isBareNumber(text) ? `${path} [${units.get(path)}]` : path,
  );
  return csvFile([
    ["id", ...header],
    ["case 1", ...cells.map(([, text]) => text)],
  ]);
}

/**
 * The reply's bytes go to the download untouched, in the dialect and encoding of the file that was sent.
 * @param {Response} response
 * @param {string} name
 */
async function present(response, name) {
  const result = await response.blob();
  const start = new Uint8Array(await result.slice(0, 16384).arrayBuffer());
  // Some browsers leave the charset out of a blob's type.
  const type = response.headers.get("Content-Type") ?? "";
  const charset = start[0] === 0xfe ? "utf-16be" : type.match(/charset=([\w-]+)/)?.[1];
  const lines = new TextDecoder(charset).decode(start).split(/\r\n?|\n/);
  return [
    html(
      "p",
      {},
      downloadButton("Download the results", `${name.replace(/\.\w+$/, "")}-results.csv`, result),
      " ",
      prose("Read the `warnings` and `error` columns: a bad row does not stop the others."),
    ),
    html("pre", { tabindex: 0 }, lines.slice(0, PREVIEW_LINES).join("\n"), lines.length > PREVIEW_LINES + 1 && "\n…"),
  ];
}

/** @param {(file: File | undefined) => void} take */
function dropZone(take) {
  function onchange() {
    take(picker.files?.[0]);
    picker.value = "";
  }
  /** @param {DragEvent} event */
  function drag(event) {
    event.preventDefault();
    zone.classList.toggle("over", event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer?.files[0]);
  }
  const picker = html("input", { id: "csv-file", type: "file", class: "unseen", accept: ".csv,.tsv,.txt", onchange });
  const words = html("span", {}, html("b", {}, "Drop a CSV here"), " or choose a file");
  const zone = html("label", { class: "drop-zone", ondragover: drag, ondragleave: drag, ondrop: drag }, picker, words);
  return zone;
}

/** @param {Case} current */
function instructions({ solve, request }) {
  return prose(
    `Each row is one case of \`${solve}\`, under headers such as \`section.thickness [mm]\`. ` +
      `Bare numbers and the results are in the system \`${textAt(request, "units") || "SI"}\`. ` +
      "Nothing else is taken from the form.",
  );
}

/** @type {(bench: Bench) => Panel} */
export function batchPanel(bench) {
  const job = jobView();
  const lead = html("div");
  const zone = dropZone((file) => {
    if (!file) return;
    const { solve, request } = bench.current();
    const url = `/v1/batch?${encodeQuery(leaves({ solve, units: request.units }))}`;
    job.run(url, new Blob([file], { type: "text/csv" }), (response) => present(response, file.name));
  });

  function refresh() {
    const asked = bench.answer()?.asked;
    const example = asked && downloadButton("Download this case as a template", "cases.csv", template(asked));
    fill(lead, html("p", {}, instructions(bench.current())), example);
  }
  return { element: card("Solve a table of cases", lead, zone, job.element), refresh };
}
