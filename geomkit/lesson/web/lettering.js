// Labels, from the same outlines as the plates.

import { assign, clamp, svg } from "./dom.js";
import { pathData } from "./polylines.js";
import { quantity } from "./text.js";

/**
 * @typedef {import("./curves.js").Projection} Projection
 * @typedef {{middle: Xy, way: Xy, half: Xy, leader: Xy[]}} Patch A turned rectangle, with half its width and height.
 */

const CAPITAL = 100; // the height of the outlines' capitals
/** Twelve ways round, from the lower right. */
const WAYS_ROUND = [1, 5, 11, 7, 0, 6, 3, 9, 2, 4, 10, 8].map((hour) => (hour * Math.PI) / 6);

export class Lettered {
  /**
   * @param {Label} label
   * @param {LessonData} data
   */
  constructor(label, data) {
    this.label = label;
    this.data = data;
    this.backing = svg("rect", { x: -15, y: -115, height: 150, rx: 30, fill: "#fff", "fill-opacity": 0.8 });
    this.parts = label.parts.map((part) =>
      typeof part === "number"
        ? svg("g")
        : svg("path", { d: part.stamps.map((stamp) => stamped(stamp, data)).join("") }),
    );
    this.letters = svg("g", {}, ...(label.backed ? [this.backing] : []), ...this.parts);
    this.leader = svg("path", { "stroke-width": 0.8 });
    this.element = svg("g", { class: "label", role: "img" }, this.leader, this.letters);
    this.words = "";
    this.width = 0;
  }

  /**
   * What the label would cover, if it is in sight: at its own offset, or on the `opposite` side.
   * @param {Pin[]} pins
   * @param {Projection} view
   * @param {boolean} opposite
   * @returns {Patch | null}
   */
  patch(pins, view, opposite) {
    const { label } = this;
    const pin = pins[label.at[0]];
    if (!view.sees(view.spot(pins, [label.at[0], 0, 0]))) return null;
    /** @param {Spot} spot */
    const placed = ([at, along, across]) => view.spot(pins, [at, along, opposite ? -across : across]);
    this.spell(view.values);
    const scale = (label.size * view.mm) / CAPITAL;
    const [across, up] = [(this.width * scale) / 2, (CAPITAL * scale) / 2];
    let [x, y] = placed(label.at);
    let [dx, dy] = label.turns ? view.heading(pin[2], pin[3]) : [1, 0];
    if (dx < -1e-9 || (dx < 1e-9 && dy > 0)) [dx, dy] = [-dx, -dy];
    if (!label.turns) {
      x = clamp(
        x + (label.align * (label.width - this.width) * scale) / 2,
        across + 3,
        view.size[0] - across - 3,
      );
      y = clamp(y, up + 3, view.size[1] - up - 6);
    }
    return { middle: [x, y], way: [dx, dy], half: [across, up], leader: label.leader.map(placed) };
  }

  /**
   * @param {Patch | null} patch
   * @param {string} colour
   * @param {number} opacity
   */
  show(patch, colour, opacity) {
    assign(this.element, {
      display: patch ? null : "none",
      opacity: opacity < 1 ? opacity.toFixed(2) : null,
    });
    if (!patch) return;
    const {
      middle: [x, y],
      way: [dx, dy],
      half: [across, up],
      leader,
    } = patch;
    const turn = [dx, dy, -dy, dx].map((term) => Math.round((term * 2e5 * up) / CAPITAL) / 1e5);
    const corner = [x - dx * across - dy * up, y - dy * across + dx * up].map(
      (term) => Math.round(term * 100) / 100,
    );
    assign(this.letters, { transform: `matrix(${turn} ${corner})`, fill: colour });
    assign(this.leader, leader.length ? { d: pathData([leader]), stroke: colour } : { d: null });
  }

  /**
   * Each digit is a path of its own, so that a changing number costs little.
   * @param {Float64Array} values
   */
  spell(values) {
    const parts = this.label.parts.map((part) => (typeof part === "number" ? quantity(values[part]) : part));
    const words = parts.map((part) => (typeof part === "string" ? part : part.plain)).join("");
    if (words === this.words) return;
    let x = 0;
    parts.forEach((part, at) => {
      const element = this.parts[at];
      if (typeof part !== "string") {
        assign(element, { transform: x ? `translate(${x.toFixed(1)})` : null });
        x += part.advance;
        return;
      }
      while (element.children.length > part.length) element.lastChild?.remove();
      for (const [place, character] of [...part].entries()) {
        const [glyph, advance] = this.data.figures[character];
        const digit = element.children[place] ?? element.appendChild(svg("path"));
        assign(digit, { d: this.data.glyphs[glyph], transform: `translate(${x.toFixed(1)})` });
        x += advance;
      }
    });
    [this.words, this.width] = [words, x];
    assign(this.backing, { width: Math.round(x) + 30 });
    assign(this.element, { "aria-label": words });
  }
}

/** @type {(stamp: Stamp, data: LessonData) => string} */
function stamped([glyph, left, rise, scale], data) {
  return data.glyphs[glyph].replace(
    /(-?[\d.]+) (-?[\d.]+)/g,
    (_, x, y) => `${(left + x * scale).toFixed(1)} ${(y * scale - rise).toFixed(1)}`,
  );
}

/**
 * Two rectangles are apart if the edge of one has the whole of the other beyond it.
 * @type {(a: Patch, b: Patch) => boolean}
 */
export function overlap(a, b) {
  const [x, y] = [b.middle[0] - a.middle[0], b.middle[1] - a.middle[1]];
  const cos = Math.abs(a.way[0] * b.way[0] + a.way[1] * b.way[1]);
  const sin = Math.abs(a.way[0] * b.way[1] - a.way[1] * b.way[0]);
  /** @type {(one: Patch, other: Patch) => boolean} */
  const reaches = ({ way, half }, other) =>
    Math.abs(x * way[0] + y * way[1]) < half[0] + other.half[0] * cos + other.half[1] * sin &&
    Math.abs(x * way[1] - y * way[0]) < half[1] + other.half[0] * sin + other.half[1] * cos;
  return reaches(a, b) && reaches(b, a);
}

/** @type {(middle: Xy, half: Xy) => Patch} */
export function upright(middle, half) {
  return { middle, way: [1, 0], half, leader: [] };
}

/**
 * A label's patch is as high as its capitals. This also takes in its scripts and primes.
 * @type {(patch: Patch) => Patch}
 */
export function padded(patch) {
  return { ...patch, half: [patch.half[0] + 1, patch.half[1] * 1.9] };
}

/**
 * Upright patches all round a centre, which come no nearer to it than `reach`. Each has a leader from `start`.
 * @type {(centre: Xy, reach: number, half: Xy, start: number) => Patch[]}
 */
export function around([x, y], reach, half, start) {
  return WAYS_ROUND.map((angle) => {
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    /** @type {(distance: number) => Xy} */
    const at = (distance) => [x + dx * distance, y + dy * distance];
    const toEdge = Math.min(half[0] / Math.abs(dx), half[1] / Math.abs(dy));
    return { ...upright(at(reach + toEdge), half), leader: [at(start), at(reach)] };
  });
}
