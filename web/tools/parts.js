/** What the sweep, size and CSV tools share: labelled controls, and a job with its progress bar. */
/** @import { Answer, Bench } from "../types.js" */
import { faultsOf } from "../api/client.js";
import { runJob } from "../api/jobs.js";
import { numberPlaces, unitOf } from "../case/fields.js";
import { textAt } from "../case/tree.js";
import { button, fill, html, options } from "../lib/dom.js";
import { formatShort, withUnit } from "../lib/format.js";
import { figuresOf } from "../results/figures.js";
import { faultList } from "../results/headline.js";

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export function labelled(label, control) {
  return html("label", {}, html("span", {}, label), control);
}

/**
 * The answer that a tool can build on. Otherwise it is null, and the element says what is missing.
 * @param {Bench} bench
 * @param {HTMLElement} element
 */
export function soundAnswer(bench, element) {
  const answer = bench.answer();
  if (answer && answer.asked.strays.length === 0) return answer;
  fill(
    element,
    html(
      "p",
      { class: "card note" },
      answer ? "First remove the fields under “Also in the link”." : "This needs a solved case.",
    ),
  );
  return null;
}

/** @param {string} id */
export function valueInput(id) {
  return html("input", { id, type: "text", required: true, autocomplete: "off", spellcheck: "false" });
}

/**
 * A choice among the case's numeric fields, with two inputs for a range that starts around the field's value.
 * @param {string} id
 */
export function rangeChooser(id) {
  const [from, to] = [valueInput(`${id}-from`), valueInput(`${id}-to`)];
  const select = html("select", { id: `${id}-field`, onchange: suggest });
  /** @type {{ path: string, label: string, unit: string, text: string }[]} */
  let fields = [];
  /** The value that the range was suggested for. */
  let basis = "";

  function suggest() {
    const { path, text, unit } = fields[select.selectedIndex];
    if (basis === `${path} ${text} ${unit}`) return;
    basis = `${path} ${text} ${unit}`;
    const [, number = "", ownUnit = ""] = text.match(/^([-+.\d]+(?:e[-+]?\d+)?)(.*)$/i) ?? [];
    [from.value, to.value] = [0.5, 2].map((factor) =>
      Number(number) ? formatShort(factor * Number(number), 4) + ownUnit : "",
    );
  }

  return {
    controls: [labelled("Vary", select), labelled("From", from), labelled("To", to)],
    chosen: () => ({ ...fields[select.selectedIndex], from: from.value, to: to.value }),
    /** @param {Answer} answer */
    offer({ asked }) {
      fields = numberPlaces(asked).map(({ path, field, label }) => ({
        path,
        label,
        unit: unitOf(field, asked.request),
        text: textAt(asked.request, path),
      }));
      const kept =
        fields.find(({ path }) => path === select.value) ?? fields.find(({ path }) => path.endsWith("thickness"));
      fill(
        select,
        options(
          fields.map(({ path, label, unit }) => [path, withUnit(label, unit)]),
          kept?.path ?? "",
        ),
      );
      suggest();
    },
  };
}

/**
 * A choice among the numbers of the reply.
 * @param {string} id
 */
export function outputChooser(id) {
  const select = html("select", { id });
  /** @type {{ path: string, label: string, unit: string }[]} */
  let outputs = [];
  return {
    select,
    chosen: () => outputs[select.selectedIndex],
    /** @param {Answer} answer */
    offer(answer) {
      // The last index of a path is not the same from one case to the next.
      outputs = figuresOf(answer).filter(({ path }) => !path.startsWith("path."));
      if ("path" in answer.reply)
        outputs.push({
          path: "dimensionless.deflection_over_thickness",
          label: "Final deflection over thickness",
          unit: "",
        });
      outputs.push({ path: "checks.0.utilization", label: "Worst utilization", unit: "" });
      fill(
        select,
        options(
          outputs.map(({ path, label, unit }) => [path, withUnit(label, unit)]),
          select.value,
        ),
      );
    },
  };
}

/** A place for a job's progress and then its outcome. A new job cancels the one before. */
export function jobView() {
  const element = html("div", { class: "outcome", "aria-live": "polite" });
  let running = new AbortController();
  return {
    element,
    clear() {
      running.abort();
      running = new AbortController();
      fill(element);
    },
    /**
     * @param {string} url
     * @param {Blob} body
     * @param {(response: Response) => Promise<(HTMLElement | false)[]>} present
     */
    async run(url, body, present) {
      this.clear();
      const mine = running;
      const bar = html("progress", { "aria-label": "Progress" });
      const count = html("span", { "aria-live": "off" });
      const progress = html("div", { class: "progress" }, bar, count);
      const cancel = button("Cancel", () => mine.abort());
      fill(element, progress);
      progress.append(cancel);
      const outcome = await runJob(
        url,
        body,
        ({ done, total }) => {
          Object.assign(bar, { max: total, value: done });
          count.textContent = `${done} of ${total}`;
        },
        mine.signal,
      )
        .then(present)
        .catch((error) => [faultList(faultsOf(error))]);
      cancel.remove();
      if (mine === running) fill(element, bar.max > 1 && progress, outcome);
    },
  };
}

/** @param {object} value */
export function jsonBody(value) {
  return new Blob([JSON.stringify(value)], { type: "application/json" });
}

/**
 * @param {string} label
 * @param {string} name
 * @param {() => Blob | Promise<Blob>} content
 */
export function downloadButton(label, name, content) {
  return button(label, async () => {
    const href = URL.createObjectURL(await content());
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

/**
 * @param {() => void} submit
 * @param {HTMLElement[]} controls
 * @param {string} action
 */
export function toolForm(submit, controls, action) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    submit();
  };
  return html("form", { class: "tool", onsubmit }, controls, html("button", { class: "primary" }, action));
}

/**
 * For a spreadsheet. The cells are the API's own paths and values that it has accepted.
 * @param {unknown[][]} rows
 */
export function csvFile(rows) {
  const quote = (/** @type {unknown} */ cell) => {
    const text = Array.isArray(cell) ? cell.join(" ") : String(cell ?? "");
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return new Blob(["\uFEFF", ...rows.map((row) => `${row.map(quote).join(",")}\r\n`)], { type: "text/csv" });
}
