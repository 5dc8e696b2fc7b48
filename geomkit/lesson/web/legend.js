// The figure's key, which stays over it at every step.

import { assign, byId, html, svg } from "./dom.js";
import { INKS } from "./drawn.js";
import { rich } from "./text.js";

/** @param {Course} scene */
function legendKeys({ views }) {
  return [...new Map(views.flatMap((view) => view.legend).map((key) => [JSON.stringify(key), key])).values()];
}

/** @param {import("./model.js").Model} model */
export function legendRows({ scene, values }) {
  return legendKeys(scene).map(({ text, point, paint: { colour, width = 0, dashes, fill } }) => {
    const pen = {
      stroke: colour,
      "stroke-width": Math.max(width, 0.25),
      "stroke-dasharray": dashes?.join(" "),
    };
    const sample = point
      ? svg("circle", { cx: 5, cy: 1.5, r: 0.7, fill: colour })
      : svg("path", { d: fill ? "M.5 .3h9v2.4h-9z" : "M0 1.5h10", fill: fill ?? "none", ...pen });
    return html(
      "li",
      {},
      svg("svg", { viewBox: "0 0 10 3", "aria-hidden": "true" }, sample),
      ...rich(text, values),
    );
  });
}

/**
 * A step has colours of its own, so each sample takes those of its objects. One with none drawn yet is faint.
 * @param {import("./stage.js").Stage} stage
 */
export function toneLegend(stage) {
  const { objects } = stage.scene;
  const rows = byId("legend").children;
  for (const [at, { name }] of legendKeys(stage.scene).entries()) {
    const own = stage.finished ? [] : [...objects.keys()].filter((object) => objects[object].key === name);
    const shown = own.filter((object) => stage.shows(object));
    const ink = shown.some((object) => objects[object].step === stage.step) ? stage.data.accent : INKS.faded;
    assign(rows[at], {
      class: !own.length ? null : shown.length ? "toned" : "toned awaited",
      style: own.length ? `--tone: ${ink}` : null,
    });
  }
}
