// What a view looks at: the plate's own window, moved only as far as the values require, then the reader's zoom.

import { Projection } from "./curves.js";
import { clamp } from "./dom.js";

const ZOOMS = [0.1, 1e5];
const MOST_GROWTH = 40; // a point that runs off to infinity mustn't shrink the figure to nothing

export class Camera {
  /**
   * @param {View} view
   * @param {Float64Array} start The graph at the starting values.
   */
  constructor(view, start) {
    this.view = view;
    this.started = bounds(view.frame, start);
    this.zoom = 1;
    /** The pixels to a unit with no zoom, as last projected. */
    this.homeScale = 1;
    /** @type {Xy} In the model's units. */
    this.pan = [0, 0];
    /** @type {Box} */
    this.window = view.window;
  }

  get moved() {
    return this.zoom !== 1 || this.pan.some(Boolean);
  }

  /** @param {{zoom: number, pan: Xy}} other */
  takeOver({ zoom, pan }) {
    [this.zoom, this.pan] = [zoom, [...pan]];
  }

  reset() {
    [this.zoom, this.pan] = [1, [0, 0]];
  }

  /** @param {Float64Array} values */
  follow(values) {
    const [home, then, now] = [this.view.window, this.started, bounds(this.view.frame, values)];
    if (!then || !now) return;
    /** @type {(box: Box, axis: number) => number} */
    const span = (box, axis) => box[axis + 2] - box[axis];
    /** @type {(box: Box, axis: number) => number} */
    const middle = (box, axis) => (box[axis + 2] + box[axis]) / 2;
    /** @param {Box} box */
    const filled = (box) => Math.max(...[0, 1].map((axis) => span(box, axis) / span(home, axis)));
    const roomy = Math.max(filled(then), 0.85);
    const shrunk = this.view.parent === null && filled(now) > 0 ? (2 * filled(now)) / filled(then) : 1;
    const needed = Math.max(filled(now) / roomy, Math.min(shrunk, 1), 1e-6);
    const growth = this.view.parent === null ? Math.min(needed, MOST_GROWTH) : needed;
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
      const half = (span(home, axis) * growth) / 2;
      const offset = (middle(home, axis) - middle(then, axis)) * growth;
      const slack = Math.max(half * roomy - span(now, axis) / 2, Math.abs(offset));
      const still = clamp(middle(home, axis), middle(now, axis) - slack, middle(now, axis) + slack);
      const following = this.view.parent === null ? still : middle(now, axis) + offset;
      const centre = growth < needed ? middle(home, axis) : following;
      return [centre - half, centre + half];
    });
    this.window = [left, bottom, right, top];
  }

  /**
   * @param {Float64Array} values
   * @param {Xy} size
   * @param {number} mm
   * @param {Box} inner The part of the pane to fit the window in, as left, top, right and bottom.
   */
  projection(values, size, mm, inner) {
    const [left, bottom, right, top] = this.window;
    this.homeScale = fitted(this.window, inner);
    const scale = this.homeScale * this.zoom;
    const [x, y] = [(left + right) / 2 + this.pan[0], (bottom + top) / 2 + this.pan[1]];
    /** @type {Xy} */
    const origin = [(inner[0] + inner[2]) / 2 - x * scale, (inner[1] + inner[3]) / 2 + y * scale];
    return new Projection(values, origin, scale, size, mm);
  }

  /**
   * Zooms about a point of the model, which stays where it is on the screen.
   * @param {number} factor
   * @param {Xy | null} about
   */
  zoomBy(factor, about) {
    const zoom = clamp(this.zoom * factor, ZOOMS[0], ZOOMS[1]);
    for (const axis of [0, 1]) {
      const centre = (this.window[axis] + this.window[axis + 2]) / 2 + this.pan[axis];
      this.pan[axis] += ((about?.[axis] ?? centre) - centre) * (1 - this.zoom / zoom);
    }
    this.zoom = zoom;
  }
}

/**
 * The pixels to a unit at which a window fills part of a pane.
 * @type {(window: Box, inner: Box) => number}
 */
export function fitted([left, bottom, right, top], inner) {
  return Math.min((inner[2] - inner[0]) / (right - left), (inner[3] - inner[1]) / (top - bottom));
}

/**
 * @param {Place[]} places
 * @param {Float64Array} values
 * @returns {Box | null}
 */
function bounds(places, values) {
  const found = places.filter(([x, y]) => Number.isFinite(values[x] + values[y]));
  const [xs, ys] = [0, 1].map((axis) => found.map((place) => values[place[axis]]));
  return found.length ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : null;
}
