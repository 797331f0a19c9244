/** The named edges, each drawn, since a wrong one changes the answer severalfold. */
/** @import { Field } from "../types.js" */
/** @import { Editor } from "./controls.js" */
import { EDGE_NAMES } from "../case/contract.js";
import { describeEdge } from "../case/edges.js";
import { textAt } from "../case/tree.js";
import { html, svg } from "../lib/dom.js";
import { formatName } from "../lib/format.js";
import { support } from "../sketch/glyphs.js";

/** @param {string} name */
function icon(name) {
  return svg(
    "svg",
    { class: "drawing", viewBox: "-54 -24 80 54", "aria-hidden": "true" },
    svg("rect", { class: "body", x: -50, y: -4, width: 50, height: 8 }),
    support(name, 0, 0, 1, 4),
  );
}

/**
 * @param {Editor} editor
 * @param {Field} field
 * @param {string} path
 */
export function edgePicker(editor, field, path) {
  const chosen = textAt(editor.request, path) || field.fallback;
  return html(
    "div",
    { class: "edges", role: "radiogroup", "aria-label": field.title },
    EDGE_NAMES.map((name) =>
      html(
        "label",
        { title: describeEdge(name), "data-help": `${formatName(name)}: ${describeEdge(name)}.` },
        html("input", {
          type: "radio",
          class: "unseen",
          id: `field-${path}-${name}`,
          name: path,
          value: name,
          checked: name === chosen,
          onchange: () => editor.type(path, name),
        }),
        html("span", {}, icon(name), formatName(name)),
      ),
    ),
  );
}
