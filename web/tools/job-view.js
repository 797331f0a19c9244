/** A place for a job's progress bar, and then its outcome. */
/** @import { Job } from "../types.js" */
import { faultsOf } from "../api/client.js";
import { runJob } from "../api/jobs.js";
import { button, fill, html } from "../lib/dom.js";
import { faultList } from "../results/headline.js";

/** @typedef {(response: Response) => Promise<(HTMLElement | false)[]>} Present */

export function jobView() {
  const element = html("div", { class: "outcome", "aria-live": "polite" });
  let running = new AbortController();

  /** Cancels the job, if one is running. */
  function clear() {
    running.abort();
    running = new AbortController();
    fill(element);
  }

  /** @type {(url: string, body: Blob, present: Present) => Promise<void>} */
  async function run(url, body, present) {
    clear();
    const mine = running;
    const bar = html("progress", { "aria-label": "Progress" });
    const count = html("span", { "aria-live": "off" });
    const cancel = button("Cancel", () => mine.abort());
    const progress = html("div", { class: "progress" }, bar, count, cancel);
    const showProgress = (/** @type {Job["progress"]} */ { done, total }) => {
      Object.assign(bar, { max: total, value: done });
      count.textContent = `${done} of ${total}`;
    };
    fill(element, progress);
    const outcome = await runJob(url, body, showProgress, mine.signal)
      .then(present)
      .catch((error) => [faultList(faultsOf(error))]);
    cancel.remove();
    if (mine === running) fill(element, bar.max > 1 && progress, outcome);
  }

  return { element, clear, run };
}
