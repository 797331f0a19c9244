/** What each named edge holds. */
/** @import { Branch, Tree } from "../types.js" */
import { textAt } from "./tree.js";

/** @type {Map<string, Branch>} */
export const RESTRAINTS = new Map([
  ["clamped", { transverse: "fixed", in_plane: "fixed", rotation: "fixed" }],
  ["clamped-sliding", { transverse: "fixed", in_plane: "free", rotation: "fixed" }],
  ["pinned", { transverse: "fixed", in_plane: "fixed", rotation: "free" }],
  ["simply-supported", { transverse: "fixed", in_plane: "free", rotation: "free" }],
  ["guided", { transverse: "free", in_plane: "fixed", rotation: "fixed" }],
  ["free", { transverse: "free", in_plane: "free", rotation: "free" }],
]);

export const SIDES = ["x0", "x1", "y0", "y1"];

/**
 * The name of an edge, even if it is given by its restraints; "elastic" if it has none, and blank if it is not given.
 * @param {Tree} edge
 */
export function edgeName(edge) {
  if (typeof edge !== "object") return edge && RESTRAINTS.has(edge) ? edge : "";
  const isSame = (/** @type {Branch} */ held) => Object.keys(held).every((way) => held[way] === textAt(edge, way));
  return [...RESTRAINTS].find(([, held]) => isSame(held))?.[0] ?? "elastic";
}

/**
 * What a named edge holds, in words.
 * @param {string} name
 */
export function describeEdge(name) {
  const held = RESTRAINTS.get(name);
  return held ? `deflection ${held.transverse}, in-plane motion ${held.in_plane}, rotation ${held.rotation}` : "";
}
