/** The cases that the page offers as a start. */
import { caseOf } from "./link.js";
import { leaves } from "./tree.js";

/**
 * @typedef {object} Preset
 * @property {string} group
 * @property {string} title
 * @property {string} about
 * @property {string} solve
 * @property {object | string} request The request, or the address of a file that holds it.
 */

/** @param {string} url */
async function fetchJson(url) {
  return (await fetch(url)).json();
}

/** @type {Preset[]} */
const listed = await fetchJson("/web/presets.json");

export const PRESETS = await Promise.all(
  listed.map(async ({ request, ...preset }) => {
    const entries = leaves(typeof request === "string" ? await fetchJson(request) : request);
    return { ...preset, open: () => caseOf(preset.solve, entries) };
  }),
);
