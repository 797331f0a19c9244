/** The sheet's table of inputs, with the defaults filled in. */
/** @import { Branch, Case, Field, Tree } from "../types.js" */
/** @import { Row } from "../form/layout.js" */
import { describeEdge } from "../case/edges.js";
import { spellOut, unitOf, variantOf } from "../case/fields.js";
import { getAt, isBlank, textAt } from "../case/tree.js";
import { groupedRows, hasHole } from "../form/layout.js";
import { html, table } from "../lib/dom.js";
import { formatUnit } from "../lib/format.js";

/**
 * A value in words, each number with its unit.
 * @param {Field} field
 * @param {Tree} value
 * @param {Branch} request
 * @returns {string}
 */
function describe(field, value, request) {
  const within = (/** @type {Field} */ part, /** @type {string} */ name) => describe(part, getAt(value, name), request);
  switch (field.kind) {
    case "variants":
      return describe(variantOf(field, value), value, request);
    case "object":
      return field.parts
        .map((part) => `${part.title}: ${within(part, part.name)}`)
        .join(field.title === "each side" ? "\n" : ", ");
    case "tuple": {
      const [first, second] = field.parts.map((part) => within(part, part.name));
      return field.parts[0].title ? `(${first}, ${second})` : `${first} to ${second}`;
    }
    case "list":
      return Object.keys(value ?? [])
        .filter((index) => !isBlank(getAt(value, index)))
        .map((index) => within(field.parts[0], index))
        .join("; ");
    case "flag":
      return value === "true" ? "yes" : "no";
    default: {
      const text = String(value ?? "");
      const held = field.kind === "choice" && describeEdge(text);
      return held ? `${text} (${held})` : formatUnit(spellOut(text, unitOf(field, request)));
    }
  }
}

/** @type {(asked: Case, row: Row) => (string | HTMLElement)[][]} */
function inputRow(asked, { path, field, heading }) {
  const { request } = asked;
  const name = [heading ? `${heading} › ${field.title}` : field.title, html("code", {}, path)];
  if (path === "section")
    return [[...name, textAt(request, "section.type") || "solid", textAt(request, "section.type") ? "" : "default"]];
  const value = getAt(request, path);
  if (!isBlank(value)) return [[...name, describe(field, value, request), ""]];
  const isMoot = hasHole(asked) ? path === "inner_radius" : path === "inner_edge" || path === "hole";
  return field.fallback === undefined || isMoot ? [] : [[...name, describe(field, field.fallback, request), "default"]];
}

/** @param {Case} asked */
export function inputTable(asked) {
  const rows = groupedRows(asked).flatMap((group) => group.rows.flatMap((row) => inputRow(asked, row)));
  const strays = asked.strays.map(([path, text]) => ["From the link", html("code", {}, path), text, ""]);
  return table(["Input", "Field", "Value", ""], [...rows, ...strays], "inputs");
}
