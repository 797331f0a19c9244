/** Fields and mode shapes, as bands of color. */
/** @import { Scale } from "./frame.js" */
import { svg } from "../lib/dom.js";
import { formatQuantity, formatShort, withUnit } from "../lib/format.js";
import { axes, HEIGHT, plotFigure, rangeOf, roundStep, scaleOf, WIDTH } from "./frame.js";

/** From the most negative value through zero to the most positive; red and blue stay apart for the color-blind. */
const RAMP = [
  [150, 48, 20],
  [232, 143, 88],
  [247, 247, 244],
  [106, 170, 216],
  [12, 68, 130],
];
const PIXELS_PER_UNIT = 1.5;
const ROOM = { left: 62, width: WIDTH - 62 - 78, top: 10, height: HEIGHT - 48 };

/**
 * @typedef {object} Surface
 * @property {string} label
 * @property {string} unit
 * @property {string} lengthUnit
 * @property {number[]} x Rising. The readout visits each x at each y.
 * @property {number[]} y
 * @property {(u: number, v: number) => number} valueAt At fractions of the two ranges; NaN where there is none.
 */

/** @param {number} level From -1 to 1. */
function colorAt(level) {
  const place = Math.max(0, Math.min(2 * (level + 1), RAMP.length - 1.001));
  const below = Math.floor(place);
  return RAMP[below].map((part, channel) => Math.round(part + (RAMP[below + 1][channel] - part) * (place - below)));
}

/**
 * Bands with round limits that cover the values.
 * @param {number[]} values
 */
function bandsOf(values) {
  const [least, most] = rangeOf([0, ...values]);
  const step = roundStep(most - least || 1, 11);
  const first = Math.floor(least / step + 1e-3);
  const count = Math.max(Math.ceil(most / step - 1e-3) - first, 1);
  const reach = Math.max(-first, first + count);
  const colors = Array.from({ length: count }, (_, band) => colorAt((first + band + 0.5) / reach));
  return {
    colors,
    limit: (/** @type {number} */ band) => (first + band) * step,
    // The nudge keeps round-off about zero from speckling two bands.
    colorOf: (/** @type {number} */ value) =>
      colors[Math.max(0, Math.min(Math.floor(value / step + 1e-6) - first, count - 1))],
  };
}

/** @type {(surface: Surface, bands: ReturnType<typeof bandsOf>, x: Scale, y: Scale) => SVGElement} */
function paint({ valueAt }, { colorOf }, x, y) {
  const box = { x: x.start, y: y.end, width: x.end - x.start, height: y.start - y.end };
  const [width, height] = [box.width, box.height].map((size) => Math.ceil(size * PIXELS_PER_UNIT));
  const pixels = new ImageData(width, height);
  for (let at = 0; at < width * height; at++) {
    const value = valueAt(((at % width) + 0.5) / width, 1 - (Math.floor(at / width) + 0.5) / height);
    if (Number.isNaN(value)) continue;
    pixels.data.set(colorOf(value), 4 * at);
    pixels.data[4 * at + 3] = 255;
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return svg("image", { ...box, href: canvas.toDataURL(), preserveAspectRatio: "none" });
}

/** @type {(bands: ReturnType<typeof bandsOf>, left: number) => SVGElement} */
function colorKey({ colors, limit }, left) {
  const height = ROOM.height / colors.length;
  const top = (/** @type {number} */ band) => ROOM.top + ROOM.height - band * height;
  return svg(
    "g",
    { class: "axes" },
    colors.map((color, band) => svg("rect", { x: left, y: top(band + 1), width: 10, height, fill: `rgb(${color})` })),
    [...colors, null].map((_, band) =>
      svg("text", { class: "start", x: left + 15, y: top(band) + 4 }, formatShort(limit(band))),
    ),
  );
}

/** @param {Surface} surface */
export function map(surface) {
  const { label, unit, lengthUnit } = surface;
  const [across, up] = [surface.x, surface.y].map((list) => list[list.length - 1] - list[0]);
  // To scale, unless the plate is so slender that nothing could be seen.
  const ratio = Math.max(0.25, Math.min(across / up, 5));
  const height = Math.min(ROOM.height, ROOM.width / ratio);
  const [left, top] = [ROOM.left + (ROOM.width - height * ratio) / 2, ROOM.top + (ROOM.height - height) / 2];
  const x = scaleOf(surface.x, left, left + height * ratio, false);
  const y = scaleOf(surface.y, top + height, top, false);

  const samples = surface.y.flatMap((sampleY) =>
    surface.x.map((sampleX) => {
      const value = surface.valueAt((sampleX - surface.x[0]) / across, (sampleY - surface.y[0]) / up);
      const describe = () =>
        `x ${formatShort(sampleX, 4)}, y ${formatShort(sampleY, 4)} ${lengthUnit} · ${label} ` +
        formatQuantity(Number.isNaN(value) ? null : value, unit);
      return { x: x.at(sampleX), y: y.at(sampleY), value, describe };
    }),
  );
  const bands = bandsOf(samples.map(({ value }) => value).filter(Number.isFinite));
  return plotFigure(
    `Map of ${label}`,
    [
      axes(x, y, withUnit("x", lengthUnit), withUnit("y", lengthUnit)),
      paint(surface, bands, x, y),
      colorKey(bands, x.end + 14),
    ],
    samples,
    surface.x.length,
  );
}

/**
 * Linear between evenly spaced samples. A null spoils the intervals beside it, but not the samples.
 * @param {(index: number) => number} sample
 * @param {number} count
 * @param {number} fraction
 */
export function interpolate(sample, count, fraction) {
  const place = fraction * (count - 1);
  if (Math.abs(place - Math.round(place)) < 1e-6) return sample(Math.round(place));
  const below = Math.floor(place);
  return sample(below) * (below + 1 - place) + sample(below + 1) * (place - below);
}
