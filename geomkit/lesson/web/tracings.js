// What is drawn over the figure for a moment: whole curves, picks, choices and wrong strokes.

import { outline, Projection } from "./curves.js";
import { svg } from "./dom.js";
import { clipped, pathData } from "./polylines.js";
import { plain } from "./text.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 *
 * @typedef {object} Tracing One thing to draw, in every view of its diagram.
 * @property {string} look Its class in practice.css.
 * @property {string} space
 * @property {Offer} [offer]
 * @property {Aim<Xy>} [aim]
 * @property {Xy[]} [ends] Of a segment.
 */

/** @param {{sketch: number, diagram?: string}} thing */
export const spaceOf = ({ sketch, diagram }) => `${sketch} ${diagram}`;

/** @type {Record<string, number>} In pixels, by look. */
const RING_RADII = { offered: 5, unlabelled: 2 };
/** @type {WeakMap<Pane, SVGElement>} */
const tracingLayers = new WeakMap();

/** @type {(panes: Pane[], tracings: Tracing[]) => void} */
export function drawTracings(panes, tracings) {
  for (const pane of panes) {
    const own = pane.rectangle ? tracings.filter(({ space }) => space === spaceOf(pane.view)) : [];
    if (!own.length && !tracingLayers.has(pane)) continue;
    const layer =
      tracingLayers.get(pane) ?? pane.element.appendChild(svg("g", { class: "tracings screen-only" }));
    tracingLayers.set(pane, layer);
    layer.replaceChildren(
      ...own.map((tracing) => svg("g", { class: tracing.look }, ...traced(tracing, pane))),
    );
  }
}

/** @type {(tracing: Tracing, pane: Pane) => SVGElement[]} */
function traced({ look, offer, aim, ends }, pane) {
  const view = pane.projection;
  /** @param {Xy[][]} lines */
  const path = (lines) => svg("path", { d: pathData(clipped(lines, view)) });
  if (ends) return [path([ends.map((end) => view.pixel(...end))])];
  if (aim) return [path(aimLines(aim, view))];
  if (!offer) return [];
  if (offer.kind === "line" || offer.kind === "circle")
    return [path(pane.drawn.find(({ item }) => item.object === offer.object)?.lines ?? [])];
  const [cx, cy] = view.pixel(...offer.at);
  if (!view.sees([cx, cy], 10)) return [];
  const isLabelled = pane.drawn.some(
    ({ item, thing, box }) => item.object === offer.object && thing.at && box,
  );
  const ring = svg("circle", { cx, cy, r: RING_RADII[look] ?? 10 });
  const isNamed = look === "unlabelled" || (look === "hovered" && !isLabelled && offer.object >= 0);
  const words = offer.kind === "choice" ? String(offer.size) : isNamed ? plain(offer.name, view.values) : "";
  const way = cx > view.size[0] - 120 ? -1 : 1;
  const place = { x: cx + 13 * way, y: Math.max(cy - 11, 14), "text-anchor": way < 0 ? "end" : null };
  return words ? [ring, svg("text", place, words)] : [ring];
}

/**
 * A whole line or circle. A length that is set off is shown both ways.
 * @type {(aim: Aim<Xy>, view: Projection) => Xy[][]}
 */
function aimLines({ kind, points: [start], line, way, sizes: [size] }, view) {
  /** @param {number[]} numbers */
  const over = (...numbers) =>
    new Projection(Float64Array.from(numbers), view.origin, view.scale, view.size, view.mm);
  if (kind === "line" && line)
    return outline({ kind, at: [0, 1], along: [2, 3], ray: false, through: null }, over(...line.flat()));
  if (kind === "circle")
    return outline({ kind, centre: [0, 1], radius: 2, ends: null, through: null }, over(...start, size));
  if (!way) return [];
  const share = size / Math.hypot(...way);
  return [[-share, share].map((by) => view.pixel(start[0] + by * way[0], start[1] + by * way[1]))];
}
