// One scene at the reader's values: what exists, what fails and why, and how each claim stands.

import { Graph } from "./graph.js";
import { inRow, localDigits } from "./notation.js";
import { says } from "./phrases.js";
import { figuresShown } from "./rounding.js";
import { quantity, readNumber, tidy } from "./text.js";

export class Model {
  /** @param {Scene} scene */
  constructor(scene) {
    /** @type {Map<number, string>} The changed inputs, as typed. */
    this.typed = new Map();
    /** @type {Map<string, string>} Changed inputs that the scene doesn't list, such as a count, by name. */
    this.others = new Map();
    /** The scene as it starts. `scene` is the course of it that the present values take. */
    this.base = scene;
    this.graphs = [scene, ...scene.courses.map((course) => changed(scene, course.changes))].map(
      (course) => new Graph(course),
    );
    this.graph = this.graphs[0];
    /** @type {(number | null)[]} Null for an input that is as it started. */
    this.given = scene.inputs.map(() => null);
    /** @type {Check[]} The first failure of each sketch that has one, or else the one that the page is lost at. */
    this.failures = [];
    /** The values of each course as it was laid out. */
    this.homes = this.graphs.map((graph, at) => {
      const [input, value] = scene.courses[at - 1]?.home ?? [];
      graph.evaluate(this.given.map((_, index) => (index === input ? value : null)));
      return graph.values.slice();
    });
    this.follow();
  }

  get scene() {
    return this.graph.scene;
  }

  get values() {
    return this.graph.values;
  }

  get start() {
    return this.homes[this.graphs.indexOf(this.graph)];
  }

  /** Whether the values aren't those for which Python built the scene, judged its claims and worded its moves. */
  get changed() {
    return this.typed.size > 0;
  }

  /** Whether the page can't tell what the construction does at these values. */
  get lost() {
    return this.failures.some(isChoice);
  }

  /** @param {number} index */
  inputValue(index) {
    return this.values[this.scene.inputs[index].ref];
  }

  /**
   * The value that an input would have if it were put back.
   * @param {number} index
   */
  restingValue(index) {
    const { ref, start } = this.scene.inputs[index];
    const node = this.scene.nodes[ref];
    if (!Array.isArray(node) || node[0] !== "input") return this.values[ref];
    return node.length > 2 ? this.values[node[2]] : start;
  }

  /**
   * Takes a value, or says why not. `evaluate` must follow.
   * @param {number} index
   * @param {string} typed
   */
  set(index, typed) {
    const input = this.base.inputs[index];
    const read = readNumber(typed);
    if (!read) return says.NOT_A_NUMBER();
    const isStart = tidy(read.value) === tidy(input.start);
    if (input.fixed) return isStart ? "" : input.fixed.why;
    const margins = [read.value - (input.range[0] ?? -Infinity), (input.range[1] ?? Infinity) - read.value];
    if (margins.some((margin) => (input.exclusive ? margin <= 0 : margin < 0)))
      return says.MUST_BE({ range: input.rangeWords });
    if (input.stops && !isStart && !input.stops.includes(read.value))
      return says.ONLY_STOPS({ values: inRow(input.stops.map(tidy).map(localDigits)) });
    // The solvers' starting state is that of an input left alone, even if it follows others.
    if (input.stops ? isStart : this.startsAt(index, read.value)) this.reset(index);
    else this.move(index, read.value, read.text);
    return "";
  }

  /** @type {(index: number, value: number) => boolean} */
  startsAt(index, value) {
    const { follows, start } = this.base.inputs[index];
    return !follows && value === start;
  }

  /**
   * Puts back the inputs that share a solver with this one, if its states are precomputed.
   * @param {number} index
   * @param {number} value
   */
  move(index, value, typed = String(value)) {
    const { inputs } = this.base;
    const tables = inputs[index].stops ? this.graphs.flatMap((graph) => graph.scene.solvers) : [];
    for (const table of tables.filter((solver) => solver.inputs.includes(index))) {
      for (const other of table.inputs) if (inputs[other].stops) this.reset(other);
    }
    this.given[index] = value;
    this.typed.set(index, typed);
  }

  /** @param {number} index */
  reset(index) {
    this.given[index] = null;
    this.typed.delete(index);
  }

  evaluate() {
    this.follow();
  }

  /** Finds the course that the `given` values take, and its numbers. */
  follow() {
    const [own, ...others] = this.graphs;
    /** @param {Graph} graph */
    const isFollowed = (graph) => {
      if (graph.scene.inputs.some((input, at) => input.fixed && this.given[at] !== null)) return false;
      graph.evaluate(this.given);
      [this.graph, this.failures] = [graph, failures(graph)];
      return !this.failures.some((failure) => failure.kind === "guard");
    };
    if (!isFollowed(own) && !others.some(isFollowed)) [this.graph, this.failures] = [own, failures(own)];
  }

  /**
   * Whether the construction gets as far as this. A choice in one sketch may have shaped the plate's others.
   * @param {Recorded} item
   */
  reaches(item) {
    return !this.failures.some((failure) =>
      failure.sketch === item.sketch ? failure.order <= item.order : failure.kind === "guard",
    );
  }

  /** @returns {Rich[]} */
  warnings() {
    const { scene, graph, values, start } = this;
    const crossed = scene.checks.filter(
      (check) => check.kind === "warning" && this.reaches(check) && graph.holds(check.test) === false,
    );
    const waits = graph.unsolved && !this.failures.length;
    const isPartial =
      waits && scene.solvedInk.some((ref) => Number.isNaN(values[ref]) && !Number.isNaN(start[ref]));
    const isUntold = waits && scene.checks.some((check) => graph.holds(check.test) === null);
    const mayGoOn = !this.failures.length && scene.inspections.some((test) => graph.holds(test) === false);
    return [
      ...crossed.map((check) => check.message),
      ...(isPartial ? [[says.PARTLY_DRAWN()]] : isUntold ? [[says.PARTLY_CHECKED()]] : []),
      ...(scene.frozen && this.changed ? [[says.PARTLY_FROZEN()]] : []),
      ...(mayGoOn ? [[says.MAY_GO_ON()]] : []),
    ];
  }

  /**
   * @param {View["remarks"][number]} remark
   * @returns {Rich}
   */
  remarkWords(remark) {
    const { text, value } = remark;
    return value ? [...text, text.length ? " = " : "", this.reaches(remark) ? value : "—"] : text;
  }

  /**
   * A claim's standing. Only the starting values were judged exactly.
   * @param {Claim} claim
   * @returns {[kind: string, words: string]}
   */
  standing(claim) {
    if (claim.verdict && !this.changed) return [claim.verdict, claim.outcome];
    if (!this.reaches(claim)) return ["unknown", says.NOT_REACHED()];
    const size = Math.abs(this.values[claim.miss.ref]);
    const outcomes = claim.tests.map((test) => this.graph.isUndecided(test[0]) || this.graph.holds(test));
    if (outcomes.includes(null) || Number.isNaN(size)) {
      return ["unknown", claim.solved && this.graph.unsolved ? says.NEEDS_SOLVER() : says.DOES_NOT_APPLY()];
    }
    const collapsed = claim.collapses && !outcomes.every(Boolean);
    if (collapsed || !claim.given.every((test) => this.graph.holds(test)))
      return ["unknown", says.UNCHECKABLE()];
    const miss = quantity(size, claim.miss.unit);
    if (!claim.tests.length) return ["assumed", says.ASSUMED({ miss })];
    if (!outcomes.every(Boolean)) return ["refuted", says.FAILS({ miss })];
    const isResidual = size > 0 && claim.tests.some(([ref]) => this.graph.isUndecided(ref));
    return isResidual ? ["agrees", says.NUMERICAL({ miss })] : ["floats", says.HOLDS()];
  }

  /**
   * A result's numbers, or why there are none.
   * @param {Scene["results"][number]} result
   */
  resultWords({ refs, unit, solved }) {
    const numbers = refs.map((ref) => this.values[ref]);
    if (this.failures.length) return "—";
    if (solved && this.graph.unsolved && numbers.some(Number.isNaN)) return says.NEEDS_SOLVER();
    const figures = figuresShown(6);
    return inRow(numbers.map((number, at) => quantity(number, at === refs.length - 1 ? unit : "", figures)));
  }
}

/** @type {<Value>(value: Value, changes: Changes) => Value} */
function changed(value, changes) {
  if (Array.isArray(changes)) return /** @type {typeof value} */ (changes[0]);
  const copy = Object.assign(Array.isArray(value) ? [] : {}, value);
  for (const [key, member] of Object.entries(changes))
    Reflect.set(copy, key, changed(Reflect.get(copy, key), member));
  return copy;
}

/**
 * Whether its failure leaves open that the construction exists.
 * @param {Check} check
 */
export function isChoice({ kind }) {
  return kind === "guard" || kind === "formula";
}

/**
 * Whether a failed need may be the graph's fault. Curves that miss by nothing may lie along each other.
 * @param {Check} check
 * @param {Graph} graph
 */
function isDoubtful({ test: [ref], gap }, { values, strayed }) {
  if (strayed && Number.isNaN(values[ref])) return true;
  if (!gap || Math.abs(values[ref]) > 0) return false;
  const [[x, y], [u, v]] = gap.ends.map((end) => end.map((axis) => values[axis]));
  return !(Math.hypot(x - u, y - v) > 1e-9 * Math.hypot(x, y, u, v));
}

/**
 * The first check that fails in each sketch. One that waits for a solver can't be told, and only a guard
 * then stops the page. A failed guard stands alone: the code may have built the other sketches otherwise.
 * @param {Graph} graph
 */
function failures(graph) {
  /** @type {Map<number, Check>} */
  const first = new Map();
  for (const check of graph.scene.checks) {
    if (check.kind === "warning" || first.has(check.sketch)) continue;
    if (graph.holds(check.test) ?? (check.solved && graph.unsolved && check.kind !== "guard")) continue;
    if (check.kind === "guard") {
      const isUndefined =
        graph.holds(check.test) === null && !graph.strayed && !(check.solved && graph.unsolved);
      if (!isUndefined) return [check];
      first.set(check.sketch, { ...check, kind: "need", message: [says.UNDEFINED_CHOICE()] });
      continue;
    }
    first.set(
      check.sketch,
      isDoubtful(check, graph) ? { ...check, kind: "formula", message: [says.OTHER_FORMULAS()] } : check,
    );
  }
  return [...first.values()];
}
