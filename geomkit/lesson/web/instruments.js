// The ruler and the compass, shown at work while a step is played.

import { clamp, svg } from "./dom.js";
import { apart, between, pathData } from "./polylines.js";

/**
 * @param {import("./drawn.js").Drawn} drawn
 * @param {import("./curves.js").Projection} view
 * @returns {SVGElement[]}
 */
export function instrument(drawn, view) {
  const { curve } = drawn.item;
  const tip = drawn.pencilled.at(-1)?.at(-1);
  if (!curve || !tip) return [];
  const point = svg("circle", { cx: tip[0], cy: tip[1], r: 0.8 * view.mm, fill: drawn.accent });
  if (curve.kind === "circle") return [compass(view.at(curve.centre), tip, view, drawn.accent), point];
  if (curve.kind !== "line" && (curve.kind !== "points" || curve.smooth)) return [point];
  const edge = drawn.pencilled[drawn.pencilled.length - 1].length - 1;
  const [from, to] = drawn.whole[drawn.pencilled.length - 1].slice(edge - 1);
  return [ruler(from, to, view.mm), point];
}

/** @type {(from: Xy, to: Xy, mm: number) => SVGElement} */
function ruler(from, to, mm) {
  const [start, end] = from[0] <= to[0] ? [from, to] : [to, from];
  const length = apart(start, end) / mm + 12;
  const angle = (Math.atan2(end[1] - start[1], end[0] - start[0]) * 180) / Math.PI;
  let ticks = "";
  for (let at = 0; at < length - 3; at++) ticks += `M${at - 4} 0v${at % 10 ? (at % 5 ? 1.2 : 2) : 3}`;
  return svg(
    "g",
    { class: "ruler", transform: `translate(${start}) rotate(${angle}) scale(${mm}) translate(0 0.3)` },
    svg("rect", { x: -6, width: length, height: 9, rx: 0.6 }),
    svg("path", { d: ticks }),
  );
}

/** @type {(centre: Xy, tip: Xy, view: import("./curves.js").Projection, accent: string) => SVGElement} */
function compass(centre, tip, { mm, size }, accent) {
  const middle = between(centre, tip, 0.5);
  const height = clamp(apart(centre, tip) * 0.6, 16 * mm, 34 * mm);
  /** @type {Xy} It stands on the paper, and leans to the side that has room. */
  const hinge = [
    middle[0] + height * (centre[0] < size[0] * 0.7 ? 0.45 : -0.45),
    Math.max(middle[1] + height * (centre[1] < size[1] * 0.35 ? 0.9 : -0.9), 7 * mm),
  ];
  /** @type {(foot: Xy, from: number, to: number, width: number, colour: string) => SVGElement} */
  const leg = (foot, from, to, width, colour) =>
    svg("path", {
      d: pathData([[between(hinge, foot, from), between(hinge, foot, to)]]),
      stroke: colour,
      "stroke-width": width * mm,
    });
  return svg(
    "g",
    { class: "compass" },
    svg("path", { class: "span", d: pathData([[centre, tip]]) }),
    leg(centre, 0.8, 1, 0.3, "#39434f"),
    leg(centre, 0, 0.84, 1.3, "#7c8896"),
    leg(tip, 0.7, 0.99, 0.8, accent),
    leg(tip, 0, 0.76, 1.3, "#5d6977"),
    leg(middle, 0, (-5 * mm) / apart(hinge, middle), 1.4, "#39434f"),
    svg("circle", { cx: hinge[0], cy: hinge[1], r: 1.9 * mm, fill: "#39434f" }),
    svg("circle", { cx: hinge[0], cy: hinge[1], r: 0.7 * mm, fill: "#dfe4ea" }),
  );
}
