/** Runs a call as a job, so that it can report progress and be cancelled. */
/** @import { Job } from "../types.js" */
import { call, refusal } from "./client.js";

const FIRST_WAIT_MS = 30;
const LONGEST_WAIT_MS = 400;

/**
 * Resolves to what the plain call would have given.
 * @param {string} url
 * @param {Blob} body Its type is sent as the Content-Type.
 * @param {(progress: Job["progress"]) => void} onProgress
 * @param {AbortSignal} cancel
 */
export async function runJob(url, body, onProgress, cancel) {
  /** @type {Job} */
  let job = await (await call(url, { method: "POST", body, headers: { Prefer: "respond-async" } })).json();
  const place = `/v1/jobs/${job.id}`;
  for (let wait = FIRST_WAIT_MS; job.status === "queued" || job.status === "running"; wait *= 1.5) {
    onProgress(job.progress);
    await new Promise((resolve) => setTimeout(resolve, Math.min(wait, LONGEST_WAIT_MS)));
    job = await (await call(place, { method: cancel.aborted ? "DELETE" : "GET" })).json();
  }
  if (job.status === "cancelled") throw refusal("cancelled", "Cancelled.");
  onProgress(job.progress);
  return call(`${place}/result`);
}
