/** The form: the groups of fields, each with its rarer ones folded away. */
/** @import { Case, Entry, Tree } from "../types.js" */
/** @import { Editor } from "./controls.js" */
/** @import { Row } from "./layout.js" */
import { changeUnits } from "../case/changes.js";
import { requestField } from "../case/contract.js";
import { setAt } from "../case/tree.js";
import { button, fill, html, prose } from "../lib/dom.js";
import { choiceControl, fieldRow, variantSelect } from "./controls.js";
import { groupedRows } from "./layout.js";

/**
 * @param {Editor} editor
 * @param {Row[]} rows
 */
function rowElements(editor, rows) {
  return rows.flatMap(({ field, path, heading }, index) => [
    heading && heading !== rows[index - 1]?.heading && html("h3", {}, heading),
    fieldRow(editor, field, path),
  ]);
}

/**
 * @param {Editor} editor
 * @param {{ title: string, rows: Row[] }} group
 * @param {Set<string>} unfolded The titles of the groups whose rarer fields are in view.
 */
function groupElement(editor, { title, rows }, unfolded) {
  const section = rows.find((row) => row.path === "section");
  const rare = rows.filter((row) => !row.isCommon);
  const names = [
    ...new Set(rare.map((row) => (row.path.startsWith("section.") || !row.heading ? row.field.title : row.heading))),
  ].join(", ");
  const fold = html(
    "details",
    {
      open: unfolded.has(title),
      ontoggle: () => (fold.open ? unfolded.add(title) : unfolded.delete(title)),
    },
    html("summary", {}, "More ", html("span", {}, names)),
    rowElements(editor, rare),
  );
  return html(
    "section",
    { class: "group", "data-path": title.toLowerCase() },
    html("header", {}, html("h2", {}, title), section && variantSelect(editor, section.field, section.path)),
    rowElements(
      editor,
      rows.filter((row) => row.isCommon && row !== section),
    ),
    rare.length > 0 && fold,
  );
}

/**
 * @param {Entry[]} strays
 * @param {(stray: Entry) => void} remove
 */
function strayGroup(strays, remove) {
  return (
    strays.length > 0 &&
    html(
      "section",
      { class: "group strays" },
      html("header", {}, html("h2", {}, "Also in the link")),
      strays.map((stray) =>
        html(
          "div",
          { class: "row", "data-path": stray[0] },
          html("code", {}, stray.join(" = ")),
          button("Remove", () => remove(stray), { class: "small" }),
        ),
      ),
    )
  );
}

/**
 * Shows the API's name and description of the field that has the focus.
 * @param {HTMLElement} form
 * @param {HTMLElement} hint
 */
export function explainFields(form, hint) {
  form.addEventListener("focusin", ({ target }) => {
    const closest = (/** @type {string} */ name) =>
      /** @type {Element} */ (target).closest(`[${name}]`)?.getAttribute(name);
    const help = closest("data-help")?.split("\n")[0];
    if (help) fill(hint, html("code", {}, closest("data-path")), " ", prose(help));
  });
}

/**
 * Fills the form with controls that edit the case in place. Gives a function that sets a field from outside.
 * @param {HTMLElement} form
 * @param {Case} current
 * @param {() => void} onEdit
 */
export function showForm(form, current, onEdit) {
  const unfolded = new Set();
  /** @type {Editor} */
  const editor = {
    request: current.request,
    earlier: new Map(),
    type(path, value) {
      setAt(current.request, path, value);
      onEdit();
    },
    reshape(path, value) {
      setAt(current.request, path, value);
      redraw(path);
    },
  };
  /** @type {(path: string, system: Tree) => void} */
  const setUnits = (path, system) => {
    changeUnits(current, String(system));
    editor.earlier.clear();
    redraw(path);
  };
  const removeStray = (/** @type {Entry} */ stray) => {
    current.strays = current.strays.filter((other) => other !== stray);
    redraw("units");
  };

  function draw() {
    const [units] = requestField(current.solve).parts.filter((field) => field.name === "units");
    fill(
      form,
      html(
        "div",
        { class: "row", "data-path": "units", "data-help": units.help },
        html("label", { for: "field-units" }, units.title),
        choiceControl({ ...editor, type: setUnits }, units, "units"),
      ),
      strayGroup(current.strays, removeStray),
      groupedRows(current).map((group) => groupElement(editor, group, unfolded)),
    );
  }

  /** @param {string} path The field that takes the focus, unless the control that had it is still there. */
  function redraw(path) {
    const focused = document.activeElement?.id;
    draw();
    ((focused && document.getElementById(focused)) || document.getElementById(`field-${path}`))?.focus();
    onEdit();
  }

  draw();
  return editor.reshape;
}
