/** A round structure in section through its axis. Rise and thickness are exaggerated. */
/** @import { Case } from "../types.js" */
/** @import { Reading } from "./reading.js" */
import { edgeName } from "../case/edges.js";
import { isBlank, textAt } from "../case/tree.js";
import { arrow, dimension, ground, label, path, polyline, spring, support } from "./glyphs.js";

const AXIS = 220;
const RADIUS = 160;
const BASE = 138;
const SIDES = [-1, 1];

/** @type {(from: number, to: number, count: number) => number[]} */
function spread(from, to, count) {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/**
 * Places on the drawing, as functions of x = r / radius.
 * @param {Case} current
 * @param {Reading} read
 */
function outlineOf({ solve, request }, read) {
  const radius = read.length("radius") || read.length("diameter") / 2;
  const fraction = (/** @type {string} */ at) => read.length(at) / radius;
  const hole = Math.max(0, Math.min(fraction("inner_radius") || fraction("inner_diameter") / 2 || 0, 0.9));
  const isSandwich = textAt(request, "section.type") === "sandwich";

  /** A profile scaled to a peak of 1. @param {string} at */
  const shape = (at) => {
    const peak = Math.max(...spread(hole, 1, 41).map((x) => Math.abs(read.profile(at, x, radius))));
    return (/** @type {number} */ x) => read.profile(at, x, radius) / peak || 0;
  };
  const thickness = shape(isSandwich ? "section.core.thickness" : "section.thickness");
  const height = (/** @type {number} */ x) =>
    solve.startsWith("spherical") ? 1 - x * x : solve.startsWith("shallow") ? (1 - x) / (1 - hole) : 0;
  const isFlat = height(hole) === 0;
  const middle = (/** @type {number} */ x) => BASE - (isFlat ? 16 : 42 * height(x));
  const half = (/** @type {number} */ x) => (isSandwich ? 9 : 5) * Math.max(Math.min(thickness(x) || 1, 1), 0.2);
  return {
    hole,
    fraction,
    shape,
    isSandwich,
    middle,
    half,
    top: (/** @type {number} */ x) => middle(x) - half(x),
    bottom: (/** @type {number} */ x) => middle(x) + half(x),
    isClosed: hole > 0 && textAt(request, "hole") === "closed",
  };
}

/** @typedef {ReturnType<typeof outlineOf>} Outline */

/** @type {(side: number, x: number) => number} */
function across(side, x) {
  return AXIS + side * RADIUS * x;
}

/** @param {Outline} outline */
function body({ hole, top, bottom, isSandwich, isClosed }) {
  const spans = hole ? [spread(-1, -hole, 41), spread(hole, 1, 41)] : [spread(-1, 1, 81)];
  const parts = spans.flatMap((span) => {
    const [upper, lower] = [top, bottom].map((face) => span.map((x) => [across(1, x), face(Math.abs(x))]));
    return [
      path(isSandwich ? "core" : "body", `${polyline([...upper, ...[...lower].reverse()])}z`),
      isSandwich && path("face", polyline(upper) + polyline(lower)),
    ];
  });
  const hub = `M${across(-1, hole)} ${top(hole) - 4}H${across(1, hole)}V${bottom(hole) + 4}H${across(-1, hole)}z`;
  return [...parts, isClosed && path("hub", hub)];
}

/** @type {(current: Case, read: Reading, outline: Outline) => (SVGElement | false)[]} */
function supports({ request }, read, { hole, fraction, middle, half, bottom, isClosed }) {
  const inner = edgeName(request.inner_edge);
  const rings = read
    .items("ring_supports")
    .map(fraction)
    .filter((x) => x >= 0 && x <= 1);
  const bed = BASE + 16;
  return [
    ...SIDES.flatMap((side) => [
      support(edgeName(request.edge), across(side, 1), middle(1), side, half(1)),
      hole > 0 &&
        !(isClosed && inner === "guided") &&
        support(inner, across(side, hole), middle(hole), -side, half(hole)),
      ...rings.map((x) => support("simply-supported", across(side, x), middle(x), side, half(x))),
    ]),
    !isBlank(request.foundation) &&
      textAt(request, "foundation") !== "0" &&
      path(
        "support",
        ground(across(-1, 1), bed, across(1, 1), bed) +
          spread(-0.92, 0.92, 12)
            .filter((x) => Math.abs(x) >= hole)
            .map((x) => spring(across(1, x), bottom(Math.abs(x)), bed))
            .join(""),
      ),
  ];
}

/** @type {(outline: Outline, load: string) => SVGElement} */
function pressureArrows({ hole, shape, top, isClosed }, load) {
  const pressure = shape(`${load}.pressure`);
  const places = spread(-0.96, 0.96, 21).filter((x) => isClosed || Math.abs(x) >= hole);
  return path(
    load,
    places
      .map((x) => {
        const y = top(Math.max(Math.abs(x), hole)) - (Math.abs(x) < hole ? 6 : 2);
        return arrow(across(1, x), y - 26 * Math.abs(pressure(Math.abs(x))), across(1, x), y, pressure(Math.abs(x)));
      })
      .join(""),
  );
}

/** @type {(read: Reading, outline: Outline, load: string) => SVGElement[]} */
function lineLoads(read, { hole, fraction, middle, top }, load) {
  /** @type {(side: number, x: number, size: number) => string} */
  const force = (side, x, size) => {
    const y = top(Math.max(x, hole)) - 2;
    return size && x >= 0 && x <= 1 ? arrow(across(side, x), y - 42, across(side, x), y, size) : "";
  };
  let straight = force(1, 0, read.number(`${load}.center_force`));
  let curved = "";
  for (const side of SIDES) {
    for (const ring of read.items(`${load}.ring_forces`))
      straight += force(side, fraction(`${ring}.radius`), read.number(`${ring}.total`));
    for (const [edge, x, out] of /** @type {const} */ ([
      ["edge", 1, side],
      ["inner_edge", hole, -side],
    ])) {
      const [at, y] = [across(side, x), middle(x)];
      const compression = read.number(`${load}.${edge}_compression`);
      if (compression) straight += arrow(at + 38 * out, y, at + 8 * out, y, compression);
      const moment = Math.sign(read.number(`${load}.${edge}_moment`));
      if (!moment) continue;
      curved += `M${at + 16 * out} ${y + 15}Q${at + 36 * out} ${y} ${at + 16 * out} ${y - 15}`;
      straight += arrow(at + 20 * out, y - 12 * moment, at + 13 * out, y - 17 * moment);
    }
  }
  return [path(`${load} strong`, straight), path(`${load} strong open`, curved)];
}

/** @type {(read: Reading, outline: Outline) => SVGElement[]} */
function captions(read, { hole, isSandwich }) {
  /** @type {(pairs: string[][]) => string} */
  const list = (pairs) =>
    pairs
      .map(([symbol, at]) => read.caption(symbol, at))
      .filter(Boolean)
      .join(",  ");
  const loads = list([
    ["q", "load.pressure"],
    ["P", "load.center_force"],
    ["F", "load.ring_forces.0.total"],
    ["M", "load.edge_moment"],
    ["N", "load.edge_compression"],
    ["Mi", "load.inner_edge_moment"],
    ["Ni", "load.inner_edge_compression"],
    ["traction", "load.radial_traction"],
    ["T", "load.temperature_rise"],
    ["ΔT", "load.temperature_difference"],
  ]);
  const wall = isSandwich
    ? [
        ["face", "section.face.thickness"],
        ["core", "section.core.thickness"],
      ]
    : [["t", "section.thickness"]];
  const diameter = read.caption("Ø", "diameter");
  const y = BASE + 48;
  return [
    label(AXIS, 26, loads, "load"),
    dimension(diameter ? across(-1, 1) : AXIS, y, across(1, 1), y),
    label(diameter ? AXIS : across(1, 0.5), y - 6, diameter || read.caption("a", "radius")),
    label(AXIS, y + 24, list([...wall, ["rise", "rise"], ["R", "sphere_radius"], ["height", "free_height"]])),
    label(
      AXIS,
      y + 40,
      hole
        ? list([
            ["hole radius", "inner_radius"],
            ["hole Ø", "inner_diameter"],
          ])
        : "",
    ),
  ];
}

/**
 * @param {Case} current
 * @param {Reading} read
 */
export function roundSketch(current, read) {
  const outline = outlineOf(current, read);
  return [
    path("axis", `M${AXIS} 38V${BASE + (current.request.diameter ? 26 : 54)}`),
    ...body(outline),
    ...supports(current, read, outline),
    ...["preload", "load"].flatMap((load) => [pressureArrows(outline, load), ...lineLoads(read, outline, load)]),
    ...captions(read, outline),
  ];
}
