// From evaluated numbers to polylines in a pane's pixels. Nothing here constructs anything.

import { apart, between, isFinitePoint } from "./polylines.js";

const TURN = 2 * Math.PI;
const FLATNESS = 0.2; // px
const OVERRUN = 4; // mm that a line or a compass stroke runs past its last point

/** Where the model lands in a pane. `mm` is the pixels to a millimetre of paper, whatever the zoom. */
export class Projection {
  /**
   * @param {Float64Array} values
   * @param {Xy} origin
   * @param {number} scale
   * @param {Xy} size
   * @param {number} mm
   */
  constructor(values, origin, scale, size, mm) {
    this.values = values;
    this.origin = origin;
    this.scale = scale;
    this.size = size;
    this.mm = mm;
  }

  /** @type {(x: number, y: number) => Xy} */
  pixel(x, y) {
    return [this.origin[0] + x * this.scale, this.origin[1] - y * this.scale];
  }

  /** @type {(pixel: Xy) => Xy} */
  model([x, y]) {
    return [(x - this.origin[0]) / this.scale, (this.origin[1] - y) / this.scale];
  }

  /** @type {(place: Place | Pin) => Xy} */
  at(place) {
    return this.pixel(this.values[place[0]], this.values[place[1]]);
  }

  /** @type {(dx: Ref, dy: Ref) => Xy} */
  heading(dx, dy) {
    const [x, y] = [this.values[dx], this.values[dy]];
    const length = Math.hypot(x, y);
    return length !== 0 ? [x / length, -y / length] : [1, 0];
  }

  /** @type {(pins: Pin[], spot: Spot) => Xy} */
  spot(pins, [index, along, across]) {
    const pin = pins[index];
    const [x, y] = this.at(pin);
    const [, , wayX, wayY, hand, ahead, aside, room] = pin;
    const [dx, dy] = this.heading(wayX, wayY);
    const length = Math.hypot(this.values[wayX], this.values[wayY]) * this.scale;
    const mm = room ? Math.min(this.mm, length / room) : this.mm;
    const u = ahead * this.scale + along * mm;
    const v = (aside * this.scale + across * mm) * (Math.sign(this.values[hand]) || NaN);
    return [x + u * dx + v * dy, y + u * dy - v * dx];
  }

  /** @type {(pixel: Xy, margin?: number) => boolean} */
  sees([x, y], margin = 0) {
    return x >= -margin && y >= -margin && x <= this.size[0] + margin && y <= this.size[1] + margin;
  }
}

/** @type {(centre: Xy, to: Xy) => number} */
const bearing = (centre, to) => Math.atan2(centre[1] - to[1], to[0] - centre[0]);
/** @param {number} angle */
const withinTurn = (angle) => ((angle % TURN) + TURN) % TURN;

/**
 * @param {Curve} curve
 * @param {Projection} view
 * @returns {Xy[][]}
 */
export function outline(curve, view) {
  switch (curve.kind) {
    case "line":
      return [ruled(curve, view)];
    case "circle":
      return struck(curve, view);
    case "conic":
      return conic(curve, view);
    case "region":
      return curve.boundaries.map((pieces) => joined(pieces.flatMap((piece) => outline(piece, view))));
    case "points": {
      const points = curve.points.map((place) => view.at(place));
      if (curve.smooth) return smooth(points, curve.closed, view);
      return [curve.closed ? [...points, points[0]] : points];
    }
  }
}

/**
 * A contour that is pinned to live points.
 * @param {Move[]} moves
 * @param {Pin[]} pins
 * @param {Projection} view
 */
export function pinned(moves, pins, view) {
  /** @type {Xy[]} */
  const points = [];
  for (const move of moves) {
    if (Array.isArray(move)) {
      points.push(view.spot(pins, move));
      continue;
    }
    const [centre, to] = [view.spot(pins, move.about), view.spot(pins, move.to)];
    const start = bearing(centre, points[points.length - 1]);
    const sense = move.clockwise === view.values[pins[move.to[0]][4]] < 0 ? 1 : -1;
    const sweep = withinTurn(sense * (bearing(centre, to) - start) + 1e-3) - 1e-3;
    points.push(...bow(centre, apart(centre, to), start, sense * sweep, view));
  }
  return points;
}

/**
 * Points of a smooth curve, close together only where the pane can see them.
 * @param {(t: number) => Xy} curve
 * @param {number} from
 * @param {number} to
 * @param {number} pieces
 * @param {Projection} view
 */
function sampled(curve, from, to, pieces, view) {
  const points = [curve(from)];
  /** @type {(low: number, high: number, end: Xy, depth: number) => void} */
  const refine = (low, high, end, depth) => {
    const start = points[points.length - 1];
    const middle = curve((low + high) / 2);
    const bulge = apart(middle, between(start, end, 0.5));
    if (depth < 20 && bulge > FLATNESS && view.sees(middle, apart(start, end) + bulge)) {
      refine(low, (low + high) / 2, middle, depth + 1);
      refine((low + high) / 2, high, end, depth + 1);
    } else points.push(end);
  };
  const stride = (to - from) / pieces;
  for (let at = 1; at <= pieces; at++) {
    refine(from + stride * (at - 1), from + stride * at, curve(from + stride * at), 0);
  }
  return points;
}

/** @type {(centre: Xy, radius: number, start: number, sweep: number, view: Projection) => Xy[]} */
function bow([x, y], radius, start, sweep, view) {
  const pieces = Math.max(1, Math.ceil(Math.abs(sweep) * 1.9));
  return sampled(
    (t) => [x + radius * Math.cos(t), y - radius * Math.sin(t)],
    start,
    start + sweep,
    pieces,
    view,
  );
}

/** @type {(line: Extract<Curve, {kind: "line"}>, view: Projection) => Xy[]} */
function ruled(line, view) {
  const [x, y] = view.at(line.at);
  const [dx, dy] = view.heading(...line.along);
  /** @param {Xy} point */
  const along = (point) => (point[0] - x) * dx + (point[1] - y) * dy;
  const riders = line.through?.map((place) => along(view.at(place))).filter(Number.isFinite) ?? [];
  const cut = Math.max(...riders) - Math.min(...riders) > 1e-6;
  const [stops, reach] = cut ? [riders, OVERRUN * view.mm] : [[along([0, 0])], view.size[0] + view.size[1]];
  const first = line.ray ? 0 : Math.min(...stops) - reach;
  const last = Math.max(Math.max(...stops) + reach, first);
  return [first, last].map((t) => [x + t * dx, y + t * dy]);
}

/** @type {(circle: Extract<Curve, {kind: "circle"}>, view: Projection) => Xy[][]} */
function struck(circle, view) {
  const centre = view.at(circle.centre);
  const radius = view.values[circle.radius] * view.scale;
  /** @param {Place} place */
  const toward = (place) => bearing(centre, view.at(place));
  if (circle.through) {
    const half = Math.min((OVERRUN * view.mm) / radius, 0.7);
    return circle.through.map((place) => bow(centre, radius, toward(place) - half, 2 * half, view));
  }
  const [start, end] = circle.ends?.map(toward) ?? [0, 0];
  return [bow(centre, radius, start, circle.ends ? withinTurn(end - start) : TURN, view)];
}

/** @type {(curve: Extract<Curve, {kind: "conic"}>, view: Projection) => Xy[][]} */
function conic(curve, view) {
  const [x, y] = view.at(curve.origin);
  const [dx, dy] = view.heading(...curve.axis);
  const [a, b] = [view.values[curve.a] * view.scale, view.values[curve.b] * view.scale];
  /** @type {(u: number, v: number) => Xy} */
  const placed = (u, v) => [x + u * dx + v * dy, y + u * dy - v * dx];
  if (curve.form === "ellipse")
    return [sampled((t) => placed(a * Math.cos(t), b * Math.sin(t)), 0, TURN, 16, view)];
  const reach = Math.hypot(x, y) + view.size[0] + view.size[1];
  if (curve.form === "parabola") {
    const end = Math.sqrt(reach / a);
    return [sampled((t) => placed(a * t * t, 2 * a * t), -end, end, 16, view)];
  }
  const end = Math.asinh(reach / Math.max(a, b));
  return [a, -a].map((side) =>
    sampled((t) => placed(side * Math.cosh(t), b * Math.sinh(t)), -end, end, 16, view),
  );
}

/**
 * Catmull-Rom curves through the samples that exist.
 * @type {(samples: Xy[], closed: boolean, view: Projection) => Xy[][]}
 */
function smooth(samples, closed, view) {
  /** @param {number} at */
  const sample = (at) => {
    const found = samples[closed ? (at + samples.length) % samples.length : at];
    return found && isFinitePoint(found) ? found : null;
  };
  /** @type {Xy[][]} */
  const runs = [];
  for (let at = 0; at < samples.length; at++) {
    const [b, c] = [sample(at), sample(at + 1)];
    if (!b || !c) continue;
    const [a, d] = [sample(at - 1) ?? between(c, b, 2), sample(at + 2) ?? between(b, c, 2)];
    /** @type {(t: number, i: number) => number} */
    const spline = (t, i) =>
      b[i] +
      (t / 2) *
        (c[i] - a[i] + t * (2 * a[i] - 5 * b[i] + 4 * c[i] - d[i] + t * (3 * (b[i] - c[i]) + d[i] - a[i])));
    if (!runs.length || !sample(at - 1)) runs.push([b]);
    runs[runs.length - 1].push(...sampled((t) => [spline(t, 0), spline(t, 1)], 0, 1, 1, view).slice(1));
  }
  return runs;
}

/**
 * One closed boundary from its pieces, each run in the direction that leaves the shortest gaps.
 * @param {Xy[][]} pieces
 */
function joined(pieces) {
  if (!pieces.length) return [];
  const tries = [pieces[0], pieces[0].toReversed()].map((first) => {
    const points = [...first];
    let gaps = 0;
    for (const piece of pieces.slice(1)) {
      const [near, far] = [piece[0], piece[piece.length - 1]].map((end) =>
        apart(points[points.length - 1], end),
      );
      gaps += Math.min(near, far);
      points.push(...(far < near ? piece.toReversed() : piece));
    }
    return { points: [...points, first[0]], gaps: gaps + apart(points[points.length - 1], first[0]) };
  });
  return tries[tries[1].gaps < tries[0].gaps ? 1 : 0].points;
}
