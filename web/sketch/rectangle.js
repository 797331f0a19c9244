/** A rectangle from above, with x to the right and y up. */
/** @import { Case } from "../types.js" */
/** @import { Reading } from "./reading.js" */
import { edgeName, SIDES } from "../case/edges.js";
import { getAt, isBlank } from "../case/tree.js";
import { arrow, ground, label, path, polyline } from "./glyphs.js";

const CENTER = { x: 220, y: 118 };
const ROOM = { width: 270, height: 116 };

/** @param {Reading} read */
function frameOf(read) {
  const ratio = Math.max(0.6, Math.min(read.length("length") / read.length("width") || 1.5, 4));
  const height = Math.min(ROOM.height, ROOM.width / ratio);
  const width = height * ratio;
  /** A point by its fractions of the length and width. @type {(x: number, y: number) => number[]} */
  const at = (x, y) => [CENTER.x + (x - 0.5) * width, CENTER.y - (y - 0.5) * height];
  /**
   * A point by its fraction along a side and its distance outside it.
   * @type {(side: string, along: number, out: number) => [number, number]}
   */
  const beside = (side, along, out) => {
    const end = Number(side[1]);
    const [x, y] = side[0] === "x" ? at(end, along) : at(along, end);
    const away = end ? out : -out;
    return side[0] === "x" ? [x + away, y] : [x, y - away];
  };
  return { at, beside };
}

/** @typedef {ReturnType<typeof frameOf>} Frame */

/**
 * Hatching holds rotation and dashes hold only deflection; a gap or long dashes mean that the edge can slide.
 * @type {(frame: Frame, side: string, name: string) => SVGElement}
 */
function edgeLine({ beside }, side, name) {
  const [from, to] = side === "x1" || side === "y0" ? [0, 1] : [1, 0];
  const hatching = (/** @type {number} */ gap) => ground(...beside(side, from, gap), ...beside(side, to, gap));
  const line = (/** @type {number} */ out) => polyline([beside(side, 0.02, out), beside(side, 0.98, out)]);
  switch (name) {
    case "clamped":
      return path("support", hatching(0));
    case "clamped-sliding":
      return path("support", hatching(3));
    case "pinned":
      return path("support", line(-4));
    case "simply-supported":
      return path("support dashed", line(-4));
    case "guided":
      return path("axis", line(4));
    default:
      return path("support dotted", name === "elastic" ? line(4) : "");
  }
}

/** @type {(read: Reading, frame: Frame, load: string) => SVGElement} */
function inPlaneArrows(read, { beside }, load) {
  let d = "";
  const shear = read.number(`${load}.shear`);
  for (const side of SIDES) {
    const field = `${load}.compression_${side[0]}`;
    const [first, last] = [0, 1].map((end) => read.number(field) || read.number(`${field}.${end}`));
    const peak = Math.max(Math.abs(first), Math.abs(last));
    for (let along = 0; peak && along <= 1; along += 0.125) {
      const size = (first + (last - first) * along) / peak;
      d += arrow(...beside(side, along, 15 + 18 * Math.abs(size)), ...beside(side, along, 15), size);
    }
    for (const along of shear ? [0.08, 0.39, 0.7] : [])
      d += arrow(...beside(side, along, 10), ...beside(side, along + 0.22, 10), side[1] === "1" ? shear : -shear);
  }
  return path(load, d);
}

/** @type {(current: Case, read: Reading, frame: Frame, load: string) => SVGElement[]} */
function transverseMarks({ request }, read, { at }, load) {
  const field = `${load}.pressure`;
  const mark = read.number(field) < 0 ? "m-1 0h2m-1 -1v2" : "m-3 -3l6 6m0 -6l-6 6";
  const marks = isBlank(getAt(request, field))
    ? []
    : [0.25, 0.5, 0.75].flatMap((y) =>
        [0.2, 0.4, 0.6, 0.8].map((x) => `M${at(x, y)}m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0M${at(x, y)}${mark}`),
      );
  const patches = read.items(`${load}.patches`).map((patch) => {
    const [x, y] = [
      ["x", "length"],
      ["y", "width"],
    ].map(([axis, side]) =>
      [0, 1].map((end) => Math.max(0, Math.min(read.length(`${patch}.${axis}.${end}`) / read.length(side) || 0, 1))),
    );
    return path(`${load} patch`, `${polyline([at(x[0], y[0]), at(x[1], y[0]), at(x[1], y[1]), at(x[0], y[1])])}z`);
  });
  return [path(`${load} open`, marks.join("")), ...patches];
}

/**
 * @param {Case} current
 * @param {Reading} read
 */
export function rectangleSketch(current, read) {
  const frame = frameOf(read);
  const { at, beside } = frame;
  const { edges } = current.request;
  const isPerSide = SIDES.some((side) => getAt(edges, side) !== undefined);
  const isPushed = (/** @type {string} */ side) =>
    ["load", "preload"].some((load) => !isBlank(getAt(current.request, `${load}.compression_${side[0]}`)));
  const list = (/** @type {string[][]} */ pairs) =>
    pairs
      .map(([symbol, field]) => read.caption(symbol, field))
      .filter(Boolean)
      .join(",  ");
  return [
    path("body", `${polyline([at(0, 0), at(1, 0), at(1, 1), at(0, 1)])}z`),
    ...SIDES.flatMap((side) => {
      const name = edgeName(isPerSide ? getAt(edges, side) : edges);
      const [x, y] = beside(side, 0.5, isPushed(side) ? 42 : 22);
      const caption = `${side} ${name.replace("-", " ")}`;
      return [
        edgeLine(frame, side, name),
        label(side[0] === "x" ? x + 3 : x, y + 3, caption, "faint", side[0] === "x"),
      ];
    }),
    ...["preload", "load"].flatMap((load) => [
      inPlaneArrows(read, frame, load),
      ...transverseMarks(current, read, frame, load),
    ]),
    label(
      CENTER.x,
      10,
      list([
        ["q", "load.pressure"],
        ["Nx", "load.compression_x"],
        ["Ny", "load.compression_y"],
        ["Nxy", "load.shear"],
        ["F", "load.patches.0.total"],
      ]),
      "load",
    ),
    label(
      CENTER.x,
      236,
      list([
        ["a", "length"],
        ["b", "width"],
        ["t", "section.thickness"],
      ]),
    ),
  ];
}
