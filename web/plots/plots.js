/** The plots that each kind of reply offers, most useful first. */
/** @import { Answer, RectangleBending, RectangleBuckling } from "../types.js" */
/** @import { RoundBending, RoundBuckling, RoundPath } from "../types.js" */
/** @import { Series } from "./chart.js" */
import { getAt } from "../case/tree.js";
import { formatNumber, withUnit } from "../lib/format.js";
import { describeHalfWaves, describeWaves } from "../results/figures.js";
import { quantitiesOf } from "../results/quantities.js";
import { chart } from "./chart.js";
import { interpolate, map } from "./map.js";

/** @typedef {{ title: string, draw: () => HTMLElement }} Plot */
/** @typedef {{ deflection: number | null, load_factor: number | null }} PathPoint */
/** @typedef {{ x: number[], y: number[] }} GridAxes */
/** @typedef {(number | null)[][]} Grid */

const PROFILES = Object.entries({
  Deflection: ["deflection"],
  Stress: ["von_mises", "radial_stress_top", "radial_stress_bottom", "hoop_stress_top", "hoop_stress_bottom"],
  "Bending moment": ["Mr", "Mt"],
  "Membrane and shear force": ["Nr", "Nt", "Q"],
  "Transverse shear stress": ["shear_stress"],
  Rotation: ["rotation"],
  "Radial displacement": ["radial_displacement"],
});

/** @type {(reply: RoundBending) => Plot[]} */
function profiles(reply) {
  const { profile, units } = reply;
  if (!profile) return [];
  return PROFILES.map(([title, names]) => {
    const shown = quantitiesOf(reply, profile).filter(({ name }) => names.includes(name));
    const series = shown.map(({ name, label }) => ({
      label: shown.length > 1 ? label.replace(/ (stress|moment|force)/, "") : label,
      x: profile.r,
      y: getAt(profile, name),
      style: name.endsWith("_bottom") ? "dashed" : "",
      color: name.startsWith("radial_stress") ? 1 : name.startsWith("hoop") ? 2 : undefined,
    }));
    const yAxis = { label: title, unit: shown[0].unit, isDownward: title === "Deflection" };
    return { title, draw: () => chart({ label: "Radius", unit: units.length }, yAxis, series) };
  });
}

/** @type {(reply: RoundPath) => Plot[]} */
function loadPath({ path, limit_points: limits, bifurcation, at, units }) {
  const xAxis = { label: "Deflection", unit: units.length };
  const { stable, deflection: x } = path;
  /** An unstable stretch reaches out to its stable neighbors, so that the curve has no gap. */
  const byStability = (/** @type {(number | null)[]} */ y) => [
    { label: "Stable", x, y: y.map((value, index) => (stable[index] ? value : null)) },
    {
      label: "Unstable",
      x,
      style: "dashed",
      color: 0,
      y: y.map((value, index) => (stable.slice(Math.max(index - 1, 0), index + 2).includes(false) ? value : null)),
    },
  ];
  /** @type {(label: string, color: number, points: (PathPoint | null)[]) => Series} */
  const marks = (label, color, points) => ({
    label,
    color,
    style: "marks",
    x: points.map((point) => point?.deflection ?? null),
    y: points.map((point) => point?.load_factor ?? null),
  });
  return [
    {
      title: "Load path",
      draw: () =>
        chart(xAxis, { label: "Load factor", unit: "" }, [
          ...byStability(path.load_factor),
          marks("Limit point", 1, limits),
          marks("Stop", 2, at ?? []),
          marks("Bifurcation", 3, [bifurcation && firstCrossing(path, bifurcation.load_factor)]),
        ]),
    },
    {
      title: "Stress along the path",
      draw: () =>
        chart(xAxis, { label: "Largest von Mises stress", unit: units.stress }, byStability(path.max_von_mises)),
    },
  ];
}

/** @type {(path: RoundPath["path"], factor: number) => PathPoint | null} */
function firstCrossing({ load_factor: factors, deflection }, factor) {
  const after = factors.findIndex((value) => Math.abs(value) >= Math.abs(factor));
  if (after < 1) return null;
  const share = (factor - factors[after - 1]) / (factors[after] - factors[after - 1]);
  return {
    load_factor: factor,
    deflection: deflection[after - 1] + share * (deflection[after] - deflection[after - 1]),
  };
}

/** @type {(reply: RoundBuckling) => Plot[]} */
function roundModes({ modes, units }) {
  const shaped = (modes ?? []).flatMap(({ shape, ...mode }) => (shape?.r.length ? [{ ...mode, ...shape }] : []));
  const maps = shaped.map(({ r, deflection, load_factor: factor, circumferential_waves: waves }, index) => {
    const [inner, outer] = [r[0], r[r.length - 1]];
    const span = Array.from({ length: 41 }, (_, step) => outer * (step / 20 - 1));
    /** @type {(u: number, v: number) => number} */
    const valueAt = (u, v) => {
      const fraction = (outer * Math.hypot(2 * u - 1, 2 * v - 1) - inner) / (outer - inner);
      if (fraction < 0 || fraction > 1) return NaN;
      const round = Math.cos((waves ?? 0) * Math.atan2(v - 0.5, u - 0.5));
      return round * interpolate((at) => deflection[at] ?? NaN, r.length, fraction);
    };
    return {
      title: `Mode ${index + 1}: factor ${formatNumber(factor)}, ${describeWaves(waves)}`,
      draw: () => map({ label: "Mode shape", unit: "", lengthUnit: units.length, x: span, y: span, valueAt }),
    };
  });
  const sections = {
    title: "Modes along a radius",
    draw: () =>
      chart(
        { label: "Radius", unit: units.length },
        { label: "Mode shape", unit: "", isDownward: true },
        shaped.slice(0, 5).map(({ r, deflection }, index) => ({ label: `Mode ${index + 1}`, x: r, y: deflection })),
      ),
  };
  return maps.length ? [maps[0], sections, ...maps.slice(1)] : [];
}

/** @type {(label: string, unit: string, lengthUnit: string, axes: GridAxes, grid: Grid) => HTMLElement} */
function gridMap(label, unit, lengthUnit, { x, y }, grid) {
  /** @type {(u: number, v: number) => number} */
  const valueAt = (u, v) =>
    interpolate((row) => interpolate((column) => grid[row][column] ?? NaN, x.length, u), y.length, v);
  return map({ label, unit, lengthUnit, x, y, valueAt });
}

/** @type {(reply: RectangleBending) => Plot[]} */
function fields(reply) {
  const { field, units } = reply;
  if (!field) return [];
  return quantitiesOf(reply, field)
    .filter(({ name }) => getAt(field, name).flat().some(Number.isFinite))
    .map(({ name, label, unit }) => ({
      title: withUnit(label, unit),
      draw: () => gridMap(label, unit, units.length, field, getAt(field, name)),
    }));
}

/** @type {(reply: RectangleBuckling) => Plot[]} */
function rectangleModes({ modes, units }) {
  return modes.flatMap(({ shape, load_factor: factor, half_waves: waves }, index) => {
    // Crimping has no wavelength, and so no shape.
    if (!shape?.x.length) return [];
    const title = `Mode ${index + 1}: factor ${formatNumber(factor)}, ${describeHalfWaves(waves)}`;
    return [{ title, draw: () => gridMap("Mode shape", "", units.length, shape, shape.deflection) }];
  });
}

/** @type {(answer: Answer) => Plot[]} */
export function plotsOf({ reply, curve }) {
  if (curve) return loadPath(curve);
  if ("profile" in reply) return profiles(reply);
  if ("field" in reply) return fields(reply);
  if ("path" in reply) return loadPath(reply);
  return "snap_through" in reply ? roundModes(reply) : rectangleModes(reply);
}
