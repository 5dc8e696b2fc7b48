// The ticks of an axis inside a diagram, which follow its length and the zoom.

import { svg } from "./dom.js";
import { apart, pathData } from "./polylines.js";
import { quantity, roundStep } from "./text.js";

const TICKS_APART = [16, 26]; // mm that an upright and a level axis take for a tick, at the most
const MOST_TICKS = 400;

/**
 * Its numbers stand below it, or to its left.
 * @param {Axis} axis
 * @param {import("./curves.js").Projection} view
 * @param {string} colour
 */
export function axisTicks({ points, scale, isCrossed }, view, colour) {
  const [start, end, zero] = points.map((point) => view.at(point));
  const length = apart(start, end);
  const [dx, dy] = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
  const perPixel = view.values[scale] / view.scale;
  const first = ((start[0] - zero[0]) * dx + (start[1] - zero[1]) * dy) * perPixel;
  const isLevel = Math.abs(dx) > 0.7;
  const step = roundStep(TICKS_APART[Number(isLevel)] * view.mm * Math.abs(perPixel));
  const [low, high] = [first, first + length * perPixel].sort((a, b) => a - b).map((value) => value / step);
  if (!(high - low < MOST_TICKS)) return [];
  const side = dy + 1.01 * dx > 0 ? view.mm : -view.mm;
  const type = { "font-size": 3.4 * view.mm, "text-anchor": isLevel ? "middle" : "end", fill: colour };
  const parts = [];
  for (let count = Math.ceil(low - 1e-6); count <= high + 1e-6; count++) {
    const along = (count * step - first) / perPixel;
    /** @type {(aside: number) => Xy} */
    const at = (aside) => [
      start[0] + dx * along - dy * side * aside,
      start[1] + dy * along + dx * side * aside,
    ];
    if (!view.sees(at(0)) || (isCrossed && !count)) continue;
    const [x, y] = at(isLevel ? 3 : 1.7);
    parts.push(
      svg("path", { d: pathData([[at(-0.8), at(0.8)]]), stroke: colour }),
      svg("text", { ...type, class: "tick", x, y: y + 1.2 * view.mm }, quantity(count * step || 0, "", 6)),
    );
  }
  return parts;
}
