/** Changes that touch more than one field: of the unit system, the question, or the form of a field. */
/** @import { Branch, Case, Field, Tree } from "../types.js" */
import { exampleRequest } from "./contract.js";
import { RESTRAINTS } from "./edges.js";
import { numberPlaces, spellOut, unitOf } from "./fields.js";
import { caseOf } from "./link.js";
import { getAt, isBareNumber, isBlank, leaves, setAt, textAt } from "./tree.js";

/**
 * Bare numbers get their old unit written out, so the structure stays exactly the same. But where they stand
 * among unit strings and no system was named, they had no meaning yet, and the new system gives them one.
 * @param {Case} current
 * @param {string} system
 */
export function changeUnits(current, system) {
  const { request } = current;
  const old = textAt(request, "units");
  const given = numberPlaces(current).filter(({ path }) => /\d/.test(textAt(request, path)));
  const hadMeaning = old || given.every(({ path }) => isBareNumber(textAt(request, path)));
  if (hadMeaning && (old || "SI") !== (system || "SI"))
    for (const { path, field } of given) setAt(request, path, spellOut(textAt(request, path), unitOf(field, request)));
  request.units = system;
}

/** @param {string} solve */
export function exampleCase(solve) {
  return caseOf(solve, leaves(exampleRequest(solve)));
}

/**
 * The same structure under another question. If none of its loads applies there, the example's stands in, on the
 * example's edge. The notice tells the user all that changed.
 * @param {Case} current
 * @param {string} solve
 */
export function changeQuestion(current, solve) {
  const carried = caseOf(solve, leaves(current.request));
  const { request } = carried;
  const left = carried.strays.map(([path]) => `\`${path}\``).join(", ");
  const notes = left ? [`Left out here: ${left}.`] : [];
  if (isBlank(request.load)) {
    const example = exampleCase(solve);
    changeUnits(example, textAt(request, "units"));
    request.load = example.request.load;
    notes.push("The load is an example.");
    if (request.edge && request.edge !== example.request.edge) {
      request.edge = example.request.edge;
      notes.push(`The edge is now ${request.edge}, to suit it.`);
    }
  }
  return { next: { ...carried, strays: current.strays }, notice: notes.join(" ") };
}

/**
 * A start for a field in another form, which keeps what it can of the value that it had.
 * @param {Field} form
 * @param {Tree} old
 * @returns {Tree}
 */
export function startIn(form, old) {
  const single = typeof old === "string" ? old : "";
  switch (form.kind) {
    case "object":
      return startObject(form, old);
    case "tuple":
      return form.parts.map((part) => startIn(part, old));
    case "list":
      return [startIn(form.parts[0], old)];
    case "constant":
      return form.fallback;
    default:
      return form.carries ? single : "";
  }
}

/**
 * @param {Field} form
 * @param {Tree} old
 * @returns {Branch}
 */
function startObject(form, old) {
  const held = typeof old === "string" && form.title === "springs" && RESTRAINTS.get(old);
  if (held) return { ...held };
  // A solid sheet and a sandwich's face have the same members.
  const sheet = getAt(old, "face") ?? old;
  return Object.fromEntries(
    form.parts.map((part) => {
      if (form.title === "each side") return [part.name, structuredClone(old)];
      if (part.name === "face") return [part.name, startObject(part, sheet)];
      const kept = part.kind === "constant" || form.name === "core" ? undefined : getAt(sheet, part.name);
      return [part.name, structuredClone(kept) ?? startIn(part, old)];
    }),
  );
}
