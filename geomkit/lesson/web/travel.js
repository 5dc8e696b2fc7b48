// The view's travel to where a move is made.

import { clamp } from "./dom.js";
import { apart, between, isFinitePoint } from "./polylines.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {{zoom: number, pan: Xy}} Sight What a camera looks at.
 */

export const TRAVEL_TIME = 700; // ms
const FILL = 0.62; // of the pane, that the action takes
const WORTH_A_JOURNEY = 1.8; // a smaller gain leaves the frame as it is
const CROWDED = 26; // px between two points
const CLUSTER = 3.2; // times the distance to the nearest neighbour
const [WIDEST, CLOSEST] = [0.2, 1e5];

/** @returns {Sight} */
export const wholeView = () => ({ zoom: 1, pan: [0, 0] });

/** @type {(sight: Sight) => Sight} */
const copiedSight = ({ zoom, pan }) => ({ zoom, pan: [...pan] });

/**
 * The sight in which these points fill the pane.
 * @type {(pane: Pane, points: Xy[], fill?: number) => Sight}
 */
export function sightOf(pane, points, fill = FILL) {
  const { window } = pane.camera;
  const [across, up] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return {
      zoom: (fill * pane.projection.size[axis]) / (most - least) / pane.camera.homeScale,
      pan: (least + most - window[axis] - window[axis + 2]) / 2,
    };
  });
  const zoom = Math.min(across.zoom, up.zoom);
  return { zoom: zoom > CLOSEST ? 1 : Math.max(zoom, WIDEST), pan: [across.pan, up.pan] };
}

/**
 * The whole view if it shows the points well enough. Otherwise closer, or far enough to hold them too.
 * @type {(pane: Pane, points: Xy[], leastZoom?: number) => Sight}
 */
export function sightOfAction(pane, points, leastZoom = WORTH_A_JOURNEY) {
  const known = points.filter(isFinitePoint);
  if (!known.length) return wholeView();
  const [left, bottom, right, top] = pane.camera.window;
  const close = sightOf(pane, known);
  if (close.zoom >= leastZoom) return close;
  if (known.every(([x, y]) => left <= x && x <= right && bottom <= y && y <= top)) return wholeView();
  return sightOf(pane, [...known, [left, bottom], [right, top]], 0.88);
}

/**
 * A close-up of the first new point that `sight` can't tell from its neighbours, if there is one.
 * @type {(pane: Pane, sight: Sight, news: Xy[], drawn: Xy[]) => Sight | null}
 */
export function closeUp(pane, sight, news, drawn) {
  const scale = pane.camera.homeScale * sight.zoom;
  for (const point of news) {
    const others = drawn.filter((other) => apart(point, other) * pane.camera.homeScale * CLOSEST > CROWDED);
    const nearest = Math.min(...others.map((other) => apart(point, other)));
    if (!(nearest * scale < CROWDED)) continue;
    const cluster = others.filter((other) => apart(point, other) <= CLUSTER * nearest);
    return sightOf(pane, [point, ...cluster], FILL / 2);
  }
  return null;
}

/**
 * Part of the way from one sight to another, zooming about the one point that both show in the same place.
 * @type {(from: Sight, to: Sight, share: number) => Sight}
 */
export function onTheWay(from, to, share) {
  const time = clamp(share, 0, 1);
  if (time === 1) return copiedSight(to);
  const eased = time * time * (3 - 2 * time);
  const zoom = from.zoom * (to.zoom / from.zoom) ** eased;
  const change = 1 / to.zoom - 1 / from.zoom;
  const covered = Math.abs(change) > 1e-6 / zoom ? (1 / zoom - 1 / from.zoom) / change : eased;
  return { zoom, pan: between(from.pan, to.pan, covered) };
}

/** @type {(a: Sight, b: Sight) => boolean} */
export const isSameSight = (a, b) => a.zoom === b.zoom && a.pan[0] === b.pan[0] && a.pan[1] === b.pan[1];

/** Steers one pane's camera through its sights, which follow the inputs, until the reader takes it over. */
export class Journey {
  /**
   * @param {Pane} pane
   * @param {() => Sight[]} sights Where to be while the stroke is made, and perhaps where to go after it.
   */
  constructor(pane, sights) {
    this.pane = pane;
    this.sights = sights;
    this.from = copiedSight(pane.camera);
    this.last = this.from;
    const [first, second] = sights();
    /** The times before the stroke and after it. */
    this.lead = isSameSight(first, this.from) ? 0 : TRAVEL_TIME;
    this.tail = second ? TRAVEL_TIME : 0;
    this.stay = 0;
    this.hasArrived = false;
  }

  get isTakenOver() {
    return !isSameSight(this.pane.camera, this.last);
  }

  /** @param {number} clock */
  steer(clock) {
    this.hasArrived ||= this.isTakenOver;
    if (this.isTakenOver) return;
    const [first, second = first] = this.sights();
    const leaving = this.lead + this.stay;
    this.hasArrived ||= clock >= leaving + this.tail;
    this.last =
      clock < leaving
        ? onTheWay(this.from, first, this.lead ? clock / this.lead : 1)
        : onTheWay(first, second, (clock - leaving) / TRAVEL_TIME);
    this.pane.camera.takeOver(this.last);
  }
}
