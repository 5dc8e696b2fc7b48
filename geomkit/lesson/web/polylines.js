// Cutting, measuring, hatching and writing polylines, in pixels.

import { clamp } from "./dom.js";

/** @typedef {import("./curves.js").Projection} Projection */

/** @type {(a: Xy, b: Xy) => number} */
export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Xy, b: Xy, share: number) => Xy} */
export const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
/** @param {Xy} point */
export const isFinitePoint = (point) => Number.isFinite(point[0] + point[1]);

/**
 * The parts of polylines that are in the pane. A browser is slow to dash a line that is miles long.
 * @type {(lines: Xy[][], view: Projection) => Xy[][]}
 */
export function clipped(lines, view) {
  const margin = 4;
  /** @type {Xy[][]} */
  const runs = [];
  for (const line of lines) {
    let open = false;
    for (let at = 1; at < line.length; at++) {
      const [a, b] = [line[at - 1], line[at]];
      let [enter, leave] = [0, 1];
      for (let axis = 0; axis < 2; axis++) {
        const span = b[axis] - a[axis] || 1e-12;
        const [one, other] = [(-margin - a[axis]) / span, (view.size[axis] + margin - a[axis]) / span];
        enter = Math.max(enter, Math.min(one, other));
        leave = Math.min(leave, Math.max(one, other));
      }
      const seen = enter <= leave && isFinitePoint(a) && isFinitePoint(b);
      if (seen && !open) runs.push([between(a, b, enter)]);
      if (seen) runs[runs.length - 1].push(leave < 1 ? between(a, b, leave) : b);
      open = seen && leave === 1;
    }
  }
  return runs;
}

/**
 * The first share of the polylines, by length: as far as the pencil has got.
 * @type {(lines: Xy[][], share: number) => Xy[][]}
 */
export function begun(lines, share) {
  if (share >= 1) return lines;
  const lengths = lines.map((line) => line.slice(1).map((point, at) => apart(line[at], point)));
  let left = share * lengths.flat().reduce((sum, length) => sum + length, 0);
  for (const [which, line] of lines.entries()) {
    for (const [at, length] of lengths[which].entries()) {
      if (left < length) {
        return [
          ...lines.slice(0, which),
          [...line.slice(0, at + 1), between(line[at], line[at + 1], left / length)],
        ];
      }
      left -= length;
    }
  }
  return lines;
}

/**
 * Hatching inside the first closed boundary, and in none of the others, which are its holes.
 * @type {(boundaries: Xy[][], angle: number, spacing: number, view: Projection) => Xy[][]}
 */
export function hatching(boundaries, angle, spacing, view) {
  const [cos, sin] = [Math.cos(angle), -Math.sin(angle)];
  const reach = (view.size[0] + view.size[1]) / spacing;
  /** @type {Map<number, [Xy, number][]>} */
  const rows = new Map();
  for (const [which, line] of boundaries.entries()) {
    const levels = line.map(([x, y]) => (y * cos - x * sin) / spacing);
    for (let at = 1; at < line.length; at++) {
      const [a, b] = [levels[at - 1], levels[at]];
      for (
        let row = Math.ceil(Math.max(Math.min(a, b), -reach));
        row < Math.min(Math.max(a, b), reach);
        row++
      ) {
        const cut = between(line[at - 1], line[at], (row - a) / (b - a));
        rows.set(row, [...(rows.get(row) ?? []), [cut, which]]);
      }
    }
  }
  return [...rows.values()].flatMap((cuts) => {
    cuts.sort(([a], [b]) => (a[0] - b[0]) * cos + (a[1] - b[1]) * sin);
    const within = new Set();
    return cuts.flatMap(([cut, which], at) => {
      const wasSolid = within.size === 1 && within.has(0);
      if (!within.delete(which)) within.add(which);
      return wasSolid && apart(cuts[at - 1][0], cut) > 1e-6 ? [[cuts[at - 1][0], cut]] : [];
    });
  });
}

/** @type {(point: Xy, lines: Xy[][]) => number} */
export function distanceTo(point, lines) {
  let least = Infinity;
  for (const line of lines) {
    for (let at = 1; at < line.length; at++) {
      const [a, b] = [line[at - 1], line[at]];
      const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
      least = Math.min(least, apart(point, between(a, b, clamp(along / apart(a, b) ** 2 || 0, 0, 1))));
    }
  }
  return least;
}

/** @param {Xy[][]} lines */
export function pathData(lines) {
  let data = "";
  for (const line of lines) {
    if (!line.every(isFinitePoint)) continue;
    for (let at = 0; at < line.length; at++) {
      data += `${at ? "L" : "M"}${Math.round(line[at][0] * 100) / 100} ${Math.round(line[at][1] * 100) / 100}`;
    }
  }
  return data;
}
