// Which views are on the stage at a step, and where. The main one keeps its place from step to step.

import { clamp } from "./dom.js";

const GUTTER = 8;
export const NARROW = 560;

/**
 * The view in front, and the others that have something to show, most wanted first. They are `urgent` if the
 * step happens in one of them.
 * @param {Scene} scene
 * @param {number} step Past the last step for the finished figure.
 * @param {number | null} chosen
 */
export function cast(scene, step, chosen) {
  const { views, steps } = scene;
  const finished = step > steps.length;
  const latest = views.map((view) => view.busy.findLast((busy) => busy <= step) ?? -1);
  const mains = [...views.keys()].filter((at) => views[at].parent === null);
  const front = chosen ?? (finished ? 0 : mains.reduce((a, b) => (latest[b] > latest[a] ? b : a)));
  const home = mains.find((at) => views[at].sketch === views[front].sketch);
  const others = [...views.keys()].filter((at) => at !== front && (finished || latest[at] >= 0));
  const newest = Math.max(...others.map((at) => latest[at]));
  const wanted = others.filter((at) => finished || latest[at] === newest || at === home);
  /**
   * The one that the front magnifies; a detail that the step works in; one that it begins; a main one; the rest.
   * @param {number} at
   */
  const rank = (at) => {
    const { parent, busy } = views[at];
    const isAtWork = parent !== null && latest[at] === step && views[front].parent === null;
    return [at === views[front].parent, isAtWork, busy[0] === step, parent === null, true].indexOf(true);
  };
  const urgent = wanted.some((at) => latest[at] === step) || views[front].parent !== null;
  return {
    front,
    beside: wanted.sort(
      (a, b) => Number(latest[b] === step) - Number(latest[a] === step) || rank(a) - rank(b),
    ),
    urgent,
  };
}

/**
 * Each view's left, top, width and height, or null if it is off the stage.
 * @param {View[]} views
 * @param {{front: number, beside: number[], urgent: boolean}} cast
 * @param {Xy} size
 * @returns {(Box | null)[]}
 */
export function rectangles(views, { front, beside, urgent }, [width, height]) {
  /** @type {(Box | null)[]} */
  const found = views.map(() => null);
  found[front] = [0, 0, width, height];
  const shape = aspect(views[front]);
  const mains = views.filter((view) => view.parent === null);
  const least = mains.length > 1 && mains.every((view) => view.unit === mains[0].unit) ? 0.5 : 0.64;
  const cell = width < NARROW ? [260, 130] : [240, 170];
  // A low stage has no room for a row of views under the one in front.
  const isLow = width >= NARROW && width > height && height * (1 - least) < cell[1];
  const sideways =
    isLow || Math.min((width * least) / shape, height) >= Math.min(width / shape, height * least);
  const share = clamp(sideways ? (height * shape) / width : width / shape / height, 0.5, least + 0.04);
  const cut = Math.round(share * (sideways ? width : height));
  const kept =
    Math.min((sideways ? cut : width) / shape, sideways ? height : cut) / Math.min(width / shape, height);
  // A phone gives up figure for another view only when the step needs it.
  if (!beside.length || (width < NARROW && !urgent && (kept < 0.85 || sideways))) return found;
  found[front] = sideways ? [0, 0, cut, height] : [0, 0, width, cut];

  const [left, top] = sideways ? [cut, 0] : [0, cut];
  const [across, down] = [width - left, height - top];
  const room = Math.max(1, Math.floor(across / cell[0])) * Math.max(1, Math.floor(down / cell[1]));
  const shown = beside.slice(0, room).sort((a, b) => a - b);
  /** @param {number} columns */
  const worth = (columns) => Math.min(across / columns, (1.25 * down) / Math.ceil(shown.length / columns));
  const columns = shown
    .map((_, at) => at + 1)
    .reduce((best, option) => (worth(option) > worth(best) ? option : best), 1);
  const rows = Math.ceil(shown.length / columns);
  shown.forEach((view, at) => {
    const row = Math.floor(at / columns);
    const inRow = Math.min(columns, shown.length - row * columns);
    const [w, h] = [(across - GUTTER) / inRow, (down - GUTTER) / rows];
    const [x, y] = [left + GUTTER + (at % columns) * w, top + GUTTER + row * h];
    found[view] = [Math.round(x), Math.round(y), Math.floor(w - GUTTER), Math.floor(h - GUTTER)];
  });
  return found;
}

/** @param {View} view */
function aspect({ window: [left, bottom, right, top] }) {
  return (right - left) / (top - bottom);
}
