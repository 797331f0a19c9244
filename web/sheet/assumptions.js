/** The theory behind an answer, in the sentences that a checker needs. */
/** @import { Case } from "../types.js" */
import { isRectangle } from "../case/contract.js";
import { textAt } from "../case/tree.js";

/** @param {Case} asked */
function sectionTheory({ request }) {
  const type = textAt(request, "section.type");
  if (type === "sandwich")
    return "Two equal faces carry membrane force only, on a core that carries only transverse shear (Reissner).";
  if (type === "orthotropic")
    return "The section is given by its stiffnesses, with its axes along x and y, so no stress is computed.";
  return textAt(request, "section.shear_deformation") === "true"
    ? "The section is solid and isotropic, and deforms in transverse shear (Mindlin, with the factor 5/6)."
    : "The section is solid, isotropic and thin: transverse shear deformation is ignored (Kirchhoff).";
}

/** @param {Case} asked */
function questionTheory({ solve, request }) {
  const large = "Deflections may be large, but rotations stay moderate (von Kármán).";
  if (textAt(request, "theory") === "linear")
    return "Deflections are small: the load takes one step on the stiffness of the preloaded state.";
  if (solve.endsWith("bending")) return `${large} The load rises slowly from zero.`;
  if (solve.endsWith("path")) return `${large} The load is scaled by a factor along the symmetric path.`;
  const critical = "The critical load is the first elastic loss of stability as the load is scaled by a factor.";
  return isRectangle(solve)
    ? `${critical} The plate is perfectly flat, the membrane field is as given, and no post-buckling strength counts.`
    : `${critical} There is no imperfection but any that is listed.`;
}

/** @param {Case} asked */
function shapeTheory({ solve }) {
  if (isRectangle(solve)) return "x runs along the length and y along the width, from a corner.";
  const symmetry = "The structure and its load are symmetric about the axis.";
  return solve.startsWith("circular-plate/") ? symmetry : `${symmetry} The shell is shallow, with its apex up.`;
}

/** @param {Case} asked */
export function assumptionsOf(asked) {
  return [
    "The material is linear elastic and the load static. Loads not listed are zero, and self-weight is not added.",
    sectionTheory(asked),
    questionTheory(asked),
    shapeTheory(asked),
    "An edge that is held cannot lift off, and a foundation or ring support also holds in tension.",
    "Pressure, forces and deflection are positive downward, moments sagging, and stresses in tension.",
    "No safety factor is applied to any load or strength.",
  ];
}
