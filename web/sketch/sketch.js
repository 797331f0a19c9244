/** The structure as typed, with its supports and loads. */
/** @import { Case } from "../types.js" */
import { isRectangle } from "../case/contract.js";
import { svg } from "../lib/dom.js";
import { readingOf } from "./reading.js";
import { rectangleSketch } from "./rectangle.js";
import { roundSketch } from "./round.js";

/** @param {Case} current */
export function sketch(current) {
  const [draw, view] = isRectangle(current.solve) ? [rectangleSketch, "from above"] : [roundSketch, "in section"];
  return svg(
    "svg",
    {
      class: "drawing sketch",
      viewBox: "0 -2 440 244",
      role: "img",
      "aria-label": `The structure ${view}, with its supports and loads; not to scale`,
    },
    draw(current, readingOf(current)),
  );
}
