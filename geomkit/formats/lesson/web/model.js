// One scene at the reader's values: what exists, what fails and why, and how each claim stands.

import { Graph } from "./graph.js";
import { quantity, readNumber } from "./text.js";

export class Model {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.graph = new Graph(scene);
    this.values = this.graph.values;
    /** @type {(number | null)[]} Null for an input that is as it started. */
    this.given = scene.inputs.map(() => null);
    /** @type {Map<number, string>} The changed inputs, as typed. */
    this.typed = new Map();
    /** @type {Check[]} The first failure of each sketch that has one. */
    this.failures = [];
    this.evaluate();
    this.start = this.values.slice();
  }

  get changed() {
    return this.typed.size > 0;
  }

  /**
   * Takes a value, or says why not. `evaluate` must follow.
   * @param {number} index
   * @param {string} typed
   */
  set(index, typed) {
    const input = this.scene.inputs[index];
    const read = readNumber(typed);
    if (!read) return "Type a number, such as 0.25 or 1/4.";
    const margins = [read.value - (input.range[0] ?? -Infinity), (input.range[1] ?? Infinity) - read.value];
    if (margins.some((each) => (input.exclusive ? each <= 0 : each < 0)))
      return `Must be ${input.rangeWords}.`;
    if (input.stops) {
      if (!input.stops.includes(read.value)) return `Precomputed only for ${input.stops.join(", ")}.`;
      for (const table of this.scene.solvers.filter((each) =>
        each.states.some(([moved]) => moved === index),
      )) {
        for (const other of table.inputs) if (this.scene.inputs[other].stops) this.reset(other);
      }
    }
    this.reset(index);
    if (input.follows || read.value !== input.start) {
      this.given[index] = read.value;
      this.typed.set(index, read.text);
    }
    return "";
  }

  /** @param {number} index */
  reset(index) {
    this.given[index] = null;
    this.typed.delete(index);
  }

  evaluate() {
    this.graph.evaluate(this.given);
    this.failures = failures(this.graph);
  }

  /**
   * Whether the construction gets as far as this.
   * @param {Recorded} item
   */
  reaches(item) {
    return !this.failures.some((each) => each.sketch === item.sketch && each.order <= item.order);
  }

  /** @returns {Rich[]} */
  warnings() {
    const { scene, graph, values, start } = this;
    const crossed = scene.checks.filter(
      (each) => !each.fatal && this.reaches(each) && graph.holds(each.test) === false,
    );
    const isLost =
      graph.unsolved && scene.solvedInk.some((ref) => Number.isNaN(values[ref]) && !Number.isNaN(start[ref]));
    const lost =
      isLost && !this.failures.length ? [["Part of the figure needs the solver here, and is left out."]] : [];
    return [...crossed.map((each) => each.message), ...lost];
  }

  /**
   * A claim's standing. Only the starting values were judged exactly.
   * @param {Claim} claim
   * @returns {[kind: string, words: string]}
   */
  standing(claim) {
    if (claim.verdict && !this.changed) return [claim.verdict, claim.outcome];
    if (!this.reaches(claim)) return ["unknown", "not reached"];
    const size = Math.abs(this.values[claim.miss.ref]);
    const outcomes = claim.tests.map((test) => this.graph.holds(test));
    if (outcomes.includes(null) || Number.isNaN(size)) {
      return ["unknown", claim.solved && this.graph.unsolved ? "needs the solver" : "doesn't apply here"];
    }
    const miss = quantity(size, claim.miss.unit);
    if (!claim.verdict) return ["assumed", `assumed; off by ${miss}`];
    if (outcomes.every(Boolean)) return ["floats", "holds in floats"];
    const residual = claim.solved && claim.tests.every(([, relation]) => relation === "==");
    return residual ? ["assumed", `numerical; off by ${miss}`] : ["refuted", `fails in floats, by ${miss}`];
  }

  /**
   * A result's numbers, or why there are none.
   * @param {Scene["results"][number]} result
   */
  resultWords({ refs, unit, solved }) {
    const numbers = refs.map((ref) => this.values[ref]);
    if (this.failures.length) return "—";
    if (solved && this.graph.unsolved && numbers.some(Number.isNaN)) return "needs the solver";
    return numbers.map((each, at) => quantity(each, at === refs.length - 1 ? unit : "", 6)).join(", ");
  }
}

/**
 * The first check that fails in each sketch. One that waits for a solver can't be told.
 * @param {Graph} graph
 */
export function failures(graph) {
  /** @type {Map<number, Check>} */
  const first = new Map();
  for (const check of graph.scene.checks) {
    if (!check.fatal || first.has(check.sketch)) continue;
    const holds = graph.holds(check.test) ?? (check.solved && graph.unsolved);
    if (!holds) first.set(check.sketch, check);
  }
  return [...first.values()];
}
