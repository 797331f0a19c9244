/** Calls to the API. */
/** @import { Case, Fault, Reply } from "../types.js" */
import { queryOf } from "../case/link.js";
import { toJson } from "../case/tree.js";
import { askForKey, storedKey } from "./key.js";

/** A call that gave no answer, with every fault that the server found. */
export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => fault.detail).join(" "));
    this.faults = faults;
  }
}

/**
 * @param {string} code
 * @param {string} detail
 */
export function refusal(code, detail) {
  return new Refusal([{ pointer: "", code, detail }]);
}

/**
 * The faults behind whatever a call threw.
 * @param {unknown} error
 */
export function faultsOf(error) {
  if (error instanceof Refusal) return error.faults;
  return refusal("unreachable", `No reply came from the server (${error}). Check that it is running.`).faults;
}

/**
 * Like fetch, but it sends the key, asks for one on 401, and throws a Refusal unless the call succeeds.
 * @param {string} url
 * @param {Omit<RequestInit, "headers"> & { headers?: Record<string, string> }} init
 * @returns {Promise<Response>}
 */
export async function call(url, init = {}) {
  const key = storedKey();
  const headers = { ...init.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const response = await fetch(url, { ...init, headers });
  if (response.ok) return response;
  if (response.status === 401 && (await askForKey())) return call(url, init);
  const problem = await response.json().catch(() => null);
  throw problem?.errors ? new Refusal(problem.errors) : refusal("http", `The server answered ${response.status}.`);
}

/**
 * @param {Case} asked
 * @param {AbortSignal} signal
 * @returns {Promise<Reply>}
 */
export async function solve(asked, signal) {
  // Only a query can hold strays, such as a field that is given twice.
  const response = asked.strays.length
    ? await call(`/v1/${asked.solve}?${queryOf(asked)}`, { signal })
    : await call(`/v1/${asked.solve}`, { method: "POST", body: JSON.stringify(toJson(asked.request)), signal });
  return response.json();
}
