// Labels, from the same outlines as the plates. Each is one path, with capitals 100 high.

import { assign, svg } from "./dom.js";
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
    this.element = svg("g", { class: "label", role: "img" }, this.path);
    this.words = "";
    this.width = 0;
  }

  /**
   * Moves the label to its place, and gives the boxes that it covers.
   * @param {Pin[]} pins
   * @param {Projection} view
   * @param {string} colour
   * @returns {Box[]}
   */
  place(pins, view, colour) {
    const { label } = this;
    this.spell(view.values);
    const height = label.size * view.mm;
    const width = (this.width * height) / 100;
    const pin = pins[label.at[0]];
    let [dx, dy] = label.turns ? view.heading(pin[2], pin[3]) : [1, 0];
    if (dx < -1e-9 || (dx < 1e-9 && dy > 0)) [dx, dy] = [-dx, -dy];
    const shift = (label.align * (label.width - this.width) * height) / 200;
    let [x, y] = view.spot(pins, label.at);
    if (!Number.isFinite(x + y)) return [];
    [x, y] = [x + dx * shift, y + dy * shift];
    if (!label.turns && width < view.size[0] && view.sees(view.at(pin))) {
      x = Math.min(Math.max(x, width / 2 + 2), view.size[0] - width / 2 - 2);
    }
    const corner = [x - (dx * width + dy * height) / 2, y - (dy * width - dx * height) / 2];
    const matrix = [dx, dy, -dy, dx].map((each) => ((each * height) / 100).toFixed(5));
    assign(this.path, {
      transform: `matrix(${matrix} ${corner.map((each) => each.toFixed(2))})`,
      fill: colour,
    });
    const count = Math.ceil(width / height) || 1;
    return Array.from({ length: count }, (_, at) => {
      const along = ((at + 0.5) / count - 0.5) * width;
      const [cx, cy, half] = [x + dx * along, y + dy * along, height * 0.52];
      return [cx - half, cy - half, cx + half, cy + half];
    });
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
