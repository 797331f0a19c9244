/** The parts of a result that the page and the calculation sheet share. */
/** @import { Answer, Figure, Reply, RoundPath } from "../types.js" */
import { getAt } from "../case/tree.js";
import { card, html, table } from "../lib/dom.js";
import { formatNumber, formatQuantity, withUnit } from "../lib/format.js";
import { quantitiesOf } from "./quantities.js";
import { figureValue } from "./figure-value.js";

/** A value this far below the largest of its kind is shown as 0. */
const ROUND_OFF = 2e-6;

/** @param {number | null} error */
function formatError(error) {
  return error === null ? "–" : error === 0 ? "0" : error.toExponential(1);
}

/**
 * @param {Answer} answer
 * @param {HTMLElement} [offer] Stands in for the cross-checks if none was asked for.
 */
export function accuracyCard({ asked, reply }, offer) {
  const { method, estimated_error: error, unknowns, cross_checks: others } = reply.accuracy;
  const unit = "max_deflection" in reply ? reply.units.length : "";
  const noOthers =
    asked.request.cross_check === "true" ? html("p", { class: "note" }, "No other method covers this case.") : offer;
  return card(
    "Accuracy",
    html(
      "dl",
      { class: "facts" },
      [
        ["Estimated relative error", formatError(error)],
        ["Method", method],
        ["Unknowns", String(unknowns)],
      ].map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value))),
    ),
    others.length === 0
      ? noOthers
      : table(
          ["Cross-check", unit ? "Largest deflection" : "Load factor", "Relative difference"],
          others.map((other) => [
            other.method,
            other.failure ? html("small", {}, other.failure) : formatQuantity(other.value, unit),
            formatError(other.difference),
          ]),
          "numbers",
        ),
  );
}

/** @param {Figure[]} figures */
export function figureTable(figures) {
  const hasLinear = figures.some(({ linear }) => typeof linear === "number");
  return table(
    ["Quantity", "Value", ...(hasLinear ? ["Linear handbook"] : [])],
    figures.map((figure) => [
      [figure.label, figure.note && html("small", {}, figure.note)],
      figureValue(figure),
      ...(hasLinear ? [typeof figure.linear === "number" && formatQuantity(figure.linear, figure.unit)] : []),
    ]),
    "numbers",
  );
}

/** @param {RoundPath} reply */
function stopsCard({ at, units }) {
  if (!at) return null;
  const headings = [
    "Stop",
    withUnit("Deflection", units.length),
    "Load factor",
    withUnit("Von Mises stress", units.stress),
  ];
  const rows = at.map((stop, index) => [
    String(index + 1),
    ...[stop.deflection, stop.load_factor, stop.max_von_mises].map((value) => formatNumber(value)),
  ]);
  return card("Stops on the path", table(headings, rows, "numbers"));
}

/**
 * @param {Reply} reply
 * @param {Record<string, object | null>} named
 */
function stationTable(reply, named) {
  const stations = Object.entries(named).filter(([, station]) => station);
  const rows = quantitiesOf(reply, stations[0][1]).map(({ name, label, unit }) => {
    /** @type {(number | null)[]} */
    const values = stations.map(([, station]) => getAt(station, name));
    return { label, unit, values };
  });
  const cells = rows.map(({ label, unit, values }) => {
    const alike = rows.filter((row) => row.unit === unit).flatMap((row) => row.values);
    const noise = ROUND_OFF * Math.max(...alike.map((value) => Math.abs(value ?? 0)));
    return [
      withUnit(label, unit),
      ...values.map((value) => formatNumber(value && Math.abs(value) < noise ? 0 : value)),
    ];
  });
  return table(["Quantity", ...stations.map(([name]) => name)], cells, "numbers");
}

/**
 * The state at the center and the edges, or at the stops of a path; null if the reply has neither.
 * @param {Reply} reply
 */
export function stationsCard(reply) {
  if ("at" in reply) return stopsCard(reply);
  if (!("center" in reply)) return null;
  if ("edge" in reply) {
    const named = { Center: reply.center, "Inner edge": reply.inner_edge, "Outer edge": reply.edge };
    return card("At the center and edges", stationTable(reply, named));
  }
  const wide = card(
    "At the center and mid-edges",
    stationTable(reply, { Center: reply.center, ...reply.edge_midpoints }),
  );
  wide.classList.add("wide");
  return wide;
}
