// The instruments: what each way of using one asks for, and what the picks then come to.

import { says } from "./phrases.js";
import { apart, between } from "./polylines.js";

/**
 * @typedef {"point" | "line" | "direction" | "circle" | "length" | "angle"} SlotKind
 * @typedef {[kind: SlotKind, prompt: string]} Slot
 * @typedef {{at: Xy, way: Xy, size: number}} Taken One slot's pick, or what its two points give.
 *
 * @typedef {object} Mode
 * @property {string} tool
 * @property {string} name
 * @property {Slot[]} slots
 * @property {(taken: Taken[]) => Partial<Aim<Xy>> & {kind: string}} aim
 */

const USUAL_MODES = ["join", "through", "radius", "parallel", "square"];
const SETTING_OFF = ["toward", "along", "across"];

/** @type {Record<SlotKind, Offer["kind"][]>} Where points aren't what is wanted, two of them give it. */
export const SLOT_TAKES = {
  point: ["point"],
  line: ["line", "point"],
  direction: ["axis", "line", "point"],
  circle: ["circle"],
  length: ["length", "point"],
  angle: ["angle"],
};

/** @type {(from: Xy, to: Xy) => Xy} */
export const stride = (from, to) => [to[0] - from[0], to[1] - from[1]];
/** @type {(way: Xy) => Xy} */
const quarterTurned = ([x, y]) => [-y, x];
/** @type {(at: Xy, way: Xy) => {kind: string, line: [Xy, Xy]}} */
const lineAim = (at, way) => ({ kind: "line", line: [at, way] });
/** @type {(centre: Xy, radius: number) => {kind: string, points: Xy[], sizes: number[]}} */
const circleAim = (centre, radius) => ({ kind: "circle", points: [centre], sizes: [radius] });
/** @type {(start: Xy, way: Xy, size: number) => {kind: string, points: Xy[], way: Xy, sizes: number[]}} */
const offsetAim = (start, way, size) => ({ kind: "offset", points: [start], way, sizes: [size] });

/** @returns {Record<string, {name: string, icon: string}>} */
export function instrumentsOnOffer() {
  return {
    ruler: { name: says.RULER(), icon: "M2 13.5L13.5 2 18 6.5 6.5 18zM6 9.5l2 2M9.5 6l2 2" },
    compass: { name: says.COMPASS(), icon: "M10 2v3M10 5L4.5 18M10 5l5.5 13M5 12q5 3 10 0" },
    square: { name: says.SET_SQUARE(), icon: "M3 3v14h14zM6.5 11v2.5H9z" },
    scale: { name: says.SCALE(), icon: "M2 6v8M18 6v8M2 10h16M6 10v2M10 10v2.5M14 10v2" },
    protractor: { name: says.PROTRACTOR(), icon: "M2 15a8 8 0 0 1 16 0zM10 15l4-5" },
  };
}

/** @returns {Record<string, Mode>} By the names that lesson/practice/strokes.py gives them. */
export function modesOfUse() {
  /** @type {Record<string, Slot>} */
  const slot = {
    first: ["point", says.PICK_FIRST_POINT()],
    next: ["point", says.PICK_NEXT_POINT()],
    centre: ["point", says.PICK_CENTRE()],
    through: ["point", says.PICK_POINT_PASSED()],
    start: ["point", says.PICK_START()],
    toward: ["point", says.PICK_TOWARD()],
    moved: ["point", says.PICK_POINT_MOVED()],
    vertex: ["point", says.PICK_VERTEX()],
    radius: ["length", says.PICK_RADIUS()],
    length: ["length", says.PICK_LENGTH()],
    angle: ["angle", says.PICK_ANGLE()],
    parallel: ["direction", says.PICK_PARALLEL()],
    along: ["direction", says.PICK_ALONG()],
    square: ["direction", says.PICK_SQUARE()],
    line: ["line", says.PICK_LINE()],
    circle: ["circle", says.PICK_CIRCLE()],
  };
  /** @type {(tool: string, name: string, slots: string, aim: Mode["aim"]) => Mode} */
  const mode = (tool, name, slots, aim) => ({
    tool,
    name,
    slots: slots.split(" ").map((key) => slot[key]),
    aim,
  });
  return {
    join: mode("ruler", says.MODE_JOIN(), "first next", ([a, b]) => lineAim(a.at, stride(a.at, b.at))),
    bisector: mode("ruler", says.MODE_BISECTOR(), "first next", ([a, b]) =>
      lineAim(between(a.at, b.at, 0.5), quarterTurned(stride(a.at, b.at))),
    ),
    angle: mode("ruler", says.MODE_ANGLE(), "first vertex next", ([a, vertex, b]) => {
      const [one, other] = [a, b].map(({ at }) => between(vertex.at, at, 1 / apart(vertex.at, at)));
      return lineAim(vertex.at, quarterTurned(stride(one, other)));
    }),
    tangent: mode("ruler", says.MODE_TANGENT(), "through circle", ([source, circle]) => ({
      kind: "tangent",
      points: [source.at, circle.at],
      sizes: [circle.size],
    })),
    through: mode("compass", says.MODE_THROUGH(), "centre through", ([centre, point]) =>
      circleAim(centre.at, apart(centre.at, point.at)),
    ),
    radius: mode("compass", says.MODE_RADIUS(), "centre radius", ([centre, { size }]) =>
      circleAim(centre.at, size),
    ),
    three: mode("compass", says.MODE_THREE(), "first next next", ([{ at }, b, c]) => {
      const [[x, y], [u, v]] = [stride(at, b.at), stride(at, c.at)];
      const [p, q] = [x * x + y * y, u * u + v * v].map((square) => square / (2 * (x * v - y * u)));
      const [dx, dy] = [v * p - y * q, x * q - u * p];
      return circleAim([at[0] + dx, at[1] + dy], Math.hypot(dx, dy));
    }),
    halve: mode("compass", says.MODE_HALVE(), "first next", ([a, b]) => ({
      kind: "midpoint",
      points: [between(a.at, b.at, 0.5)],
    })),
    parallel: mode("square", says.MODE_PARALLEL(), "through parallel", ([{ at }, { way }]) =>
      lineAim(at, way),
    ),
    square: mode("square", says.MODE_SQUARE(), "through square", ([{ at }, { way }]) =>
      lineAim(at, quarterTurned(way)),
    ),
    mirror: mode("square", says.MODE_MIRROR(), "moved centre", ([point, centre]) => ({
      kind: "opposite",
      points: [point.at, centre.at],
    })),
    reflect: mode("square", says.MODE_REFLECT(), "moved line", ([point, { at, way }]) => ({
      kind: "image",
      points: [point.at],
      line: [at, way],
    })),
    toward: mode("scale", says.MODE_TOWARD(), "start toward length", ([start, end, { size }]) =>
      offsetAim(start.at, stride(start.at, end.at), size),
    ),
    along: mode("scale", says.MODE_ALONG(), "start along length", ([{ at }, { way }, { size }]) =>
      offsetAim(at, way, size),
    ),
    across: mode("scale", says.MODE_ACROSS(), "start square length", ([{ at }, { way }, { size }]) =>
      offsetAim(at, quarterTurned(way), size),
    ),
    shift: mode("scale", says.MODE_SHIFT(), "line length", ([{ at, way }, { size }]) => ({
      kind: "shifted",
      line: [at, way],
      sizes: [size],
    })),
    turn: mode("protractor", says.MODE_TURN(), "centre moved angle", ([centre, point, { size }]) => ({
      kind: "turned point",
      points: [centre.at, point.at],
      sizes: [size],
    })),
    "turn line": mode(
      "protractor",
      says.MODE_TURN_LINE(),
      "centre line angle",
      ([centre, { at, way }, { size }]) => ({
        kind: "turned line",
        points: [centre.at],
        line: [at, way],
        sizes: [size],
      }),
    ),
    polar: mode("protractor", says.MODE_POLAR(), "start length angle", ([start, length, angle]) => ({
      kind: "polar",
      points: [start.at],
      sizes: [length.size, angle.size],
    })),
  };
}

/**
 * The ways of use that some tasks need, and the usual ones, so that having them gives little away.
 * @param {Task[]} tasks
 */
export function modesFor(tasks) {
  const needed = tasks.flatMap(({ stroke }) => stroke?.mode ?? []);
  const keys = [
    ...USUAL_MODES,
    ...needed,
    ...(needed.some((key) => SETTING_OFF.includes(key)) ? SETTING_OFF : []),
  ];
  return Object.entries(modesOfUse()).filter(([key]) => keys.includes(key));
}

/**
 * What a stroke with all its picks comes to.
 * @type {(mode: Mode, picks: Offer[][]) => Aim<Xy>}
 */
export function aimOf(mode, picks) {
  const taken = picks.map(([a, b]) =>
    b ? { at: a.at, way: stride(a.at, b.at), size: apart(a.at, b.at) } : a,
  );
  return { points: [], line: null, way: null, sizes: [], ...mode.aim(taken) };
}

/** An instrument in the student's hand, with what has been picked for it so far. */
export class Hand {
  /** @param {Mode} mode */
  constructor(mode) {
    this.mode = mode;
    /** @type {Offer[][]} For each slot. */
    this.picks = [];
  }

  /** Whether it has one of two points that stand for a line or a length. */
  get isHalfway() {
    const last = this.picks.at(-1);
    return (
      last?.length === 1 && last[0].kind === "point" && this.mode.slots[this.picks.length - 1][0] !== "point"
    );
  }

  /** @returns {Slot | undefined} Nothing once it has all its picks. */
  get slot() {
    return this.isHalfway ? ["point", says.PICK_OTHER_END()] : this.mode.slots[this.picks.length];
  }

  /** Whether two points can be picked one after the other now. */
  get takesPair() {
    const kinds = this.mode.slots.slice(this.picks.length).map(([kind]) => kind);
    return !this.isHalfway && (kinds[0] !== "point" || kinds[1] === "point");
  }

  /** @param {Offer} offer */
  after(offer) {
    const picks = this.isHalfway
      ? [...this.picks.slice(0, -1), [this.picks[this.picks.length - 1][0], offer]]
      : [...this.picks, [offer]];
    return Object.assign(new Hand(this.mode), { picks });
  }

  /** Without its last pick. */
  before() {
    return this.picks
      .flat()
      .slice(0, -1)
      .reduce((hand, offer) => hand.after(offer), new Hand(this.mode));
  }

  /** The diagrams of the picks that say where the stroke is. A direction or a length may come from any. */
  get spaces() {
    const placing = this.picks.filter((_, at) =>
      ["point", "line", "circle"].includes(this.mode.slots[at][0]),
    );
    return [...new Set(placing.flat().map((offer) => offer.space))];
  }
}
