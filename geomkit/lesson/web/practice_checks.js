// Compares a stroke or a number with the record's, and says what is wrong with it.

import { html } from "./dom.js";
import { located } from "./move_by_move.js";
import { says } from "./phrases.js";
import { apart } from "./polylines.js";
import { stride } from "./practice_tools.js";
import { numeral } from "./rounding.js";
import { plain, quantity, rich } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./practice_tools.js").Hand} Hand
 * @typedef {(Node | string)[]} Said
 */

const FLOAT_NOISE = 1e-9; // of the diagram's size
const FAR_NOISE = 1e-14; // of its distance from the origin
const TYPING = 0.005;

/**
 * A typed number is right if it has three right figures, or all of the fewer that the lesson shows.
 * @type {(given: number, wanted: number) => boolean}
 */
const isTypedRight = (given, wanted) =>
  Math.abs(given - wanted) <= TYPING * Math.abs(wanted) || numeral(given) === numeral(wanted);

/** @type {Record<string, [place: number, period: number]>} Which of an aim's sizes is an angle. */
const ANGLES_IN_AIMS = { "turned point": [0, 360], "turned line": [0, 180], polar: [1, 360] };

/**
 * With each angle the shorter way round, since the student chooses the side afterwards.
 * @param {{kind: string, sizes: number[]}} aim
 */
function leastSizes({ kind, sizes }) {
  const [place, period] = ANGLES_IN_AIMS[kind] ?? [-1, 0];
  return sizes.map((size, at) => Math.abs(at === place ? size - period * Math.round(size / period) : size));
}

/** @type {(aim: Aim, values: Float64Array) => Aim<Xy>} */
export function aimAt({ kind, points, line, way, sizes, result }, values) {
  return {
    kind,
    points: points.map((place) => located(place, values)),
    line: line && [located(line[0], values), located(line[1], values)],
    way: way && located(way, values),
    sizes: leastSizes({ kind, sizes: sizes.map((ref) => values[ref]) }),
    result: result && [located(result[0], values), located(result[1], values)],
  };
}

/** Tells what differs from what only rounding has parted, in one diagram. */
export class Gauge {
  /** @param {Box} window */
  constructor(window) {
    const size = Math.max(window[2] - window[0], window[3] - window[1]);
    this.noise = FLOAT_NOISE * size + FAR_NOISE * Math.max(...window.map(Math.abs));
    this.share = this.noise / size;
  }

  /** @type {(a: Xy, b: Xy) => boolean} */
  isSame = (a, b) => apart(a, b) <= this.noise;

  /** @type {(a: Xy, b: Xy) => boolean} */
  isParallel(a, b) {
    return Math.abs(a[0] * b[1] - a[1] * b[0]) < this.share * Math.hypot(...a) * Math.hypot(...b);
  }

  /** @type {(point: Xy, line: [Xy, Xy]) => boolean} */
  isOn(point, [at, way]) {
    const [x, y] = stride(at, point);
    return Math.abs(x * way[1] - y * way[0]) <= this.noise * Math.hypot(...way);
  }

  /** @type {(a: [Xy, Xy], b: [Xy, Xy]) => boolean} */
  isAlong = (a, b) => this.isParallel(a[1], b[1]) && this.isOn(a[0], b);

  /**
   * Whether two offers would serve alike.
   * @type {(a: Offer, b: Offer) => boolean}
   */
  isTwin(a, b) {
    if (a.kind !== b.kind) return false;
    if (a.kind === "line") return this.isAlong([a.at, a.way], [b.at, b.way]);
    return this.isSame(a.at, b.at) && Math.abs(a.size - b.size) <= this.noise;
  }

  /**
   * The parts in which a stroke differs from the one that is wanted, in the order of picking.
   * @type {(made: Aim<Xy>, wanted: Aim<Xy>, isTyped: boolean) => string[]}
   */
  faults(made, wanted, isTyped) {
    if (made.kind === "line" && made.line && wanted.result && this.isAlong(made.line, wanted.result))
      return [];
    // A compass sets off a length as well as a scale does.
    if (made.kind !== wanted.kind && !(made.kind === "circle" && wanted.kind === "offset")) return ["kind"];
    /** @type {[string, boolean][]} */
    const parts = made.points.map((point, at) => [
      at ? "point" : "start",
      this.isSame(point, wanted.points[at]),
    ]);
    if (made.line && wanted.line)
      parts.push(
        ["place", this.isOn(made.line[0], wanted.line)],
        ["slope", this.isParallel(made.line[1], wanted.line[1])],
      );
    if (made.way && wanted.way) parts.push(["way", this.isParallel(made.way, wanted.way)]);
    for (const [at, size] of leastSizes(made).entries()) {
      const right = wanted.sizes[at];
      parts.push([
        `size ${at}`,
        isTyped ? isTypedRight(size, right) : Math.abs(size - right) <= this.share * right,
      ]);
    }
    return parts.flatMap(([part, isRight]) => (isRight ? [] : [part]));
  }
}

/** @type {(offers: Offer[], model: Model) => HTMLElement} */
export function pickName(offers, { values }) {
  const between = offers.some(({ name }) => plain(name, values).includes(" ")) ? " – " : "";
  return html("span", {}, ...offers.flatMap(({ name }, at) => [at ? between : "", ...rich(name, values)]));
}

/**
 * What is wrong with a stroke, beside the one that it comes nearest to. With null, it comes near none.
 * @param {Hand} hand
 * @param {Aim<Xy>} made
 * @param {{aim: Aim<Xy>, faults: string[]} | null} near
 * @param {{model: Model, gauge: Gauge, unit: string}} paper
 * @returns {Said}
 */
export function wrongStroke({ mode, picks }, made, near, { model, gauge, unit }) {
  const [first, second] = picks.map((offers) => pickName(offers, model));
  const [fault] = near?.faults ?? [];
  if (made.kind === "line") {
    const through = near?.aim.line;
    const passed = picks.find(
      ([{ at }], slot) => mode.slots[slot][0] === "point" && through && gauge.isOn(at, through),
    );
    if (passed) return says.WRONG_SLOPE.parts({ point: pickName(passed, model) });
    return [near && !near.faults.includes("slope") ? says.WRONG_PLACE() : says.NO_SUCH_LINE()];
  }
  if (made.kind === "circle" && picks.length === 2) {
    const radius = html(
      "span",
      {},
      ...radiusWords(picks, mode.slots[1][0] === "point", made.sizes[0], unit, model),
    );
    if (!near) return says.NO_SUCH_ARC.parts({ centre: first });
    if (fault === "start") return says.WRONG_CENTRE.parts({ radius, centre: first });
    return (made.sizes[0] > near.aim.sizes[0] ? says.RADIUS_TOO_LONG : says.RADIUS_TOO_SHORT).parts({
      radius,
    });
  }
  if (!near || made.kind === "circle" || made.kind === "midpoint") return [says.NO_SUCH_STROKE()];
  if (fault === "start" || (!made.points.length && !fault.startsWith("size")))
    return says.WRONG_START.parts({ first });
  if (fault === "way") return says.WRONG_WAY.parts({ first });
  if (!fault.startsWith("size") || made.kind === "tangent") return says.WRONG_SECOND.parts({ first, second });
  const at = Number(fault.slice(-1));
  const [kind] = mode.slots[mode.slots.length - made.sizes.length + at];
  const [over, under] =
    kind === "angle"
      ? [says.ANGLE_TOO_LARGE, says.ANGLE_TOO_SMALL]
      : [says.LENGTH_TOO_LONG, says.LENGTH_TOO_SHORT];
  const size = quantity(made.sizes[at], kind === "angle" ? "deg" : unit);
  return [(leastSizes(made)[at] > near.aim.sizes[at] ? over : under)({ size })];
}

/** @type {(picks: Offer[][], isThrough: boolean, size: number, unit: string, model: Model) => Said} */
function radiusWords([centre, reach], isThrough, size, unit, model) {
  if (reach[0].kind === "point")
    return [pickName(isThrough ? [...centre, ...reach] : reach, model), ` = ${quantity(size, unit)}`];
  return [reach[0].typed ? quantity(size, unit) : pickName(reach, model)];
}

/**
 * The drawn point that best tells the right place from a wrong one, by being nearer to it.
 * @type {(right: Xy, wrong: Xy, points: Offer[]) => Offer | undefined}
 */
export function landmark(right, wrong, points) {
  /** @param {Offer} offer */
  const share = ({ at }) => apart(at, right) / apart(at, wrong);
  return points.filter((offer) => share(offer) < 0.9).sort((a, b) => share(a) - share(b))[0];
}

/**
 * What is wrong with a number, or nothing if it is right.
 * @type {(given: number, wanted: number, unit: string) => string}
 */
export function wrongNumber(given, wanted, unit) {
  /** @param {number} value */
  const isNear = (value) => isTypedRight(value, wanted);
  if (isNear(given)) return "";
  if (isNear(-given)) return says.WRONG_SIGN();
  if (unit.trim() === "°" && isNear((given * 180) / Math.PI)) return says.IN_RADIANS();
  const power = Math.round(Math.log10(given / wanted));
  if (power && Number.isFinite(power) && isNear(given / 10 ** power))
    return says.WRONG_POWER({ factor: quantity(10 ** Math.abs(power)) });
  if (Math.abs(given - wanted) <= 8 * TYPING * Math.abs(wanted)) return says.NEARLY_RIGHT();
  return given > wanted ? says.NUMBER_TOO_LARGE() : says.NUMBER_TOO_SMALL();
}

/**
 * The stroke that the student most likely meant: one that has some part right, and its first part if any has.
 * @template {{aim: Aim<Xy>, faults: string[]}} Compared
 * @param {Compared[]} wanted
 * @param {Aim<Xy>} made
 * @param {Gauge} gauge
 * @param {Hand} hand
 * @returns {Compared | null}
 */
export function nearestStroke(wanted, made, gauge, hand) {
  const parts = made.points.length + made.sizes.length + (made.line ? 2 : 0) + (made.way ? 1 : 0);
  /** @param {Compared} stroke */
  const meetsPick = ({ aim: { line } }) =>
    made.kind === "line" &&
    hand.picks.some(([{ at }], slot) => hand.mode.slots[slot][0] === "point" && line && gauge.isOn(at, line));
  const alike = wanted.filter(
    (stroke) => stroke.aim.kind === made.kind && (stroke.faults.length < parts || meetsPick(stroke)),
  );
  /** @param {Compared} stroke */
  const cost = ({ faults }) => faults.length + (["start", "place"].includes(faults[0]) ? 0.5 : 0);
  return alike.sort((a, b) => cost(a) - cost(b))[0] ?? null;
}
