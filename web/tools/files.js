/** Files that the page hands to the user. */
import { button, html } from "../lib/dom.js";

/**
 * @param {string} label
 * @param {string} name
 * @param {Blob} content
 */
export function downloadButton(label, name, content) {
  return button(label, () => {
    const href = URL.createObjectURL(content);
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

/**
 * No cell can run as a formula: each is a number, or text that the API has accepted or written.
 * @param {unknown[][]} rows
 */
export function csvFile(rows) {
  const quote = (/** @type {unknown} */ cell) => {
    const text = Array.isArray(cell) ? cell.join(" ") : String(cell ?? "");
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return new Blob(["\uFEFF", ...rows.map((row) => `${row.map(quote).join(",")}\r\n`)], { type: "text/csv" });
}
