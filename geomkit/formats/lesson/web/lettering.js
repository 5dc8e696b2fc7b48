// Labels, from the same outlines as the plates. Each is one path, with capitals 100 high.

import { pathData } from "./curves.js";
import { assign, clamp, svg } from "./dom.js";
import { quantity } from "./text.js";

/** @typedef {import("./curves.js").Projection} Projection */

export class Lettered {
  /**
   * @param {Label} label
   * @param {LessonData} data
   */
  constructor(label, data) {
    this.label = label;
    this.data = data;
    this.path = svg("path", {
      stroke: "#fff",
      "stroke-width": 26,
      "stroke-opacity": 0.85,
      "paint-order": "stroke",
    });
    this.leader = svg("path");
    this.element = svg("g", { class: "label", role: "img" }, this.leader, this.path);
    this.words = "";
    this.width = 0;
  }

  /**
   * Moves the label to its place, and gives the box that it covers if it is in sight.
   * @param {Pin[]} pins
   * @param {Projection} view
   * @param {string} colour
   * @returns {Box | null}
   */
  place(pins, view, colour) {
    const { label } = this;
    this.spell(view.values);
    const scale = (label.size * view.mm) / 100;
    const [halfWidth, halfHeight] = [(this.width * scale) / 2, 50 * scale];
    let [x, y] = view.spot(pins, label.at);
    if (!view.sees([x, y], halfWidth + halfHeight) || !view.sees(view.spot(pins, [label.at[0], 0, 0])))
      return null;
    x = clamp(
      x + (label.align * (label.width - this.width) * scale) / 2,
      halfWidth + 3,
      view.size[0] - halfWidth - 3,
    );
    y = clamp(y, halfHeight + 3, view.size[1] - halfHeight - 6);
    const corner = `${(x - halfWidth).toFixed(2)} ${(y + halfHeight).toFixed(2)}`;
    assign(this.path, { transform: `translate(${corner}) scale(${scale.toFixed(4)})`, fill: colour });
    if (label.leader.length) {
      const d = pathData([label.leader.map((spot) => view.spot(pins, spot))]);
      assign(this.leader, { d, stroke: colour, "stroke-width": 0.8 });
    }
    return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
  }

  /** @param {Float64Array} values */
  spell(values) {
    const parts = this.label.parts.map((part) => (typeof part === "number" ? quantity(values[part]) : part));
    const words = parts.map((part) => (typeof part === "string" ? part : part.plain)).join("");
    if (words === this.words) return;
    let [outlines, x] = ["", 0];
    /** @type {(stamp: Stamp) => string} */
    const stamped = ([glyph, left, rise, scale]) =>
      this.data.glyphs[glyph].replace(
        /(-?[\d.]+) (-?[\d.]+)/g,
        (_, u, v) => `${(x + left + u * scale).toFixed(1)} ${(-rise - v * scale).toFixed(1)}`,
      );
    for (const part of parts) {
      if (typeof part !== "string") {
        outlines += part.stamps.map(stamped).join("");
        x += part.advance;
        continue;
      }
      for (const character of part) {
        const [glyph, advance] = this.data.figures[character];
        outlines += stamped([glyph, 0, 0, 1]);
        x += advance;
      }
    }
    [this.words, this.width] = [words, x];
    assign(this.path, { d: outlines });
    assign(this.element, { "aria-label": words });
  }
}
